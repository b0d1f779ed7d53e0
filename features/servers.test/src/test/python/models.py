"""Calls each operation of a generated client, and holds its models to the JSON on the wire."""

import json
import os
import sys
import unittest
from pathlib import Path
from typing import Any

import pydantic

pydantic.BaseConfig.extra = pydantic.Extra.forbid  # As the manual advises.

import standort
from standort import (
    AssessLayoutRequest,
    DistanceRule,
    DrawLayoutRequest,
    EvaluateRequest,
    FlowChange,
    JobLabel,
    ListFlowsRequest,
    PriceSwapsRequest,
    Problem,
    Result,
    Scenario,
    Size,
    Space,
)

SERVER, EXAMPLES = sys.argv[1], Path(sys.argv[2])
CLIENT = standort.ApiClient(
    standort.Configuration(host=f"{SERVER}/api/v1", access_token=os.environ["STANDORT_TOKEN"])
)
API = standort.DefaultApi(CLIENT)
CALLED: set[str] = set()

# What no shipped example has.
ODD_HALL: dict[str, Any] = {
    "format": "standort-problem/1",
    "facilities": ["Store", "Press"],
    "flows": [[0, 2.5], [0, 0]],
    "hall": {"width": 10, "depth": 10, "snap": 1},
    "sizes": {"Store": {"area": 3}, "Press": {"width": 2, "depth": 1, "rotate": False}},
    "fixed": {"Press": {"x": 7, "y": 0}},
    "current": {
        "Store": [{"x": 0, "y": 0, "width": 2, "depth": 1}, {"x": 0, "y": 1, "width": 1, "depth": 1}],
        "Press": {"x": 7, "y": 0},
    },
    "tables": {"noise": [["facility", "dB", "shielded"], ["Press", 90.5, True], ["Store", None, False]]},
    "attributes": {"title": "Odd", "shifts": 2, "heated": True},
}


def comparable(value: Any) -> Any:
    """Leaves out the dates, which Python writes in another way."""
    if isinstance(value, dict):
        return {key: comparable(each) for key, each in value.items() if key != "created"}
    return [comparable(each) for each in value] if isinstance(value, list) else value


