"""The searches that lexsearch declares, and what is built on them."""

from framework import extending
from searches import (
    chordal,
    cocomparability,
    cograph,
    comparability,
    dag,
    interval,
    modular,
    paths,
    permutation,
    proper_interval,
    triangulation,
)
from searches._classes.catalogue import CLASSES
from searches._classes.result import Recognition
from searches._compat import MOVED as _MOVED
from searches._declared.catalogue import SEARCHES, classify
from searches._declared.classic import (
    BFS,
    DFS,
    MCS,
    MNS,
    GenericSearch,
    bfs,
    dfs,
    generic,
    mcs,
    mns,
)
from searches._declared.colouring import DSATUR, dsatur
from searches._declared.greedy import (
    CuthillMcKee,
    Degeneracy,
    Dijkstra,
    MaxAdjacency,
    Prim,
    cuthill_mckee,
    degeneracy,
    dijkstra,
    max_adjacency,
    prim,
)
from searches._declared.lesser_paths import MCSM, LexM, lex_m, mcs_m
from searches._declared.lexicographic import (
    LexBFS,
    LexDFS,
    LexDOWN,
    LexUP,
    lex_bfs,
    lex_dfs,
    lex_down,
    lex_up,
)
from searches._pictures import draw_answer
from searches._research.slices import slices
from searches._research.survey import SurveyError, SurveyResult, survey
from searches._research.sweeps import SweepCycle, sweep, sweep_cycle, sweeps

__all__ = [
    "BFS",
    "CLASSES",
    "DFS",
    "DSATUR",
    "MCS",
    "MCSM",
    "MNS",
    "SEARCHES",
    "CuthillMcKee",
    "Degeneracy",
    "Dijkstra",
    "GenericSearch",
    "LexBFS",
    "LexDFS",
    "LexDOWN",
    "LexM",
    "LexUP",
    "MaxAdjacency",
    "Prim",
    "Recognition",
    "SurveyError",
    "SurveyResult",
    "SweepCycle",
    "bfs",
    "chordal",
    "classify",
    "cocomparability",
    "cograph",
    "comparability",
    "cuthill_mckee",
    "dag",
    "degeneracy",
    "dfs",
    "dijkstra",
    "draw_answer",
    "dsatur",
    "generic",
    "interval",
    "lex_bfs",
    "lex_dfs",
    "lex_down",
    "lex_m",
    "lex_up",
    "max_adjacency",
    "mcs",
    "mcs_m",
    "mns",
    "modular",
    "paths",
    "permutation",
    "prim",
    "proper_interval",
    "slices",
    "survey",
    "sweep",
    "sweep_cycle",
    "sweeps",
    "triangulation",
]

extending.publish(__name__, moved=_MOVED)
