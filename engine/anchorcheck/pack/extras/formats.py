"""The reader of every extra. Each raises InputError with what is wrong in its file."""

from collections.abc import Callable

from anchorcheck.pack.extras.causes import causes_of
from anchorcheck.pack.extras.clauses import declared_clauses
from anchorcheck.pack.extras.curves import curve_guide
from anchorcheck.pack.extras.documents import descriptions_of
from anchorcheck.pack.extras.forecast import forecasting_of
from anchorcheck.pack.extras.levers import levers_of
from anchorcheck.pack.extras.mutants import explained_survivors
from anchorcheck.pack.extras.order import ordering_of
from anchorcheck.pack.extras.pickers import pickers_of
from anchorcheck.pack.extras.planning import planning_of
from anchorcheck.pack.extras.report import report_layout
from anchorcheck.pack.extras.sketches import sketches_of
from anchorcheck.pack.extras.starter import starter_guide
from anchorcheck.pack.extras.workbook import workbook_extra
from anchorcheck.pack.model import Pack

READERS: tuple[Callable[[Pack], object], ...] = (
    causes_of,
    curve_guide,
    declared_clauses,
    descriptions_of,
    explained_survivors,
    forecasting_of,
    levers_of,
    ordering_of,
    pickers_of,
    planning_of,
    report_layout,
    sketches_of,
    starter_guide,
    workbook_extra,
)
