"""The algorithm that divides a territory into zones."""

ALGORITHMS = ()
