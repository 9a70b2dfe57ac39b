"""A second calculation of ГОСТ Р 56731-2023, annex Б and section 5, that shares nothing with the engine or the rules.

It takes bare numbers in the facts' own units, and reads no curves.
"""

from .calculation import calculate
from .comparison import differences
from .generator import ANCHOR_TYPES, make_dossier
from .readings import READINGS

__all__ = ["ANCHOR_TYPES", "READINGS", "calculate", "differences", "make_dossier"]
