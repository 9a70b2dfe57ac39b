"""How much input is read. Every figure is far above real use; docs/limits.md states them."""

MEGABYTE = 2**20

FILE_BYTES = 128 * MEGABYTE
DOCUMENT_BYTES = 16 * MEGABYTE
DOCUMENT_VALUES = 1_000_000  # with aliases expanded
NESTING = 50
UNPACKED_BYTES = 200 * MEGABYTE
SHEETS = 200
ROWS = 2_000_000
COLUMNS = 1_000
CELLS = 5_000_000  # of a table or a whole workbook, counting the empty ones above and left of the last value
LINE_CHARACTERS = 100_000
