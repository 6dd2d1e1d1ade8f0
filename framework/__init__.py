"""The lexsearch framework: one engine, and the strategies that make a search of it."""

from framework import _compat, extending
from framework._containers.base import Container, Frontier
from framework._containers.builtin import (
    Automatic,
    ExplicitLabels,
    IntegerHeap,
    MoveToFront,
    PartitionRefinement,
)
from framework._drawing import animate, draw
from framework._drawing.sketch import Sketch
from framework._files.errors import ReadError, ReadWarning
from framework._files.reading import FORMATS, read, read_all
from framework._graph.digraph import Digraph
from framework._graph.graph import Graph
from framework._graph.indices import Indices
from framework._native.mode import COMPILED
from framework._oracles.base import Oracle, Verdict
from framework._oracles.definition import Definition
from framework._oracles.four_point import FourPoint
from framework._reaches.base import Reach, Snapshot
from framework._reaches.builtin import LesserPaths, Neighbours, NonNeighbours, Successors
from framework._results.steps import Step, discovery_tree
from framework._results.traversal import Traversal
from framework._rules.base import GraphRule, LabelRule
from framework._rules.builtin import Append, Count, FewestLeft, Prepend, Ready
from framework._rules.composed import Cheapest, Fixed, Greatest, Least, Sum
from framework._rules.values import (
    DEGREE,
    IN_DEGREE,
    LABEL,
    N_MINUS_I,
    ONE,
    WEIGHT,
    Computed,
    Data,
    I,
    Target,
    maximum,
    minimum,
)
from framework._rules.visit import Visit
from framework._search import Search
from framework._shortlist import Shortlist
from framework._strategy import StrategyError
from framework._warnings import SearchWarning

__version__ = "0.4.0"

__all__ = [
    "COMPILED",
    "DEGREE",
    "FORMATS",
    "IN_DEGREE",
    "LABEL",
    "N_MINUS_I",
    "ONE",
    "WEIGHT",
    "Append",
    "Automatic",
    "Cheapest",
    "Computed",
    "Container",
    "Count",
    "Data",
    "Definition",
    "Digraph",
    "ExplicitLabels",
    "FewestLeft",
    "Fixed",
    "FourPoint",
    "Frontier",
    "Graph",
    "GraphRule",
    "Greatest",
    "I",
    "Indices",
    "IntegerHeap",
    "LabelRule",
    "Least",
    "LesserPaths",
    "MoveToFront",
    "Neighbours",
    "NonNeighbours",
    "Oracle",
    "PartitionRefinement",
    "Prepend",
    "Reach",
    "ReadError",
    "ReadWarning",
    "Ready",
    "Search",
    "SearchWarning",
    "Shortlist",
    "Sketch",
    "Snapshot",
    "Step",
    "StrategyError",
    "Successors",
    "Sum",
    "Target",
    "Traversal",
    "Verdict",
    "Visit",
    "animate",
    "discovery_tree",
    "draw",
    "maximum",
    "minimum",
    "read",
    "read_all",
]

extending.publish(__name__, moved=dict.fromkeys(_compat.MOVED_MODULES, (__name__,)))
type(I).__module__ = __name__
