"""Removes overlaps from a layout by repulsion: between vertices, and from edges."""

from __future__ import annotations

import math
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from framework._drawing.shapes import RADIUS

PointArray: TypeAlias = NDArray[np.complex128]
"""Each point is x + yj."""
_Lengths: TypeAlias = "NDArray[np.floating[Any]]"

LEAST_GAP = 2 * RADIUS + 0.16  # Room for the head of an arrow.
_EDGE_GAP = RADIUS + 0.12
_ROUNDS = 200
_TOLERANCE = 1e-3
_TINY = 1e-12  # Added to a divisor that may be 0.
_MAX_EDGES_PER_VERTEX = 3  # In a denser graph there is nowhere to go.
_MAX_PAIRS = 200_000
_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))


def least_distance(points: PointArray) -> float:
    return float(_differences(points)[1].min()) if len(points) > 1 else 1.0


def separate(points: PointArray) -> PointArray:
    """Return points that are `LEAST_GAP` apart, moving only those in a crowd if that will do."""
    if least_distance(points) > LEAST_GAP - _TOLERANCE:
        return points
    points = _jittered(points)
    for _ in range(5 * _ROUNDS):
        points = points + _vertex_repulsion(points, 1.05 * LEAST_GAP)
        if least_distance(points) >= LEAST_GAP:
            return points
    return points * LEAST_GAP / least_distance(points)


def loosen(points: PointArray, edges: NDArray[np.int_], gap: float, is_plane: bool) -> PointArray:
    """Push vertices toward `gap` apart, and off edges. A plane drawing gains no crossing."""
    is_sparse = 0 < len(edges) <= min(_MAX_EDGES_PER_VERTEX * len(points), _MAX_PAIRS / len(points))
    if not is_plane:
        points = _jittered(points)
    for _ in range(_ROUNDS if is_sparse or not is_plane else 0):
        moves = _vertex_repulsion(points, gap)
        if is_sparse:
            pushes, leeway = _edge_repulsion(points, edges)
            moves += pushes
            if is_plane:
                moves *= np.minimum(1, leeway / (abs(moves) + _TINY))
        if abs(moves).max() < _TOLERANCE:
            break
        points = points + moves
    if is_plane:
        points = points * max(1.0, LEAST_GAP / least_distance(points))
    return points


def _differences(points: PointArray) -> tuple[PointArray, _Lengths]:
    differences = points[:, None] - points
    distances = abs(differences)
    np.fill_diagonal(distances, np.inf)
    return differences, distances


def _jittered(points: PointArray) -> PointArray:
    """Nudge crowded points each its own way, so that a stack or a line of them can unfold."""
    is_crowded = _differences(points)[1].min(axis=1) < LEAST_GAP
    nudges: PointArray = is_crowded * 0.01 * np.exp(1j * _GOLDEN_ANGLE * np.arange(len(points)))
    return points + nudges


def _vertex_repulsion(points: PointArray, gap: float) -> PointArray:
    differences, distances = _differences(points)
    lack = np.maximum(gap - distances, 0)
    crowd = np.maximum(np.count_nonzero(lack, axis=1), 1)
    pushes = (differences * (lack / (distances + _TINY))).sum(axis=1)
    moves: PointArray = pushes / (2 * np.sqrt(crowd))
    return moves


def _edge_repulsion(points: PointArray, edges: NDArray[np.int_]) -> tuple[PointArray, _Lengths]:
    """Return the pushes between vertices and edges, and how far each can go and cross nothing."""
    starts, ways = points[edges[:, 0]], points[edges[:, 1]] - points[edges[:, 0]]
    offsets = points[:, None] - starts
    shares = np.clip((offsets / ways).real, 0, 1)
    away = offsets - shares * ways
    distances = abs(away)
    distances[edges.T, np.arange(len(edges))] = np.inf
    pushes = away * (np.maximum(_EDGE_GAP - distances, 0) / (distances + _TINY)) / 3
    moves, leeway = pushes.sum(axis=1), distances.min(axis=1)
    for ends, share in zip(edges.T, (1 - shares, shares), strict=True):
        np.subtract.at(moves, ends, (pushes * share).sum(axis=0))
        np.minimum.at(leeway, ends, distances.min(axis=0))
    return moves, 0.45 * leeway
