"""Runs Standort and its peers side by side, and writes Markdown tables and a plot."""

import argparse
import platform
import subprocess
from collections.abc import Callable
from pathlib import Path

import cluster
import clustered
import halls
import proofs
import quality
import rules
import scale
import speed
import start
from instances import Library
from solvers import LAUNCHER, ROOT, Peer, Setting

SUITES: dict[str, Callable[[Setting], str]] = {
    "speed": speed.against_baseline,
    "terms": speed.cost_of_terms,
    "start": start.against_release,
    "peers": quality.against_peers,
    "published": quality.against_published,
    "defaults": quality.with_no_options,
    "exact": proofs.by_exact,
    "bounds": proofs.with_no_options,
    "taillard-e": clustered.taillard_e,
    "plants": clustered.plants,
    "sparse": scale.shuffled_grids,
    "rules": rules.under_rules,
    "release": rules.against_release,
    "hall-records": halls.against_records,
    "hall-baseline": halls.against_slicing,
    "hall-sizes": halls.large,
    "cluster": cluster.against_threads,
}


def peer(text: str) -> Peer:
    name, _, command = text.partition("=")
    if not name or not command:
        raise argparse.ArgumentTypeError(f"{text!r} is not NAME=COMMAND")
    return Peer.from_shell_words(name, command)


def machine() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    models = [line.partition(":")[2].strip() for line in lines if line.startswith("model name")]
    return f"{len(models)} x {models[0]}" if models else platform.processor()


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmarks/run", description=__doc__)
    parser.add_argument("suites", nargs="*", metavar="SUITE", help=", ".join(SUITES) + "; all by default")
    parser.add_argument("--instances", type=Path, default=ROOT.parent / "shared" / "benchmarks", metavar="DIR")
    parser.add_argument(
        "--peer",
        type=peer,
        action="append",
        default=[],
        metavar="NAME=COMMAND",
        help="a solver that is run as COMMAND INSTANCE SECONDS SEED and prints cost=N",
    )
    parser.add_argument("--release", type=Path, metavar="LAUNCHER", help="the launcher of an earlier release")
    parser.add_argument("--jobs", type=int, default=1, help="runs of peers at a time")
    parser.add_argument("--output", type=Path, default=ROOT / "target" / "benchmarks", metavar="DIR")
    options = parser.parse_args()
    for name in options.suites:
        if name not in SUITES:
            parser.error(f"there is no suite {name!r}; there are {', '.join(SUITES)}")
    options.output.mkdir(parents=True, exist_ok=True)
    subprocess.run([LAUNCHER, "--version"], check=True)  # Builds it before anything is timed.
    setting = Setting(Library(options.instances), options.peer, options.jobs, options.output.resolve(), options.release)
    for name in options.suites or SUITES:
        try:
            report = f"## {name} ({machine()})\n\n{SUITES[name](setting)}\n"
        except Library.Missing as missing:
            print(f"{name}: skipped, as {missing} is missing; see --instances")
        else:
            (options.output / f"{name}.md").write_text(report)
            print(report, flush=True)


if __name__ == "__main__":
    main()
