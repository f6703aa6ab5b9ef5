"""Runs the benchmarks, or those named, and prints the table of docs/performance.md. It needs Linux and git."""

import argparse
import compileall
import inspect
import sys
import tempfile
import traceback
from pathlib import Path

sys.path.append(str(Path(__file__).parent.parent))

import arrays
import ground_rivals
import in_the_browser
import long_tables
import many_files
import single_design
import sweep_rows
from timing import Clock, Figure, command, processor_time

import clausewise

# Those that measure a child's memory come first: it starts as a copy of this process.
IN_ORDER = [
    many_files.sweeps, many_files.impact, many_files.refusals, single_design.tall_building, single_design.start_up,
    single_design.one_more, single_design.html, single_design.pdf, arrays.tanks, arrays.cracks, sweep_rows.sweep_rows,
    long_tables.reading, ground_rivals.cone, ground_rivals.slope,
    in_the_browser.changed_field, in_the_browser.listed_folder,
]  # fmt: skip
BENCHMARKS = {benchmark.__name__: benchmark for benchmark in IN_ORDER}


def figure_of(benchmark):
    """One that breaks is a miss, and the others still run."""
    try:
        with tempfile.TemporaryDirectory() as folder:
            return benchmark(Path(folder)) if inspect.signature(benchmark).parameters else benchmark()
    except Exception as error:
        traceback.print_exc()
        return Figure(benchmark.__name__, f"did not run: {type(error).__name__}", "", False)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS))
    parser.add_argument("--cpu", action="store_true", help="count processor time, for a machine that is busy")
    asked = parser.parse_args()
    if unknown := set(asked.names) - set(BENCHMARKS):
        parser.error(f"no benchmark is named {', '.join(sorted(unknown))}. Choose from: {', '.join(BENCHMARKS)}")
    if asked.cpu:
        Clock.now = processor_time
    compileall.compile_dir(Path(clausewise.__file__).parent, quiet=1)  # as pip does, and has done for the rivals
    command("check", single_design.TANK)  # fills the cache

    print("| Name | Work | Measured | Target | Holds |\n|---|---|---|---|---|")
    missed = 0
    for name in [name for name in BENCHMARKS if name in asked.names or not asked.names]:
        work, measured, target, holds = figure_of(BENCHMARKS[name])
        print(f"| `{name}` | {work} | {measured} | {target} | {'yes' if holds else 'NO'} |", flush=True)
        missed += not holds
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
