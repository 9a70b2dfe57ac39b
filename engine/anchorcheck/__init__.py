"""anchorcheck: checks test dossiers of anchors against rule packs, and explains every decision.

The public Python interface is `check`, `plan`, `InputError` and `__version__`. Sub-packages are private.
"""

from anchorcheck.api import check, plan
from anchorcheck.base.problems import InputError
from anchorcheck.base.version import VERSION as __version__

__all__ = ["InputError", "__version__", "check", "plan"]
