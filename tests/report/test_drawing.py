"""Drawings of answers."""

import json
import random
from pathlib import Path
from xml.etree import ElementTree

import pytest

import tightcut
from by_problem import oracle_for
from support import edges, proved
from tightcut._report.drawing import draw
from tightcut._report.scene import Region, Strand, scene_of


@pytest.mark.parametrize("problem", sorted(set(tightcut.list_problems()) - {"clutter-packing"}))
def test_every_answer_on_a_graph_can_be_drawn(problem):
    for seed in range(15):
        instance = tightcut.load(oracle_for(problem).draw(random.Random(seed)))
        answer = proved(instance)
        svg = draw(instance, answer)
        assert len(ElementTree.fromstring(svg).findall("{*}circle")) == instance.graph.n
        assert "nan," not in svg
        assert not answer.certificate or "proof: " in svg.partition('id="legend"')[2]


def test_a_join_is_drawn_inside_its_nested_cuts():
    instance = tightcut.load(
        {"problem": "t-join", "edges": edges("a-b:3 b-c:4"), "terminals": ["a", "c"]}
    )
    scene = scene_of(instance, proved(instance, "karzanov"))
    assert scene.strands == [Strand("join", [0, 1])]
    cuts = [("3", {0}, 0), ("4", {0, 1}, 1)]
    assert scene.regions == [Region("proof: odd cuts", *cut) for cut in cuts]


def test_labels_stay_text(cli):
    label = "<script>&\x1b"
    instance = {"problem": "multiflow", "edges": [[label, "b", 2]], "terminals": [label, "b"]}
    Path("flow.json").write_text(json.dumps(instance))
    assert cli("solve", "flow.json", "--draw", "flow.svg")[0] == 0
    root = ElementTree.parse("flow.svg").getroot()
    assert repr(label) in [word.text for word in root.findall(".//{*}tspan")]
    assert root.findall(".//{*}script") == []


def test_a_large_graph_is_refused():
    instance = tightcut.generate("postman", "path", 200)
    with pytest.raises(tightcut.InputError, match="up to 150 vertices"):
        draw(instance, tightcut.solve(instance))