class Models(unittest.TestCase):
    def assert_whole(self, wire: Any, model: Any) -> None:
        """Null and absent are the same for a model's own keys, but not within its lists and maps."""
        if hasattr(model, "to_dict"):
            sent = comparable(CLIENT.sanitize_for_serialization(model))
            fields = {field.alias: getattr(model, name) for name, field in model.__fields__.items()}
            for key in comparable(wire).keys() | sent.keys():
                self.assertIn(key, fields, type(model))
                self.assertEqual(wire.get(key) is None, sent.get(key) is None, key)
                self.assert_whole(wire.get(key), fields[key])
        elif isinstance(model, (dict, list)):
            self.assertEqual(len(wire), len(model))
            for at in model if isinstance(model, dict) else range(len(model)):
                self.assert_whole(wire[at], model[at])
        else:
            self.assertEqual(wire, model)

    def call(self, operation: str, *values: Any, **named: Any) -> Any:
        CALLED.add(operation)
        answer = getattr(API, operation + "_with_http_info")(*values, **named)
        if hasattr(answer.data, "to_dict"):
            self.assert_whole(json.loads(answer.raw_data), answer.data)
        return answer.data

    def solve(self, problem: str, **options: Any) -> Any:
        job = self.call("solve_problem", problem, max_steps=200, threads=1, **options)
        self.assertIn("event: end", self.call("watch_job", job.id))
        job = self.call("get_job", job.id)
        self.assertEqual("done", job.state, job.error)
        return job

    def test_problem_files_arrive_as_they_are(self) -> None:
        files = [json.loads(file.read_text()) for file in EXAMPLES.glob("*.json")]
        self.assertTrue(files)
        for file in [*files, ODD_HALL]:
            self.assert_whole(file, Problem.from_dict(file))
            as_model = self.call("add_problem", problem=Problem.from_dict(file), name="Sent")
            Path("sent.json").write_text(json.dumps(file))
            self.assertEqual(as_model.id, self.call("upload_problem", ["sent.json"], name="Sent").id)

    def test_each_example_passes_through_the_models(self) -> None:
        for example in self.call("list_services").examples:
            with self.subTest(example.id):
                kept = self.call("add_problem", example=example.id)
                file = self.call("convert_problem", kept.id)
                problem = Problem.parse_raw(file)
                self.assert_whole(json.loads(file), problem)
                self.call("replace_problem", kept.id, problem=problem)
                self.assertEqual(file, self.call("convert_problem", kept.id))

                curve = example.id in ("european-sites", "hall-plant")  # The others take seconds.
                job = self.solve(kept.id, tradeoff=curve, seed=2**40)
                self.assertEqual(job.result, Result.from_json(self.call("download_result", job.id)))
                self.assertEqual(file, self.call("download_problem", job.id))
                self.assertIn(b"ENTITIES", self.call("download_result", job.id, format="dxf"))
                points = self.call("get_tradeoff", job.id).points
                self.assertEqual(curve, bool(points))

                key = "blocks" if kept.hall else "assignment"
                layout = {key: getattr(job.result, key)}
                for priced in (
                    self.call("evaluate", EvaluateRequest(problem=problem, **layout)),
                    self.call("evaluate_problem", kept.id, scenario=Scenario(**layout)),
                ):
                    self.assertEqual(job.result.cost, priced.cost)
                against = AssessLayoutRequest(against=layout[key], **layout)
                costs = self.call("assess_layout", kept.id, assess_layout_request=against).costs
                self.assertEqual(job.result.cost, costs.total.before)
                self.call("get_proposal", kept.id, Scenario(**layout))
                self.call("list_flows", kept.id, ListFlowsRequest(**layout))
                self.call("draw_layout", kept.id, DrawLayoutRequest(**layout), width=400)
                Path("layout.json").write_bytes(self.call("download_result", job.id))
                read = self.call("read_layout", kept.id, "layout.json")
                self.assertEqual(layout[key], getattr(read, key))

    def test_scenarios_arrive_whole(self) -> None:
        paper = self.call("add_problem", example="pack-production")
        idea = Scenario(
            pins={"Saw": "Bay 1", "Mill": None},
            forbidden={"Paint": ["Bay 2"]},
            rules=[DistanceRule(between=["Saw", "Mill"], at_most=100)],
            flows=[FlowChange(var_from="Saw", to="Mill", volume=1.5)],
            offers={"Bay 1": Space(area=20, features=["crane"])},
        )
        self.assertEqual({"Saw": "Bay 1", "Mill": None}, idea.to_dict()["pins"])
        self.assert_whole(idea.to_dict(), self.solve(paper.id, scenario=idea).rules)
        self.call("keep_draft", paper.id, idea)
        self.assert_whole(idea.to_dict(), self.call("get_problem", paper.id).draft)
        self.assert_whole(idea.to_dict(), self.call("adapt_scenario", paper.id, idea).scenario)

        hall = self.call("add_problem", problem=Problem.from_dict(ODD_HALL))
        idea = Scenario(fixed={"Press": None}, sizes={"Store": Size(area=4)}, budget=9, horizon=2)
        job = self.solve(hall.id, scenario=idea, tradeoff=True)
        self.assertEqual({"Press": None}, job.rules.fixed)
        self.assert_whole(idea.to_dict(), job.rules)

    def test_forbidden_swaps_have_no_price(self) -> None:
        paper = self.call("add_problem", example="pack-production")
        start = self.call("assess_layout", paper.id).assignment
        swaps = self.call("price_swaps", paper.id, PriceSwapsRequest(assignment=start, facility="Saw"))
        self.assertEqual([0, None, None, 21, -4, None], [swap.delta for swap in swaps.swaps])
        self.assertIn(None, self.call("trace", paper.id).steps[0].deltas[0])

    def test_several_files_are_one_problem_and_a_fault_has_its_place(self) -> None:
        Path("flows.csv").write_text("from,to,amount\nSaw,Mill,2\n")
        Path("locations.csv").write_text("location,x,y\nWest,0,0\nEast,3,4\n")
        files = ["flows.csv", "locations.csv"]
        view = self.call("upload_problem", files, read=["metric=euclidean"])
        self.assertEqual(5, view.charts.distances[0][1])

        Path("flows.csv").write_text("from,to,amount\nSaw,Mill,two\n")
        with self.assertRaises(standort.ApiException) as refusal:
            API.upload_problem(list(files))
        details = standort.ProblemDetails.from_json(refusal.exception.body)
        self.assert_whole(json.loads(refusal.exception.body), details)
        self.assertIn("flows.csv", details.place)

    def test_a_doubt_names_the_parameter_that_settles_it(self) -> None:
        Path("flows.csv").write_text("from;to;amount\nSaw;Mill;1.234\n")
        with self.assertRaises(standort.ApiException) as refusal:
            API.upload_problem(["flows.csv"], read=["grid=2x1"])
        self.assertEqual(
            'flows.csv!C2: "1.234" may be 1.234 or 1234; give read.decimal=point for the first,'
            " or give read.decimal=comma for the second",
            standort.ProblemDetails.from_json(refusal.exception.body).detail,
        )
        view = API.upload_problem(["flows.csv"], read=["grid=2x1", "decimal=comma"])
        self.assertEqual(1234, view.charts.flows[0][1])

    def test_a_misspelt_key_is_not_dropped(self) -> None:
        with self.assertRaisesRegex(pydantic.ValidationError, "buget"):
            Scenario(**{"buget": 5})
        rules = [{"between": ["Store", "Press"], "atleast": 3}]
        with self.assertRaisesRegex(pydantic.ValidationError, "atleast"):
            Problem.parse_raw(json.dumps({**ODD_HALL, "rules": rules}))

    def test_jobs_and_problems_are_listed_and_deleted(self) -> None:
        self.assertEqual(b"PK", self.call("get_template", "hall")[:2])
        self.assertIn("paths", self.call("get_open_api"))
        job = self.call("submit_job", example="pack-transport", strategy="tabu", time_limit="1h")
        self.call("label_job", job.id, JobLabel(label="First"))
        self.assertEqual("cancelled", self.call("cancel_job", job.id).state)
        self.assertIn("First", [each.label for each in self.call("list_jobs").jobs])
        self.call("delete_job", job.id)
        hall = self.call("add_problem", example="hall-plant", name="Brief")
        self.assertIn(hall.id, [each.id for each in self.call("list_problems").problems])
        self.call("delete_problem", hall.id)


if __name__ == "__main__":
    passed = unittest.main(argv=sys.argv[:1], exit=False).result.wasSuccessful()
    uncalled = {name for name in dir(API) if hasattr(API, name + "_with_http_info")} - CALLED
    sys.exit(f"not called: {sorted(uncalled)}" if uncalled else not passed)
