#!/usr/bin/env python3
"""Times how long Standort takes to read large charts and order lines, and to refuse oversized input.

Each time is the wall time of `standort evaluate`, the least of a few runs. It includes the start of
the JVM, which the row for 3 x 3 shows by itself. Every cost is checked against one computed here.
"""

import argparse
import json
import os
import random
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

Row = Sequence[str | int | float]

LAUNCHER = Path(__file__).resolve().parents[2] / "standort"
SCHEMAS = "http://schemas.openxmlformats.org"
RELATIONSHIPS = f"{SCHEMAS}/officeDocument/2006/relationships"
PACKAGE = f"{SCHEMAS}/package/2006"
MAIN = f"{SCHEMAS}/spreadsheetml/2006/main"


def write_csv(path: Path, rows: Iterable[Row]) -> None:
    with path.open("w", encoding="utf-8") as out:
        out.writelines(",".join(map(str, row)) + "\n" for row in rows)


def letters(column: int) -> str:
    return "" if column < 0 else letters(column // 26 - 1) + chr(ord("A") + column % 26)


def sheet_xml(rows: Sequence[Row]) -> Iterator[str]:
    columns = [letters(column) for column in range(len(rows[0]))]
    for number, row in enumerate(rows, 1):
        cells = (
            f'<c r="{column}{number}" t="inlineStr"><is><t>{cell}</t></is></c>'
            if isinstance(cell, str)
            else f'<c r="{column}{number}"><v>{cell}</v></c>'
            for column, cell in zip(columns, row)
        )
        yield f'<row r="{number}">{"".join(cells)}</row>'


def write_xlsx(path: Path, sheets: Mapping[str, Iterable[str]]) -> None:
    listed = related = ""
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        for number, (name, rows) in enumerate(sheets.items(), 1):
            part = f"worksheets/sheet{number}.xml"
            listed += f'<sheet name="{name}" sheetId="{number}" r:id="r{number}"/>'
            related += f'<Relationship Id="r{number}" Type="{RELATIONSHIPS}/worksheet" Target="{part}"/>'
            with book.open(f"xl/{part}", "w", force_zip64=True) as out:
                out.write(f'<worksheet xmlns="{MAIN}"><sheetData>'.encode())
                for row in rows:
                    out.write(row.encode())
                out.write(b"</sheetData></worksheet>")
        book.writestr("[Content_Types].xml", f'<Types xmlns="{PACKAGE}/content-types"/>')
        book.writestr(
            "xl/workbook.xml",
            f'<workbook xmlns="{MAIN}" xmlns:r="{RELATIONSHIPS}"><sheets>{listed}</sheets></workbook>',
        )
        book.writestr(
            "xl/_rels/workbook.xml.rels",
            f'<Relationships xmlns="{PACKAGE}/relationships">{related}</Relationships>',
        )


def timed(source: Path, layout: Path, runs: int, launcher: Path = LAUNCHER) -> tuple[float, "subprocess.CompletedProcess[str]"]:
    results = []
    for _ in range(runs):
        start = time.perf_counter()
        run = subprocess.run(
            [launcher, "evaluate", source, layout, "--format", "json"],
            env={**os.environ, "STANDORT_JAVA_OPTS": "-Xmx512m"},
            capture_output=True,
            text=True,
            check=False,
        )
        results.append((time.perf_counter() - start, run))
    return min(results, key=lambda result: result[0])


def read_chart(folder: Path, size: int, runs: int, release: Path | None) -> None:
    """A full chart of flows with two decimals; the distances come from positions along a line."""
    draw = random.Random(size)
    cents = [[draw.randrange(1, 100_000) for _ in range(size)] for _ in range(size)]
    cost = sum(flow * abs(a - b) for a, row in enumerate(cents) for b, flow in enumerate(row)) / 100
    flows: list[Row] = [["From/To", *(f"Machine {a}" for a in range(size))]]
    flows += [[f"Machine {a}", *(flow / 100 for flow in row)] for a, row in enumerate(cents)]
    locations: list[Row] = [["location", "x", "y"], *((f"Bay {a}", a, 0) for a in range(size))]
    tables, book, layout = folder / f"{size}", folder / f"{size}.xlsx", folder / "layout.csv"
    tables.mkdir()
    write_csv(tables / "flows.csv", flows)
    write_csv(tables / "locations.csv", locations)
    write_xlsx(book, {"Flows": sheet_xml(flows), "Locations": sheet_xml(locations)})
    write_csv(layout, [["facility", "location"], *([f"Machine {a}", f"Bay {a}"] for a in range(size))])
    for form, source in (("CSV", tables), ("xlsx", book)):
        times: dict[Path, list[float]] = {launcher: [] for launcher in (LAUNCHER, release) if launcher}
        for launcher in [*times] * runs:
            seconds, run = timed(source, layout, 1, launcher)
            if run.returncode != 0 or abs(json.loads(run.stdout)["cost"] - cost) > 0.005:
                sys.exit(f"{source.name} was misread: {run.stderr}")
            times[launcher].append(seconds)
        ratio = f"{min(times[LAUNCHER]) / min(times[release]):.2f}" if release else ""
        print(f"| {size} x {size}, {form} | {min(times[LAUNCHER]):.2f} | {ratio} |", flush=True)


def read_orders(folder: Path, lines: int, articles: int, runs: int) -> None:
    """Orders of five lines, with popular articles; the depot and the articles stand along one aisle."""
    draw = random.Random(lines)
    picks = [*range(articles), *(int(articles * draw.random() ** 2) for _ in range(lines - articles))]
    orders = [picks[first : first + 5] for first in range(0, lines, 5)]
    cost = 0.0
    for order in orders:
        stops = {-1, *order}
        cost += sum(abs(a - b) for a in stops for b in stops) / (len(stops) - 1)
    tables, layout = folder / "orders", folder / "layout.csv"
    tables.mkdir()
    rows: list[Row] = [[f"O-{at // 5}", f"SKU-{article}", 1] for at, article in enumerate(picks)]
    bins: list[Row] = [[f"Bin {a}", a, 0] for a in range(articles + 1)]
    places: list[Row] = [[f"SKU-{a}", f"Bin {a + 1}"] for a in range(articles)]
    write_csv(tables / "orders.csv", [["order", "article", "quantity"], *rows])
    write_csv(tables / "locations.csv", [["location", "x", "y"], *bins])
    write_csv(tables / "settings.csv", [["setting", "value"], ["depot", "Bin 0"]])
    write_csv(layout, [["facility", "location"], ["Depot", "Bin 0"], *places])
    seconds, run = timed(tables, layout, runs)
    if run.returncode != 0 or abs(json.loads(run.stdout)["cost"] - cost) > 1e-9 * cost:
        sys.exit(f"the orders were misread: {run.stderr}")
    print(f"| {lines:,} order lines of {articles:,} articles, CSV | {seconds:.2f} | |", flush=True)


def refuse(folder: Path, runs: int) -> None:
    huge, names, layout = folder / "huge.xlsx", folder / "names", folder / "layout.csv"
    names.mkdir()
    row = "<row>" + "<c><v>1</v></c>" * 10_000 + "</row>"
    write_xlsx(huge, {"Flows": (row for _ in range(14_000))})
    write_csv(names / "flows.csv", [["from", "to", "amount"], *((f"M{a}", f"N{a}", 1) for a in range(10**6))])
    write_csv(names / "distances.csv", [[0, 1], [1, 0]])
    write_csv(layout, [["facility", "location"]])
    for what, source, says in (
        ("a workbook that unpacks to 2.1 GB", huge, "unpacks"),
        ("a list with 2,000,000 names", names, "too many"),
    ):
        seconds, run = timed(source, layout, runs)
        if run.returncode != 2 or says not in run.stderr:
            sys.exit(f"{what} was not refused: {run.stderr}")
        print(f"| {what}, refused | {seconds:.2f} | |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", type=int, nargs="*", default=[3, 500, 1000])
    parser.add_argument("--runs", type=int, default=2)
    parser.add_argument("--release", type=Path, metavar="LAUNCHER", help="an earlier release, which takes turns")
    parser.add_argument("--no-refusals", action="store_true")
    options = parser.parse_args()
    subprocess.run([LAUNCHER, "--version"], stdout=subprocess.DEVNULL, check=True)  # builds if need be
    print("| input, under a 512 MB heap | seconds | against the release |\n| --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        for size in options.sizes:
            read_chart(Path(folder), size, options.runs, options.release)
        read_orders(Path(folder), 100_000, 2_000, options.runs)
        if not options.no_refusals:
            refuse(Path(folder), options.runs)


if __name__ == "__main__":
    main()
