"""Questions that take several runs of the model, free of Django.

`questions`, `varying`, `boat_vessel` and `vocabulary` do not load numba, so the web process may use them.
"""
