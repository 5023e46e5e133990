"""Algorithms and expression functions that reduce measurements on any grid."""

ALGORITHMS = ()
