"""How much the page takes in and keeps. docs/users/limits.md states the main ones."""

from anchorcheck.read.limits import FILES as FILES
from anchorcheck.read.limits import MEGABYTE

UPLOAD_BYTES = 100 * MEGABYTE
FORM_ITEMS = 30
KEPT_DOSSIERS = 50
KEPT_BYTES = 600 * MEGABYTE
KEPT_READY = 4  # dossiers whose assessment stays in memory between edits
EDIT_STEPS = 20_000
CELL_CHARACTERS = 2_000
ROWS_SKIPPED = 100  # by an edit beyond the end of a list
ROWS_SHOWN = 100
ENTRIES_SHOWN = 200  # of the journal
CHANGES_TOLD = 20  # after an edit
REGIONS = 20
