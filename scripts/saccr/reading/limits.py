"""Sizes past which a file is refused. Each is far above any real book; docs/files.md lists them."""

GIB = 2**30

TEXT_FILE_BYTES = 50 * GIB
LINE_CHARACTERS = 100_000
COLUMNS = 2_000
TITLE_ROWS = 100
PARQUET_ROWS = 2_000_000_000
WORKBOOK_UNPACKED_BYTES = 2 * GIB
SHEET_CELLS = 100_000_000
DISTINCT_WORDS = 1_000_000
