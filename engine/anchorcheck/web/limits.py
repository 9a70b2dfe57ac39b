"""How much the page takes in and keeps. docs/users/web.md states these."""

from anchorcheck.read.limits import FILES as FILES
from anchorcheck.read.limits import MEGABYTE

UPLOAD_BYTES = 100 * MEGABYTE
FORM_ITEMS = 30
KEPT_DOSSIERS = 50
KEPT_BYTES = 600 * MEGABYTE
