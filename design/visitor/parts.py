"""What this app offers to the rest: see rudderweb.registry."""
