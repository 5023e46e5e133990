"""Algorithms that tie one datum to another."""

from .adjustdatums import AdjustDatums
from .fitdatum import FitDatum
from .geodesictransfer import GeodesicTransferAlgorithm
from .gridformula import GridFormulaAlgorithm

ALGORITHMS = (FitDatum, AdjustDatums, GridFormulaAlgorithm, GeodesicTransferAlgorithm)
