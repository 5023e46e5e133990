"""The report of a design."""

from .page import write_design_report

__all__ = ["write_design_report"]
