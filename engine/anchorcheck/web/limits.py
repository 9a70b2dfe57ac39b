"""How much the page takes in and keeps. docs/users/web.md states these."""

from anchorcheck.read.limits import MEGABYTE

UPLOAD_BYTES = 100 * MEGABYTE
UNPACKED_BYTES = 200 * MEGABYTE
FILES = 5_000
PATH_CHARACTERS = 400
PATH_DEPTH = 12
FORM_ITEMS = 30
KEPT_DOSSIERS = 50
KEPT_BYTES = 600 * MEGABYTE
