cimport cython

from framework._engine.queues.base cimport CompiledQueue
from framework._engine.plan cimport Plan
from framework._graph.adjacency cimport Adjacency
from framework._native cimport hints, memory
from framework._native.arena cimport Arena
from framework._native.memory cimport IntPtr, BytePtr
from framework._engine.label_store cimport LabelStore

cdef Py_ssize_t _MESH_ROW, _VERTICES_IN_LAST_CACHE

cdef class CompiledReach:
    cdef Adjacency graph
    cdef CompiledQueue queue
    cdef IntPtr offsets, targets
    cdef Py_ssize_t work
    cdef bint calls_python, overlaps_misses

    cdef int open(self, Plan plan, graph) except -1
    cdef int attach(self, Adjacency graph, CompiledQueue queue) except -1
    cdef int skip_source(self, Py_ssize_t source) except -1
    cdef Py_ssize_t gather(self, Py_ssize_t vertex, Py_ssize_t step) except -1 nogil

cdef class CompiledNeighbours(CompiledReach):
    @cython.locals(start=Py_ssize_t, stop=Py_ssize_t, at=Py_ssize_t, count=Py_ssize_t, neighbour=Py_ssize_t,
                   batch=IntPtr, settled=BytePtr)
    cdef Py_ssize_t gather(self, Py_ssize_t vertex, Py_ssize_t step) except -1 nogil

    cdef inline void _prefetch_row(self, Py_ssize_t vertex) noexcept nogil

cdef class RowsLeftToQueue(CompiledReach):
    cdef Py_ssize_t gather(self, Py_ssize_t vertex, Py_ssize_t step) except -1 nogil

cdef class CompiledNonNeighbours(CompiledReach):
    cdef Arena owned
    cdef IntPtr waiting, adjacent_at
    cdef Py_ssize_t live

    cdef int open(self, Plan plan, graph) except -1

    @cython.locals(at=Py_ssize_t, count=Py_ssize_t, kept=Py_ssize_t, other=Py_ssize_t, is_open=Py_ssize_t)
    cdef Py_ssize_t gather(self, Py_ssize_t vertex, Py_ssize_t step) except -1 nogil

cdef class CustomReach(CompiledReach):
    cdef object reach, rule, subject, view
    cdef dict waiting
    cdef set sources
    cdef LabelStore labels

    cdef int open(self, Plan plan, graph) except -1
    cdef int skip_source(self, Py_ssize_t source) except -1

    @cython.locals(count=Py_ssize_t, target=Py_ssize_t)
    cdef Py_ssize_t gather(self, Py_ssize_t vertex, Py_ssize_t step) except -1 with gil
