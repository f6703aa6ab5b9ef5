"""Bounds on what a file may ask of the program. The manual's page on limits lists them."""

YAML_BYTES = 1_000_000
RESULT_BYTES = 200_000_000
NESTING = 30
YAML_NODES = 100_000  # with every alias counted at its full size
ALIASES = 1_000
FORMULA_CHARACTERS = 2_000
FORMULA_DEPTH = 60
EXPONENT = 100
NESTED_ROW_FUNCTIONS = 2
POINTS = 1_000  # of a polyline
ROWS = 10_000
MATRIX_ROWS = 1_000
GRID_CELLS = 250_000
CASES = 1_000
CHAIN_LENGTH = 150
CALLS_PER_VALUE = 2_000
REPLACED = 100  # by one clause, directly or in turn
ROWS_PER_ALLOWANCE = 1_000  # a longer table raises the next two limits in proportion
CALLS = 30_000  # in one evaluation
TERMS = 1_000_000  # of sums and other row functions, in one evaluation
ANNEX_CHAIN = 20
EXTENDED_DESIGNS = 20
SIZED_VALUES = 40
CATALOGUE_FILES = 1_000
WORKBOOK_BYTES = 500_000_000  # unpacked
FAULTS_SHOWN = 100
