"""Where the shipped rules, templates and examples are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
_CHECKOUT = _PACKAGE.parent.parent
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _CHECKOUT

RULES = _ROOT / "rules"
TEMPLATES = _ROOT / "templates"
CASES = _ROOT / "cases"
