"""Conformal projections: a standard base followed by steps in the plane."""
