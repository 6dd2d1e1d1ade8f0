import math
import pickle

import pytest
from pictured import arrows, discs, texts
from support import GRID

from framework import (
    LABEL,
    N_MINUS_I,
    WEIGHT,
    Append,
    Cheapest,
    Computed,
    Graph,
    Greatest,
    Search,
    Target,
    animate,
    draw,
    minimum,
)
from framework._drawing.palette import Palette
from searches import bfs, dfs, dijkstra

POSITIONS = {cell: (cell % 3, cell // 3) for cell in GRID}


def shown(figure):
    """The tinted cells, the arrows, and all the text."""
    (axes,) = figure.axes
    side = max(disc.center[0] for disc in discs(axes)) / 2

    def cell_at(point):
        return round(point[0] / side) + 3 * round(point[1] / side)

    tints = {}
    for colour in ("purple", "orange", "grey", "red", "blue", "green"):
        for disc in discs(axes):
            if disc.get_facecolor()[:3] == pytest.approx(Palette().fill(colour)):
                tints.setdefault(colour, set()).add(cell_at(disc.center))
    pairs = [tuple(map(cell_at, ends)) for ends in arrows(axes)]
    return tints, pairs, " ".join(texts(axes)).replace("\n", " ")


def test_a_traversal_shows_its_sources_target_parents_and_the_rest():
    found = pickle.loads(pickle.dumps(bfs.traverse(GRID, 0, 1, 8, target=4)))
    tints, pairs, text = shown(draw(GRID, found, positions=POSITIONS))
    assert tints == {"purple": {0, 1, 8}, "orange": {4}, "grey": {5, 6, 7}}
    assert pairs == [(3, 0), (2, 1), (4, 1)]
    assert "Rejected" not in text
    assert len(draw(GRID, [found, dfs], source=4).axes) == 2


def test_a_rejected_traversal_is_marked():
    found = bfs.traverse(GRID, 0, max_depth=1)
    found.parents[2] = 1
    tints, pairs, text = shown(draw(GRID, found, positions=POSITIONS))
    assert (tints["red"], pairs) == ({3}, [(1, 0), (3, 1)])
    assert "Rejected: parents[2] is 1, and should be 0" in text

    found = dijkstra.traverse(GRID, 0, target=1)
    weighted = GRID.with_weights(lambda u, v: 0.1 + 0.2 if v == 1 else 0.3)
    for figure in (
        draw(weighted, found, positions=POSITIONS),
        animate(weighted, found, positions=POSITIONS)[-1],
    ):
        tints, _, text = shown(figure)
        assert (tints["red"], tints["blue"]) == ({1}, {3})
        assert "has label 0.30000000000000004, but vertex 3 (blue) has 0.3" in text


def test_an_animation_takes_the_sources_and_ends_with_the_traversal():
    frames = animate(GRID, bfs.traverse(GRID, 0, 8, max_depth=1), positions=POSITIONS)
    assert len(frames) == 7
    tints, _, text = shown(frames[1])
    assert tints == {"orange": {0}, "green": {8}}
    assert "vertex 8 is the next source" in text
    tints, _, text = shown(frames[-1])
    assert tints == {"purple": {0, 8}, "orange": {7}, "grey": {2, 4, 6}}
    assert "the traversal ends here" in text


def test_composed_labels_read_well():
    weights = [1 / 3, 1234567.0, math.inf, 0.3, 0.1 + 0.2]
    star = Graph.from_edges([(0, v, w) for v, w in enumerate(weights, 1)], range(7), weight=True)
    search = Search(Cheapest(LABEL + WEIGHT).then(Append(N_MINUS_I)))
    written = texts(animate(star, search)[1].axes[0])
    firsts = ["0.3", "0.30000000000000004", "0.333333", "1234567", "∞"]
    table = [text for text in written if text.startswith("(")]
    assert table == [*(f"({first}, (6,))" for first in firsts), "(None, ())"]


def test_refusals():
    found = bfs.traverse(GRID, 0)
    with pytest.raises(ValueError, match="drawn as it is"):
        draw(GRID, found, source=4)
    with pytest.raises(ValueError, match="not one of this graph"):
        animate({0: [1]}, found)


def test_several_targets_and_a_cutoff_are_shown():
    found = dijkstra.traverse(GRID, 0, targets=[1, 4, 8], cutoff=2)
    tints, _, text = shown(draw(GRID, found, positions=POSITIONS))
    assert tints == {"purple": {0}, "orange": {1, 4}, "grey": {5, 7, 8}}
    assert "Orange: a target." in text
    assert "The cutoff is 2." in text
    text = shown(animate(GRID, found, positions=POSITIONS)[-1])[2]
    assert "the traversal ends here" in text
    assert "The cutoff is 2." in text


@pytest.mark.parametrize(
    "rule",
    [
        Greatest(minimum(LABEL, WEIGHT), root=math.inf),
        Cheapest(LABEL + WEIGHT + Target(Computed(abs)) - Computed(abs), root=Computed(abs)),
    ],
    ids=["widest", "A*"],
)
def test_the_rules_of_best_paths_are_drawn(rule):
    graph, search = GRID.with_weights(lambda u, v: (u + v) % 4 + 1), Search(rule)
    found = search.traverse(graph, 0)
    right = list(zip(found.order, found.parents, strict=True))[1:]
    for figure in (
        draw(graph, search, 0, positions=POSITIONS),
        animate(graph, found, positions=POSITIONS)[-1],
    ):
        _, pairs, text = shown(figure)
        assert (pairs, "Rejected" in text) == (right, False)
