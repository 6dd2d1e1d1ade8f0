cimport cython

from framework._engine.plan cimport Setting
from framework._native cimport memory
from framework._native.arena cimport Arena
from framework._native.memory cimport IntPtr, BytePtr

cdef Py_ssize_t _CACHED_VERTICES

cdef class CompiledQueue(Arena):
    cdef readonly Py_ssize_t size
    cdef IntPtr batch, records
    cdef BytePtr settled
    cdef Py_ssize_t unsettled, soon, later
    cdef bint is_native, prefetches, is_depth_first, breaks_ties_by_rank

    cdef int open(self, Setting setting, Py_ssize_t size, graph, ranked) except -1
    cdef int _allocate(self, Py_ssize_t size) except -1

    cdef void settle(self, Py_ssize_t vertex) noexcept nogil
    cdef Py_ssize_t offer(self, Py_ssize_t vertex, Py_ssize_t count) noexcept nogil

    cdef Py_ssize_t pop(self) except -1 nogil
    cdef Py_ssize_t take(self, Py_ssize_t vertex) except -1 nogil
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 nogil
    cdef Py_ssize_t leader(self) except -1 nogil
    cdef Py_ssize_t list_ties(self) except -1
    cdef list labels(self, Py_ssize_t start, Py_ssize_t stop)
    cdef bint copy_parents(self, IntPtr parents, Py_ssize_t start, Py_ssize_t stop) except -1

@cython.locals(queue=CompiledQueue)
cpdef CompiledQueue opened(type kind, Setting setting, Py_ssize_t size, graph, ranked)
