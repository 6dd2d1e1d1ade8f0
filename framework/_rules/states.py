"""What the rest of a search depends on, part by part. Counting orderings relies on this.

Two prefixes that hold the same vertices, and agree in what each part adds, have the same
completions. That holds along edges or arcs, and in the complement.
"""

from __future__ import annotations

import enum

from framework._rules.base import LabelRule
from framework._rules.parts import Operation, Part, read_by
from framework._rules.values import LABEL, N_MINUS_I, Data, Expression, I, Value


class State(enum.Enum):
    """What a part adds to the set of numbered vertices, to make the state of a search."""

    NOTHING = "its labels follow from the set"
    ROUNDING = "nothing if its labels are ints, but the labels if a sum may round"
    RANKS = "the order of its labels, and who has none yet"
    # Under `Append(I)`, one label is a prefix of another exactly if it is no greater, and all the
    # vertices that reached the one also reached the other. So the set and the ranks tell that.
    PREFIXES = "the ranks, and which labels are prefixes of which"
    LABELS = "the labels themselves"


def state_of(part: Part) -> State:
    if part.rule.ignores_order or part.operation is Operation.FIXED:
        return State.NOTHING
    if not is_familiar(part):
        return State.LABELS
    if part.operation is Operation.APPEND and part.value is I:
        return State.PREFIXES
    if part.value in (I, N_MINUS_I) and part.operation is not Operation.SUM and not part.start:
        return State.RANKS
    if {I, N_MINUS_I, LABEL}.intersection(read_by((part,))):
        return State.LABELS
    return State.ROUNDING if part.operation is Operation.SUM else State.NOTHING


def tells_twins_apart(part: Part) -> bool:
    """Say whether a part may see more of a vertex than its edges, their weights and its data."""
    return not isinstance(part.rule, LabelRule) if part.is_custom else not is_familiar(part)


def is_familiar(part: Part) -> bool:
    """Say whether the reasoning here covers all that a part reads. Otherwise, assume the worst."""
    plain = Part(part.rule, part.operation, part.value, part.start, is_least=part.is_least)
    atoms = (atom for atom in read_by((part,)) if isinstance(atom, Expression))
    return not part.is_custom and part == plain and all(isinstance(a, (Value, Data)) for a in atoms)
