"""Solves Standort's examples and a workbook, through a client made by openapi-generator."""

import os
import sys
import time
from pathlib import Path

from standort import ApiClient, Configuration, DefaultApi, Job, Scenario

server = sys.argv[1] if len(sys.argv) > 1 else "http://localhost:8080"
token = os.environ.get("STANDORT_TOKEN")
api = DefaultApi(ApiClient(Configuration(host=f"{server}/api/v1", access_token=token)))


def report(job: Job) -> None:
    """Waits for the job's end, and prints its cost."""
    while job.state in ("queued", "running"):
        time.sleep(0.1)
        job = api.get_job(job.id)
    if job.state != "done" or job.result is None:
        sys.exit(f"{job.name}: {job.error or job.state}")
    print(f"{job.name}: {job.result.cost}")


for example in api.list_services().examples:
    report(api.submit_job(example=example.id, time_limit="500ms"))

# A template stands in for your own workbook.
Path("plant.xlsx").write_bytes(api.get_template("shop"))
plant = api.upload_problem(file=["plant.xlsx"], name="Plant", read=["metric=euclidean"])

idea = Scenario(pins={plant.facilities[0].name: plant.locations[0]})
job = api.solve_problem(plant.id, scenario=idea, strategy="craft", set=["restarts=20"])
report(job)
Path("layout.xlsx").write_bytes(api.download_result(job.id, format="xlsx"))
