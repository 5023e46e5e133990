"""Algorithms that tie one datum to another."""

from .adjustdatums import AdjustDatums
from .fitdatum import FitDatum
from .geodesictransfer import GeodesicTransferAlgorithm
from .gridformula import GridFormulaAlgorithm
from .shift_grid import ShiftGridAlgorithm

ALGORITHMS = (FitDatum, ShiftGridAlgorithm, AdjustDatums, GridFormulaAlgorithm, GeodesicTransferAlgorithm)
