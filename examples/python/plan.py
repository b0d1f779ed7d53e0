"""Solves a plant of its own and a workbook, through a client made by openapi-generator."""

import os
import sys
import time
from pathlib import Path

import pydantic

# Before the client's import. Without it, the models drop a misspelt key in silence.
pydantic.BaseConfig.extra = pydantic.Extra.forbid

from standort import ApiClient, Configuration, DefaultApi, DistanceRule, Job, Problem, Scenario

server = sys.argv[1] if len(sys.argv) > 1 else "http://localhost:8080"
token = os.environ.get("STANDORT_TOKEN")
api = DefaultApi(ApiClient(Configuration(host=f"{server}/api/v1", access_token=token)))


def report(job: Job) -> None:
    """Waits for the job's end, and prints its cost. Until then, job.result is the best so far."""
    while job.state in ("queued", "running"):
        time.sleep(0.1)
        job = api.get_job(job.id)
    if job.state != "done" or job.result is None:
        sys.exit(f"{job.name}: {job.error or job.state}")
    print(f"{job.name}: {job.result.cost}")


line = Problem(
    format="standort-problem/1",
    facilities=["Saw", "Mill", "Paint"],
    locations=["A", "B", "C"],
    flows=[[0, 8, 0], [0, 0, 5], [0, 0, 0]],
    distances=[[0, 10, 20], [10, 0, 10], [20, 10, 0]],
    current={"Saw": "A", "Mill": "C", "Paint": "B"},
    rules=[DistanceRule(between=["Saw", "Paint"], at_least=15)],
    move_costs={"Saw": 120, "Mill": 120, "Paint": 120},
    budget=300,
    horizon=12,
)
report(api.submit_job(problem=line, name="Line", time_limit="2s"))

# A template stands in for your own workbook.
Path("plant.xlsx").write_bytes(api.get_template("shop"))
plant = api.upload_problem(file=["plant.xlsx"], name="Plant", read=["metric=euclidean"])

idea = Scenario(pins={plant.facilities[0].name: plant.locations[0]})
job = api.solve_problem(plant.id, scenario=idea, strategy="craft", set=["restarts=20"])
report(job)
Path("layout.xlsx").write_bytes(api.download_result(job.id, format="xlsx"))
