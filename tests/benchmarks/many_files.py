"""Whole commands on long tables, full folders and hostile files."""

import random
from functools import partial

import yaml
from hostile import HOSTILE
from release import release_in
from samples import ROOT, TANK_TEXT, changed
from timing import Figure, best_times, command

DESIGNS = (250, 1000)


def sweeps(folder):
    (folder / "tank.yaml").write_text(TANK_TEXT)
    chance, found = random.Random(0), []
    for rows in (100_000, 1_000_000):
        with (folder / "rows.csv").open("w") as file:
            file.write("name,tank.R [m],tank.H [m]\n")
            file.writelines(f"T{row},{chance.uniform(4, 20):.3f},{chance.uniform(4, 16):.3f}\n" for row in range(rows))
        found.append(
            command("sweep", folder / "tank.yaml", folder / "rows.csv", "--output", "tank.Q", "-o", folder / "out.csv")
        )
    (short, _), (long, megabytes) = found
    measured = f"{short:.1f} s, then {long:.1f} s; {long / short:.1f} times; {megabytes:.0f} MB"
    return Figure(
        "sweep of 100,000, then 1,000,000 CSV rows",
        measured,
        "at most 11 times, under 500 MB",
        long <= 11 * short and megabytes < 500,
    )


def impact(folder):
    example = yaml.safe_load((ROOT / "docs" / "examples" / "tank.yaml").read_text(encoding="utf-8"))
    (folder / "acme.yaml").write_text("annex: ACME\nset: {project.gamma_I: 1.5}")
    annexes = ["--from", "EN", "--to", folder / "acme.yaml"]
    chance, found = random.Random(0), []
    for count in DESIGNS:
        (designs := folder / str(count)).mkdir()
        for number in range(count):
            sizes = {"R": f"{chance.uniform(5, 7):.2f} m", "H": f"{chance.uniform(5, 7.2):.2f} m"}
            (designs / f"{number}.yaml").write_text(yaml.safe_dump(changed(example, tank=sizes)))
        found.append(command("impact", designs, *annexes))
    (short, _), (_, megabytes) = found
    ours, release = partial(command, "impact", designs, *annexes), release_in(folder)
    long, earlier = best_times(ours, partial(ours, environment=release), rounds=3)
    return Figure(
        "`impact` on 250, then 1,000 designs, all touched",
        f"{short:.1f} s, then {long:.1f} s; {megabytes:.0f} MB in the largest process; "
        f"release 0.1.0 {earlier:.1f} s; {earlier / long:.1f} times as fast",
        "3 times as fast; under 60 s and 1 GB, linear",
        earlier >= 3 * long and long < 60 and megabytes < 1024 and long < 4.6 * short,
    )


def refusals(folder):
    (folder / "tank.yaml").write_text(TANK_TEXT)
    times = {}
    for name, (content, _) in HOSTILE.items():
        (folder / "annex.yaml").write_text(content)
        times[name] = min(
            command("check", folder / "tank.yaml", "--annex", folder / "annex.yaml", expect=[2])[0] for _ in range(3)
        )
    slowest = max(times, key=times.get)
    return Figure(
        f"slowest of {len(times)} refusals, whole process",
        f"{times[slowest]:.2f} s ({slowest})",
        "1 s",
        times[slowest] <= 1,
    )
