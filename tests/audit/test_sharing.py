"""How an audit shares out its instances and its time."""

import pytest

from tightcut._audit.budget import Budget
from tightcut._audit.stock import Stock
from tightcut._audit.subjects import Subject
from tightcut.solvers.declaration import Declaration
from tightcut.solvers.ranges import first_excess

SIMPLE = Declaration(simple=True, integers=True)


def first(stock, lane, declared, count=80):
    draw = stock.lane(lane, declared)
    return [draw() for _ in range(count)]


def test_functions_share_the_cases_that_suit_both_and_get_others_that_fit():
    stock = Stock("matching", 0)
    wide, narrow = first(stock, 0, Declaration(numbers="mixed")), first(stock, 0, SIMPLE)
    assert 10 < sum(one is other for one, other in zip(wide, narrow, strict=True)) < 80
    assert all(first_excess(SIMPLE, case.instance) is None for case in narrow)


def test_what_a_function_meets_depends_only_on_its_seed_and_lane():
    def met(stock, lane):
        return [case.instance for case in first(stock, lane, SIMPLE)]

    first(used := Stock("matching", 0), 0, Declaration(bipartite=True), 30)
    assert met(used, 0) == met(Stock("matching", 0), 0)
    assert met(used, 1) != met(used, 0) != met(Stock("matching", 1), 0)


def subjects(problem, functions, variants=1):
    return [
        Subject("lib", f"f{k}", f"f{k} {v}", problem, f"f{k}-{v}")
        for k in range(functions)
        for v in range(variants)
    ]


@pytest.mark.parametrize("overhead", [1, 1.4, 1.8])
def test_an_audit_ends_on_time_whatever_its_shrinking_costs(overhead):
    queues, now = [subjects(f"p{k}", 3 * k + 1, variants=2) for k in range(10)], [0.0]
    budget = Budget([each for queue in queues for each in queue], None, 1, lambda: now[0])
    for queue in queues:
        for subject in queue:
            now[0] += overhead * budget.take(subject, queue)
    assert 95 < now[0] < 125


def test_variants_share_the_seconds_of_their_function():
    queue = subjects("p", 2, variants=4)
    assert Budget(queue, 6, 2).take(queue[0], queue) == 1.5
