cimport cython

from framework._engine.queues.base cimport CompiledQueue
from framework._engine.plan cimport Setting
from framework._graph.adjacency cimport Adjacency
from framework._native cimport memory
from framework._native.tournament cimport Tournament
from framework._native.memory cimport IntPtr, FloatPtr

cdef class CountQueue(CompiledQueue):
    cdef Tournament counts
    cdef double increment
    cdef FloatPtr taken
    cdef Py_ssize_t counted
    cdef bint keeps_labels

    cdef int open(self, Setting setting, Py_ssize_t size, graph, ranked) except -1

    @cython.locals(vertex=Py_ssize_t, index=Py_ssize_t)
    cdef int _start_from_degrees(self, Adjacency graph, ranked) except -1

    cdef Py_ssize_t leader(self) except -1 nogil

    @cython.locals(count=Py_ssize_t, vertex=Py_ssize_t)
    cdef Py_ssize_t list_ties(self) except -1

    cdef Py_ssize_t take(self, Py_ssize_t vertex) except -1 nogil

    @cython.locals(at=Py_ssize_t)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 nogil

    @cython.locals(at=Py_ssize_t)
    cdef list labels(self, Py_ssize_t start, Py_ssize_t stop)
