"""Runs the benchmarks, or those named, and prints the table of docs/performance.md. It needs Linux.

python tests/benchmarks/run.py [NAME ...]
"""

import inspect
import sys
import tempfile
from pathlib import Path

sys.path.append(str(Path(__file__).parent.parent))

import arrays
import ground_rivals
import in_the_browser
import long_tables
import many_files
import single_design

# Those that measure a child's memory come first: it starts as a copy of this process.
BENCHMARKS = [
    many_files.sweeps, many_files.impact, many_files.refusals, single_design.tall_building, single_design.start_up,
    single_design.one_more, single_design.html, arrays.tanks, arrays.cracks, long_tables.reading,
    ground_rivals.cone, ground_rivals.slope, in_the_browser.changed_field, in_the_browser.listed_folder,
]  # fmt: skip


def main(names):
    print("| Work | Measured | Target | Holds |\n|---|---|---|---|")
    missed = 0
    for benchmark in [benchmark for benchmark in BENCHMARKS if benchmark.__name__ in names or not names]:
        with tempfile.TemporaryDirectory() as folder:
            figure = benchmark(Path(folder)) if inspect.signature(benchmark).parameters else benchmark()
        print(
            f"| {figure.work} | {figure.measured} | {figure.target} | {'yes' if figure.holds else 'NO'} |", flush=True
        )
        missed += not figure.holds
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
