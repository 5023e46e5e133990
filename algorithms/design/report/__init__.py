"""The report of a design."""

from .free_form import chord_text, file_text
from .page import write_design_report

__all__ = ["chord_text", "file_text", "write_design_report"]
