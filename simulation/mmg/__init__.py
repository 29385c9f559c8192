"""The MMG manoeuvring model, free of Django.

`request`, `vessel`, `criteria`, `vocabulary` and `trial` load neither numba nor SciPy, so the web process may use them.
"""
