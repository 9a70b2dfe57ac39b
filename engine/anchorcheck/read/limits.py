"""How much input is read. Every figure is far above real use; docs/users/limits.md states the main ones."""

MEGABYTE = 2**20

FILE_BYTES = 128 * MEGABYTE
DOCUMENT_BYTES = 16 * MEGABYTE
DOCUMENT_VALUES = 1_000_000  # with aliases expanded
NESTING = 50
UNPACKED_BYTES = 200 * MEGABYTE
FILES = 5_000  # in a zip or an upload
PATH_CHARACTERS = 400
PATH_DEPTH = 12
SHEETS = 200
ROWS = 2_000_000
COLUMNS = 1_000
CELLS = 5_000_000  # of a table or a whole workbook, counting the empty ones above and left of the last value
LINE_CHARACTERS = 100_000
TABLE_VALUES = 1_000_000  # in all the tables of one case, a table counting each time that it is named
MERGED_CELLS = 500_000
TEXT_CELLS = 200_000  # in the preambles, headings and footers of a curve's file
HEADINGS = 20_000  # column headings in a curve's file, counting repeats
