cimport cython

from framework._engine.queues.base cimport CompiledQueue
from framework._engine.plan cimport Setting
from framework._native cimport hints, memory
from framework._native.memory cimport IntPtr

cdef Py_ssize_t _LOOKAHEAD

cdef class _DiscoveryQueue(CompiledQueue):
    cdef Py_ssize_t cursor

    cdef int _open(self, Py_ssize_t size) except -1
    cdef Py_ssize_t _take_unlabelled(self) except -1 nogil

    @cython.locals(at=Py_ssize_t)
    cdef void _settle_batch(self, Py_ssize_t count) noexcept nogil

cdef class FifoQueue(_DiscoveryQueue):
    cdef IntPtr line, finders
    cdef Py_ssize_t start, end
    cdef bint keeps_finders

    cdef int open(self, Setting setting, Py_ssize_t size, graph, ranked) except -1

    cdef Py_ssize_t take(self, Py_ssize_t vertex) except -1 nogil
    cdef Py_ssize_t pop(self) except -1 nogil

    @cython.locals(at=Py_ssize_t)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 nogil

    @cython.locals(at=Py_ssize_t)
    cdef bint copy_parents(self, IntPtr parents, Py_ssize_t start, Py_ssize_t stop) except -1

cdef class LifoQueue(_DiscoveryQueue):
    cdef IntPtr line
    cdef Py_ssize_t end

    cdef int open(self, Setting setting, Py_ssize_t size, graph, ranked) except -1

    cdef Py_ssize_t pop(self) except -1 nogil

    @cython.locals(at=Py_ssize_t)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 nogil

    @cython.locals(at=Py_ssize_t, kept=Py_ssize_t, vertex=Py_ssize_t)
    cdef void _compact(self) noexcept nogil

cdef class BitTreeQueue(_DiscoveryQueue):
    cdef IntPtr words
    cdef Py_ssize_t first, least

    cdef int open(self, Setting setting, Py_ssize_t size, graph, ranked) except -1

    @cython.locals(node=Py_ssize_t, vertex=Py_ssize_t)
    cdef Py_ssize_t pop(self) except -1 nogil

    @cython.locals(at=Py_ssize_t, node=Py_ssize_t, old=int)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 nogil

cdef Py_ssize_t _ROOT
cdef Py_ssize_t _parent(Py_ssize_t node) noexcept nogil
cdef Py_ssize_t _first_child(Py_ssize_t node) noexcept nogil
cdef int _bit(Py_ssize_t node) noexcept nogil
