"""Reading a table without evaluating the design, for the tests of tables."""

import openpyxl
import pytest

import clausewise
from clausewise.design.reader import read_design

SITE = {
    "codes": ["EN1998-5"],
    "project": {"importance_class": "II", "is_building": False, "interaction_case": "none"},
    "site": {
        "a_gR": "0.18 g",
        "ground_type": "C",
        "spectrum_type": 1,
        "loose_saturated_sand": True,
        "near_active_fault": False,
        "M_s": 6.5,
        "z_w": "2 m",
        "tested_at_design_water_table": True,
        "spt_energy_ratio": "60 %",
    },
}
AROUND = {
    "layers": SITE,
    "cpt": SITE,
    "storeys": {"codes": ["NCSE-02"], "building": {}},
    "courses": {"codes": ["EN1998-4"], "tank": {}},
    "spectrum": {"codes": ["EN1998-4"]},
}


def design_with(table, path, **long_form):
    return {**AROUND[table], table: {"file": str(path), **long_form}}


class Read:
    def __init__(self, table, path, **long_form):
        self.table, self.design = table, read_design(design_with(table, path, **long_form))
        self.names = list(self.design.row_names[table])
        self.record = self.design.tables[0]
        self.left_out = "; ".join(text.en for text in self.record.left_out)
        self.readings = " ".join(text.en for text in self.record.readings)
        self.doubts = " ".join(doubt.says.words.en for doubt in self.design.doubts)

    def __getitem__(self, key):
        """A column in SI."""
        values = [self.design.values.get((f"{self.table}.{key}", (row,))) for row in range(len(self.names))]
        return [pytest.approx(value) if isinstance(value, float) else value for value in values]


def refusal(table, path, **long_form):
    with pytest.raises(clausewise.InputError) as error:
        read_design(design_with(table, path, **long_form))
    return str(error.value)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book
