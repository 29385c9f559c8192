"""A shipyard's sums: the cost of a new ship, and of renewing plates."""
