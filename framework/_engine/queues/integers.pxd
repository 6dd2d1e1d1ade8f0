cimport cython

from framework._engine.queues.base cimport CompiledQueue
from framework._engine.plan cimport Plan
from framework._graph.adjacency cimport Adjacency
from framework._native cimport hints, memory
from framework._native.memory cimport IntPtr
from framework._native.tournament cimport Tournament

cdef class _DiscoveryQueue(CompiledQueue):
    cdef Py_ssize_t cursor

    cdef int _open(self, Py_ssize_t size) except -1
    cdef Py_ssize_t _take_unlabelled(self) except -1 nogil

    @cython.locals(at=Py_ssize_t)
    cdef void _settle_batch(self, Py_ssize_t count) noexcept nogil

cdef class FifoQueue(_DiscoveryQueue):
    cdef IntPtr fifo
    cdef Py_ssize_t start, end

    cdef int open(self, Plan plan, Py_ssize_t size, graph, ranked) except -1

    cdef Py_ssize_t take(self, Py_ssize_t vertex) except -1 nogil
    cdef Py_ssize_t pop(self) except -1 nogil

    @cython.locals(at=Py_ssize_t)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 nogil


cdef class LifoQueue(_DiscoveryQueue):
    cdef IntPtr stack
    cdef Py_ssize_t end

    cdef int open(self, Plan plan, Py_ssize_t size, graph, ranked) except -1

    cdef Py_ssize_t pop(self) except -1 nogil

    @cython.locals(at=Py_ssize_t)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 nogil

    @cython.locals(at=Py_ssize_t, kept=Py_ssize_t, vertex=Py_ssize_t)
    cdef void _compact(self) noexcept nogil

cdef class BitTreeQueue(_DiscoveryQueue):
    cdef IntPtr words
    cdef Py_ssize_t first, least

    cdef int open(self, Plan plan, Py_ssize_t size, graph, ranked) except -1

    @cython.locals(node=Py_ssize_t, vertex=Py_ssize_t)
    cdef Py_ssize_t pop(self) except -1 nogil

    @cython.locals(at=Py_ssize_t, node=Py_ssize_t, old=int)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 nogil

cdef Py_ssize_t _ROOT, _STACK_ROOM
cdef Py_ssize_t _parent(Py_ssize_t node) noexcept nogil
cdef Py_ssize_t _first_child(Py_ssize_t node) noexcept nogil
cdef int _bit(Py_ssize_t node) noexcept nogil

cdef class CountQueue(CompiledQueue):
    cdef Tournament counts
    cdef double increment
    cdef Py_ssize_t added

    cdef int open(self, Plan plan, Py_ssize_t size, graph, ranked) except -1

    @cython.locals(vertex=Py_ssize_t, index=Py_ssize_t)
    cdef int _start_from_degrees(self, Adjacency graph, ranked) except -1

    cdef Py_ssize_t leader(self) except -1 nogil

    @cython.locals(count=Py_ssize_t, vertex=Py_ssize_t)
    cdef Py_ssize_t list_ties(self) except -1

    @cython.locals(label=double)
    cdef Py_ssize_t take(self, Py_ssize_t vertex) except -1 nogil

    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 nogil
