"""Open, partial and one-way routes, from a file to a verdict."""

from pathlib import Path

import pytest

import tightcut
from support import edges

OPEN = "from,to,length\na,b,5\nb,c,4\nc,a,7\nc,d,3\n"
RURAL = "from,to,length,required\na,b,5,1\nb,c,5,1\nc,a,1,0\n"
ONE_WAY = "from,to,length,oneway\na,b,1,1\nb,c,1,1\na,c,1,1\nc,d,5,1\nd,a,5,{}\n"
ROUTES = [
    (OPEN, [], 22),
    (OPEN, ["--start", "c", "--end", "d"], 19),
    (RURAL, ["--optional", "required=0"], 11),
    (RURAL, ["--where", "required=1"], 20),
    (RURAL, ["--optional", "required=0", "--start", "a", "--end", "c"], 10),
    (ONE_WAY.format(1), [], 23),
    (ONE_WAY.format(1), ["--start", "a", "--end", "c"], 13),
    (ONE_WAY.format(0), [], 14),
    (ONE_WAY.format(0), ["--keep-directions"], 33),
]


@pytest.mark.parametrize(("table", "options", "length"), ROUTES)
def test_the_checker_and_the_lp_confirm_the_route(cli, table, options, length):
    Path("streets.csv").write_text(table)
    status, out, _ = cli("solve", "streets.csv", "--problem", "postman", "--lp", *options)
    assert status == 0
    assert f"optimal, value {length} " in out
    assert "verified" in out


@pytest.mark.parametrize("solver", tightcut.list_solvers("postman"), ids=lambda solver: solver.name)
def test_each_solver_honours_a_field_or_declines(solver):
    triangle = {"problem": "postman", "edges": edges("a-b:5 b-c:5 c-a:1")}
    assert tightcut.solve(triangle | {"start": "a", "end": "b"}, solver.name).value == 16
    assert tightcut.solve(triangle | {"optional": [0, 1]}, solver.name).value == 2
    one_way = {"problem": "postman", "arcs": edges("a>b b>c a>c c>a:5")}
    if solver.name == "tuned":
        assert tightcut.solve(one_way).value == 13
    else:
        with pytest.raises(tightcut.Unsupported):
            tightcut.solve(one_way, solver.name)


@pytest.mark.parametrize("key", ["edges", "arcs"])
@pytest.mark.parametrize("fields", [{"optional": [1, 3]}, {"optional": [1, 2, 3], "start": "d"}])
def test_what_must_be_visited_has_to_be_connected(key, fields):
    with pytest.raises(tightcut.Unsupported, match="NP-hard"):
        tightcut.solve({"problem": "postman", key: edges("a-b b-c c-d d-a"), **fields})


def test_a_route_is_not_verified_for_another_end_or_against_the_arrows():
    rows = edges("a-b b-c a-c c-d:5 d-a:5")
    closed = {"problem": "postman", "edges": rows, "start": "a"}
    answer = tightcut.solve(closed)
    assert tightcut.check(closed, answer)
    for other in (closed | {"end": "c"}, {"problem": "postman", "arcs": rows, "start": "a"}):
        assert tightcut.check(other, answer).kind == "wrong"
    assert not tightcut.check(closed | {"optional": [3, 4]}, answer)
