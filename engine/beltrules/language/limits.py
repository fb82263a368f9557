"""Bounds on what a file or a request may ask of the engine, each well above real use: see docs/reference/limits.md."""

FILE_BYTES = 5_000_000
YAML_DEPTH = 40
YAML_NODES = 200_000  # with aliases expanded
TEXT_LENGTH = 10_000  # of any key or value but a grid

FOLDER_ENTRIES = 20_000
FOLDER_DEPTH = 8
FOLDER_BYTES = 50_000_000
CATALOG_METHODS = 550
CATALOG_NODES = 1_100_000
CATALOG_CELLS = 1_100_000
CATALOG_PARTS = 1_100_000
FAULTS = 200  # that are reported of one file's schema, one table or one method

METHOD_RULES = 2_000
METHOD_FACTS = 2_000
METHOD_INCLUDES = 1_000
INHERITANCE = 10
INCLUDE_CONDITIONS = 10  # on one route to a file
INCLUDE_ROUTES = 50
RIVALS = 100  # rules that set one fact
CHAIN = 120  # facts, each of which needs the next

EXPRESSION_LENGTH = 4_000
EXPRESSION_DEPTH = 60
EXPRESSION_NODES = 20_000  # with formulas expanded
OPERATION_DEPTH = 120  # the same
EXPONENT = 100
UNIT_LENGTH = 60
PATTERN_PLACEHOLDERS = 12
PATTERN_STEPS = 200_000  # in reading one text by all its markings
MESSAGE_LENGTH = 50_000  # with the written texts that it names

TABLE_CELLS = 200_000
TABLE_ENTRIES = 2_000_000  # of the index of one key
LINEAR_KEYS = 4  # each doubles the cells that a look-up reads
CELL_LENGTH = 5_000
CELL_MARKS = 5
CELL_MAGNITUDE = 1e100

LIST_ITEMS = 100
CANDIDATES = 500_000  # of one drive, at one time
LOT_CANDIDATES = 250_000  # of several drives together; past it a batch takes fewer at a time
RUN_VALUES = 100_000_000  # of one drive and method: operations times candidates times items, or pairs of items
