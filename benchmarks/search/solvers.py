"""Runs Standort through its launcher, and peers as commands."""

import importlib.util
import json
import os
import re
import shlex
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from instances import Library

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
LAUNCHER = ROOT / "standort"


def output_of(command: Sequence[object], **environment: str) -> str:
    words = [str(word) for word in command]
    run = subprocess.run(words, capture_output=True, text=True, env=os.environ | environment, check=False)
    if run.returncode != 0:
        sys.exit(f"{shlex.join(words)} ended with code {run.returncode}: {run.stderr[-500:]}")
    return run.stdout


@dataclass(frozen=True)
class Result:
    cost: float
    steps: int
    seconds: float
    optimal: bool
    kernel: str
    lower_bound: float | None

    @property
    def rate(self) -> float:
        return self.steps / self.seconds


def standort(path: Path, options: str = "", java: str = "", launcher: Path = LAUNCHER) -> Result:
    java = f"{os.environ.get('STANDORT_JAVA_OPTS', '')} {java}"
    command = [launcher, "solve", path, "--format", "json", *options.split()]
    result = json.loads(output_of(command, STANDORT_JAVA_OPTS=java))
    return Result(result["cost"], result["steps"], result["seconds"], result["optimal"], result["kernel"], result.get("lowerBound"))


@dataclass(frozen=True)
class Peer:
    name: str
    command: Sequence[str]

    @staticmethod
    def from_shell_words(name: str, command: str) -> "Peer":
        return Peer(name, shlex.split(command))

    def figure(self, key: str, path: Path, seconds: float, seed: int) -> float:
        """The last KEY=N that a run on one thread prints."""
        printed = output_of([*self.command, path, seconds, seed], OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")
        found = re.findall(rf"\b{key}=(-?[\d.]+(?:e[+-]?\d+)?)", printed)
        if not found:
            sys.exit(f"{self.name} printed no {key}= for {path}")
        return float(found[-1])


@dataclass(frozen=True)
class Setting:
    library: Library
    given_peers: list[Peer]
    jobs: int
    output: Path
    release: Path | None

    def baseline(self, name: str = "baseline_tabu") -> Peer:
        program = self.output / name
        output_of(["cc", "-O3", "-march=native", "-o", program, HERE / f"{name}.c", "-lm"])
        return Peer("baseline", [str(program)])

    def peers(self) -> list[Peer]:
        scipy = Peer("SciPy FAQ", [sys.executable, str(HERE / "scipy_faq.py")])
        return [*self.given_peers, self.baseline(), *([scipy] if importlib.util.find_spec("scipy") else [])]
