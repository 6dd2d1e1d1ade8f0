cimport cython

from framework._engine.queues.base cimport CompiledQueue
from framework._engine.plan cimport Setting
from framework._native cimport memory
from framework._native.memory cimport IntPtr

cdef class FrontierQueue(CompiledQueue):
    cdef object frontier, doing
    cdef bytearray popped
    cdef IntPtr order
    cdef bint starts_alike, tells_labels

    cdef int open(self, Setting setting, Py_ssize_t size, graph, ranked) except -1

    cdef Py_ssize_t pop(self) except -1 with gil
    cdef Py_ssize_t take(self, Py_ssize_t vertex) except -1 with gil
    cdef Py_ssize_t _taken(self, Py_ssize_t vertex) except -1

    @cython.locals(at=Py_ssize_t)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 with gil

    @cython.locals(at=Py_ssize_t)
    cdef list labels(self, Py_ssize_t start, Py_ssize_t stop)

@cython.final
cdef class Guard:
    cdef CompiledQueue queue
    cdef bytearray popped
    cdef Py_ssize_t pops, updated
    cdef bint is_busy
