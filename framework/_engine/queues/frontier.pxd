cimport cython

from framework._engine.queues.base cimport CompiledQueue
from framework._engine.plan cimport Plan
from framework._engine.history cimport History
from framework._engine.label_store cimport LabelStore

cdef class FrontierQueue(CompiledQueue):
    cdef object frontier, doing
    cdef bytearray popped
    cdef LabelStore store
    cdef bint starts_alike, tells_labels

    cdef int open(self, Plan plan, Py_ssize_t size, graph, ranked) except -1
    cdef int _prepare_labels(self, Plan plan, graph, ranked, History history) except -1

    cdef Py_ssize_t pop(self) except -1 with gil
    cdef Py_ssize_t take(self, Py_ssize_t vertex) except -1 with gil
    cdef Py_ssize_t _taken(self, Py_ssize_t vertex) except -1

    @cython.locals(at=Py_ssize_t)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 with gil


@cython.final
cdef class CheckedQueue:
    cdef CompiledQueue queue
    cdef bytearray popped
    cdef Py_ssize_t pops, updated
    cdef bint is_busy
