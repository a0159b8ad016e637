"""How drivers are found, built and kept, on a library of one header that is planted here."""

import shutil
import subprocess
from dataclasses import replace

import pytest

import tightcut
from support import IS_THOROUGH
from tightcut._audit.reproducing import demands
from tightcut._hunt.tiny import TinyDraws
from tightcut._outside.plain import read_plain
from tightcut.problems.catalogue import read_instance
from tightcut.problems.errors import InputError
from tightcut.solvers.libraries import library
from tightcut.solvers.libraries._mould import CppLibrary, program
from tightcut.solvers.libraries._mould.compiled import request
from tightcut.solvers.ranges import fields_for

needs_compiler = pytest.mark.skipif(not shutil.which("g++"), reason="g++ is not installed")

PLANTED = CppLibrary(name="planted", header="planted.h", version_macro="PLANTED", install="")
ADAPTER = """#include <planted.h>

void solve(int n, std::ostream& out) { out << "value " << FUNCTION(n); }
"""


def plant(folder, version="1_2", factor=2):
    (folder / "include").mkdir(parents=True, exist_ok=True)
    (folder / "include" / "planted.h").write_text(
        f'#pragma once\n#define PLANTED "{version}"\n'
        f"inline int times(int n) {{ return {factor} * n; }}\n"
    )


@pytest.fixture
def calls(tmp_path, monkeypatch):
    """The second names a function that the header lacks."""
    monkeypatch.setenv("TIGHTCUT_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("CONDA_PREFIX", str(tmp_path))
    plant(tmp_path)
    (file := tmp_path / "adapter.cpp").write_text(ADAPTER)
    return list(program("", "times", "absent", problems="matching").expand("planted", file))


def replies(command, requests):
    done = subprocess.run(command, input=requests, capture_output=True, timeout=300, check=True)
    return done.stdout.decode().split("\nend\n")[:-1]


@needs_compiler
def test_headers_are_looked_for_in_the_flags_and_then_in_conda(tmp_path, monkeypatch):
    assert PLANTED.version() is None
    plant(tmp_path / "conda", "1_2")
    monkeypatch.setenv("CONDA_PREFIX", str(tmp_path / "conda"))
    assert PLANTED.version() == "1.2"
    plant(tmp_path / "own", "3_4")
    monkeypatch.setenv("CXXFLAGS", f"-I{tmp_path / 'own' / 'include'}")
    assert PLANTED.version() == "3.4"
    monkeypatch.setenv("CXX", "no-such-compiler")
    assert PLANTED.version() is None


@needs_compiler
def test_an_adapter_that_does_not_compile_spares_the_others(calls, monkeypatch):
    sound, broken = calls
    PLANTED.build(calls)
    with pytest.raises(InputError, match=r"does not compile.*absent"):
        PLANTED.driver(broken)
    monkeypatch.setattr(CppLibrary, "compile", None)  # so it must come from the cache
    assert replies(PLANTED.driver(sound), b"3\n")[0].startswith("value 6\nseconds ")


@needs_compiler
def test_a_library_that_does_not_link_is_refused_as_a_whole(calls):
    with pytest.raises(InputError, match=r"does not compile.*no-such-library"):
        replace(PLANTED, links=("-lno-such-library",)).build(calls[:1])


@needs_compiler
def test_an_edited_header_is_compiled_again(calls, tmp_path):
    PLANTED.build(calls[:1])
    plant(tmp_path, factor=5)
    assert replies(PLANTED.driver(calls[0]), b"3\n")[0].startswith("value 15\n")


@needs_compiler
def test_a_reproducer_fits_rows_to_their_tuples_and_refuses_what_is_wrong(calls, tmp_path):
    (file := tmp_path / "rows.cpp").write_text(
        "void solve(std::vector<std::tuple<int, int, double, double, double>> arcs,\n"
        "           std::vector<int> supplies, std::ostream& out) {\n"
        '  out << "value " << std::get<3>(arcs[0]) * supplies[0] + std::get<4>(arcs[0]);\n}\n'
    )
    (call,) = program("", "rows", problems="min-cost-flow", numbers="floats").expand("", file)
    data = {"arcs": [[0, 1, "inf", 3]], "supplies": {0: 2, 1: -2}}
    instance = read_instance(data, "min-cost-flow")
    test = demands(call, instance, tightcut.solve(instance), [])
    (reply,) = replies(PLANTED.driver(call), request(call, test.instance))
    for change, status in ({}, 0), ({"value": 7}, 1), ({"wrong_output": reply}, 1):
        file = tmp_path / "reproducer.cpp"
        file.write_text(PLANTED.reproducer(call, replace(test, **change), file.name))
        assert subprocess.run(PLANTED.command_for(file, ""), timeout=300).returncode == status


@pytest.mark.parametrize("name", ["lemon", "boost"])
def test_no_fraction_is_sent_to_an_integer_type(name):
    whole = [call for call in library(name).calls if call.arguments.get("Number") == "long long"]
    assert whole
    assert [call.name for call in whole if call.declaration.integers is not True] == []


SAMPLES = {
    "lemon": ["lemon.Preflow-double", "lemon.NetworkSimplex", "lemon.BellmanFord"],
    "boost": ["boost.kruskal_minimum_spanning_tree"],
    "jgrapht": ["jgrapht.DinicMFImpl", "jgrapht.DijkstraShortestPath", "jgrapht.ChinesePostman"],
}


def is_right(instance, reply):
    if reply.startswith("raised "):
        return False
    fields, right = read_plain(reply, instance)[0], tightcut.solve(instance)
    return fields.get("status", "optimal") == right.status and fields.get("value") == right.value


@pytest.mark.parametrize("name", SAMPLES)
def test_a_driver_answers_one_instance_after_another(name):
    """Compiling them all takes minutes, so that is left to the thorough run."""
    if (home := library(name)).version() is None:
        pytest.skip(f"{name} is not installed")
    home.build(home.calls if IS_THOROUGH else [c for c in home.calls if c.name in SAMPLES[name]])
    for solver in SAMPLES[name]:
        (call,) = (call for call in home.calls if call.name == solver)
        draws = TinyDraws(call.problem, 0, call.declaration)
        cases = (draws.draw() for _ in range(100))
        instances = [
            case.instance
            for case in cases
            if case and case.excess is None
            if all(x in range(-100, 101) for x in case.instance.amounts())
        ]
        asked = b"".join(request(call, fields_for(call.declaration, each)) for each in instances)
        answered = zip(instances, replies(home.driver(call), asked), strict=True)
        assert len(instances) >= 10
        assert [i for i, reply in answered if not is_right(i, reply)] == []
