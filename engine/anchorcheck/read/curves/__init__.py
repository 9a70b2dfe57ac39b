"""Load-displacement curves from a testing machine's export or a spreadsheet."""

from anchorcheck.read.curves.files import chosen_part, read_curve, read_curves
from anchorcheck.read.curves.folders import files_named

__all__ = ["chosen_part", "files_named", "read_curve", "read_curves"]
