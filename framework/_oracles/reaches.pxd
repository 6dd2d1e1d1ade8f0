cimport cython

from framework._graph.adjacency cimport Adjacency
from framework._native cimport memory
from framework._native.arena cimport Arena
from framework._native.memory cimport IntPtr, BytePtr
from framework._oracles.expressions cimport CurrentStep
from framework._oracles.parts cimport OraclePart

cdef class OracleReach(Arena):
    cdef CurrentStep now
    cdef OraclePart labels
    cdef Adjacency graph
    cdef BytePtr numbered, closed
    cdef IntPtr seen_at

    cdef int open(self, CurrentStep now, OraclePart labels, parts, bint keeps_first) except -1
    cdef int _begin(self, parts, bint keeps_first) except -1

    @cython.locals(start=Py_ssize_t, stop=Py_ssize_t, count=Py_ssize_t, arc=Py_ssize_t, other=int)
    cdef Py_ssize_t gather(self) except -1

    cdef inline void _report(self, Py_ssize_t vertex, Py_ssize_t arc) noexcept

cdef class _NonNeighbours(OracleReach):
    cdef IntPtr waiting
    cdef Py_ssize_t length
    cdef bint reaches_once

    @cython.locals(vertex=Py_ssize_t)
    cdef int _begin(self, parts, bint keeps_first) except -1

    @cython.locals(vertex=Py_ssize_t, length=Py_ssize_t, arc=Py_ssize_t, at=Py_ssize_t, other=int, is_near=bint)
    cdef Py_ssize_t gather(self) except -1

cdef class _LesserPaths(OracleReach):
    cdef IntPtr by_label, spare, tier, unmet, first_waiting, next_waiting
    cdef BytePtr is_listed
    cdef Py_ssize_t length, ahead, work

    @cython.locals(size=Py_ssize_t, vertex=Py_ssize_t, starts_alike=bint)
    cdef int _begin(self, parts, bint keeps_first) except -1
    cdef inline void _add_to_list(self, Py_ssize_t vertex) noexcept

    @cython.locals(tiers=Py_ssize_t, tier=Py_ssize_t, inner=Py_ssize_t, at=Py_ssize_t)
    cdef Py_ssize_t gather(self) except -1

    @cython.locals(length=Py_ssize_t, at=Py_ssize_t, vertex=int, tiers=Py_ssize_t)
    cdef Py_ssize_t _sort_into_tiers(self) except -1

    @cython.locals(arc=Py_ssize_t, other=Py_ssize_t, tier=Py_ssize_t)
    cdef void _go_on_from(self, Py_ssize_t vertex, Py_ssize_t opened) noexcept
