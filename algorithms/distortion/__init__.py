"""The algorithm that maps what any grid does to measurements."""

ALGORITHMS = ()
