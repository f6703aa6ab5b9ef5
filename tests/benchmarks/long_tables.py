"""Reading a long table, without evaluating it."""

import csv
import math
import time

import openpyxl
from timing import Figure

from clausewise.catalogue.loader import load_catalogue
from clausewise.design.tables import read_dropped

HEADER = ["Depth [m]", "qc [MPa]", "fs [kPa]", "u2 [kPa]"]


def _cone_test(path, size):
    rows = [[round(90 * n / size, 5), round(8 + 5 * math.sin(n), 3), 40 + n % 53, n % 400 + 0.5] for n in range(size)]
    if path.suffix == ".csv":
        with path.open("w", newline="") as file:
            csv.writer(file).writerows([HEADER, *rows])
    else:
        book = openpyxl.Workbook(write_only=True)
        sheet = book.create_sheet()
        for row in [HEADER, *rows]:
            sheet.append(row)
        book.save(path)
    return path.read_bytes()


def reading(folder):
    vocabulary, seconds = load_catalogue(codes=()).vocabulary, []
    for name in ("cone.csv", "cone.xlsx"):
        for size in (10_000, 100_000):
            content, start = _cone_test(folder / name, size), time.process_time()
            times = 100_000 // size  # a single short reading may or may not meet a full run of the cycle collector
            for _ in range(times):
                [table] = read_dropped(content, name, "cpt", vocabulary)
            seconds.append((time.process_time() - start) / times)
            assert len(table.rows) == size
    ratios = seconds[1] / seconds[0], seconds[3] / seconds[2]
    measured = "CSV {:.2f} s, then {:.1f} s; workbook {:.2f} s, then {:.1f} s of CPU".format(*seconds)
    return Figure("reading 10,000, then 100,000 cone readings", measured, "at most 13 times", max(ratios) <= 13)
