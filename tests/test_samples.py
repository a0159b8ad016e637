"""What users stored with any release still opens whole.

`samples/format-N/` and each problem's `format-N.jsonl` hold files as that format wrote them.
They are never edited or regenerated.
"""

import hashlib
import json
import shutil
from pathlib import Path

import pytest

import tightcut
from by_problem import folder_for
from tightcut._outside.plain import plain_text
from tightcut.generators.family import families_of

FORMAT_1 = Path(__file__).parent / "samples" / "format-1"
SEEDS = json.loads((FORMAT_1 / "seeds.json").read_text(encoding="utf-8"))


def lines(file):
    return [json.loads(line) for line in file.read_text(encoding="utf-8").splitlines()]


@pytest.mark.parametrize("problem", tightcut.list_problems())
def test_instances_open_whole_and_their_answers_stay_verified(problem):
    samples = [line for file in folder_for(problem).glob("format-*.jsonl") for line in lines(file)]
    assert samples
    for sample in samples:
        instance = tightcut.load(sample["instance"])
        assert instance.to_dict() == sample["instance"]
        assert tightcut.check(instance, sample["answer"])


@pytest.mark.parametrize("problem", SEEDS)
def test_old_seeds_give_the_same_instances_and_programs_read_the_same_text(problem):
    for family, digest in SEEDS[problem].items():
        weights = "fractions" if families_of(problem)[family].takes_weights else None
        both = [tightcut.generate(problem, family, *rest) for rest in ((5, 3), (17, 4, weights))]
        text = "".join(json.dumps(each.to_dict()) + plain_text(each) for each in both)
        assert hashlib.sha256(text.encode()).hexdigest()[:8] == digest, family


def test_records_open_whole():
    rows = tightcut.load_records(FORMAT_1 / "run").to_dict("records")
    for row, record in zip(rows, lines(FORMAT_1 / "run/records.jsonl"), strict=True):
        counters = {f"counters.{name}": count for name, count in record.pop("counters").items()}
        stored = {name: value for name, value in (record | counters).items() if value is not None}
        assert {name: row[name] for name in stored} == stored


def test_a_stored_run_is_reported_resumed_and_matched_by_its_campaign(cli):
    shutil.copytree(FORMAT_1, ".", dirs_exist_ok=True)
    stored = Path("run/records.jsonl").read_bytes()
    assert cli("report", "run")[0] == 0
    assert cli("compare", "run", "run")[0] == 0
    assert cli("run", "--resume", "--out", "run")[0] == 0
    assert Path("run/records.jsonl").read_bytes() == stored

    def essentials(run):
        names = ("problem", "instance", "solver", "digest", "outcome", "value")
        return [[record[name] for name in names] for record in lines(Path(run, "records.jsonl"))]

    assert cli("run", "campaign.toml", "--out", "again")[0] == 0
    assert essentials("again") == essentials("run")


def test_a_stored_sweep_is_resumed(cli):
    shutil.copytree(FORMAT_1, ".", dirs_exist_ok=True)
    stored = Path("sweep/findings.jsonl").read_bytes()
    assert cli("conjecture", "berge-fulkerson", "graphs.g6", "--out", "sweep", "--resume")[0] == 0
    assert Path("sweep/findings.jsonl").read_bytes() == stored
