#!/usr/bin/env python
from rudderweb.cli import main

if __name__ == "__main__":
    main()
