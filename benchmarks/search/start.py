"""What a small problem takes as a whole process, from the unpacked distribution."""

import json
import os
import resource
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from report import table
from solvers import ROOT, Setting, output_of

LATER_RUNS = 9


@dataclass(frozen=True)
class Timing:
    wall: float
    processor: float


def unpack(launcher: Path, folder: Path) -> Path:
    """The launcher of the zip beside a checkout's launcher; that of an installation stays as it is."""
    for target in launcher.parent / "features" / "product" / "target", launcher.parent.parent.parent:
        if zips := sorted(target.glob("standort-*.zip"), key=lambda path: path.stat().st_mtime):
            output_of(["unzip", "-q", zips[-1], "-d", folder])
            return next(folder.glob("*/bin/standort"))
    return launcher


def timed(launcher: Path, problem: Path, cache: Path) -> Timing:
    """Runs with no setting of Standort's, and with a cache folder in place of the user's."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("STANDORT_")}
    environment["XDG_CACHE_HOME"] = str(cache)
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    began = time.monotonic()
    run = subprocess.run([launcher, "solve", problem], env=environment, capture_output=True, text=True, check=False)
    wall = time.monotonic() - began
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if run.returncode != 0 or "optimal" not in run.stdout:
        sys.exit(f"{launcher} proved no optimum of {problem}: {run.stderr[-500:]}")
    return Timing(wall, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)


def small_problems(launcher: Path, folder: Path) -> dict[str, Path]:
    """The paper's example as JSON, and its transport costs as a CSV folder and as a workbook."""
    transport = ROOT / "examples" / "pack-transport.json"
    output_of([launcher, "convert", transport, folder / "pack.xlsx"], STANDORT_CACHE="")
    problem = json.loads(transport.read_text())
    (folder / "csv").mkdir()
    for matrix, names in ("flows", problem["facilities"]), ("distances", problem["locations"]):
        rows = [["", *names], *([name, *row] for name, row in zip(names, problem[matrix]))]
        (folder / "csv" / f"{matrix}.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    return {"JSON": ROOT / "examples" / "pack-production.json", "CSV": folder / "csv", "xlsx": folder / "pack.xlsx"}


def against_release(setting: Setting) -> str:
    """The launchers take turns. Each problem begins with an empty cache."""
    rows = []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        launchers = {"this tree": unpack(ROOT / "standort", folder / "tree")}
        if setting.release:
            launchers["release"] = unpack(setting.release.resolve(), folder / "release")
        for kind, problem in small_problems(launchers["this tree"], folder).items():
            runs: dict[str, list[Timing]] = {version: [] for version in launchers}
            for _ in range(1 + LATER_RUNS):
                for version, launcher in launchers.items():
                    runs[version].append(timed(launcher, problem, folder / "caches" / kind / version))
            walls = {version: median(run.wall for run in own[1:]) for version, own in runs.items()}
            for version, (first, *later) in runs.items():
                seconds = first.wall, walls[version], median(run.processor for run in later)
                ratio = f"{walls[version] / walls['release']:.2f}" if setting.release else ""
                rows.append([f"{kind}, {version}", *(f"{value:.2f}" for value in seconds), ratio])
    later_runs = f"median of {LATER_RUNS} later runs, s"
    return table(["Pack's example", "first run, s", later_runs, "their processor time, s", "against the release"], rows)
