import copy
import random

import chains
import pytest
from support import AppendsInPlace, SharesItsList

from framework import Append, Count, Definition, I, Neighbours, StrategyError
from framework._stepper import Stepper, UndoableStepper

SQUARE = {"a": ["b", "c"], "b": ["d"], "c": ["d"]}


class SharesButCopies(SharesItsList):
    def update(self, label, step, n):
        return [*label, step]


def state_of(stepper):
    return stepper.step, stepper.tied(), copy.deepcopy(stepper.labels), dict(stepper.parents)


@pytest.mark.parametrize("seed", range(24))
def test_undo_leaves_what_a_fresh_run_would(seed):
    rule, reach = chains.random_chain(seed)[0], list(chains.REACHES)[seed % 4]
    if seed % 3 == 0:
        rule = AppendsInPlace().then(rule)
    graph = (chains.random_digraph if reach.follows_arcs else chains.random_case)(seed, (6,))
    stepper, order, chance = UndoableStepper(graph, rule, reach), [], random.Random(seed)
    for _ in range(25):
        if order and (not stepper.labels or chance.random() < 0.4):
            order.pop()
            stepper.undo()
        else:
            order.append(chance.choice(list(stepper.labels)))
            stepper.number(order[-1])
        fresh = Stepper(graph, rule, reach)
        for vertex in order:
            fresh.number(vertex)
        assert state_of(stepper) == state_of(fresh)


@pytest.mark.parametrize("rule", [AppendsInPlace(), SharesButCopies(), Append(I)])
def test_vertices_share_no_label_that_changes(rule):
    assert Definition(rule).verify(SQUARE, "abdc")
    assert not Definition(rule).verify(SQUARE, "abcd")


@pytest.mark.parametrize("wrap", [lambda rule: rule, Count().then])
def test_changing_a_label_that_initial_shares_is_an_error(wrap):
    with pytest.raises(StrategyError, match="changed a label in place"):
        Definition(wrap(SharesItsList()), Neighbours()).verify(SQUARE, "abcd")
