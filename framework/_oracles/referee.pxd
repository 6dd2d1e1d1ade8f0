cimport cython

from framework._graph.adjacency cimport Adjacency
from framework._native cimport hints, memory
from framework._native.job cimport Job
from framework._native.arena cimport Arena
from framework._native.memory cimport IntPtr

cdef Py_ssize_t _WORK_PER_SIGNAL_CHECK
cdef int _NUMBERED

cdef class LinearCheck(Job):
    cdef Arena owned
    cdef object order_buffer
    cdef Adjacency graph
    cdef IntPtr order, state, reached
    cdef Py_ssize_t size, most_updates, done
    cdef bint is_forced, has_fault

    cdef int _open(self, graph, order, bint is_forced) except -1

    @cython.locals(at=Py_ssize_t, best=Py_ssize_t)
    cpdef object first_fault(self)

    @cython.locals(spent=Py_ssize_t, vertex=Py_ssize_t, other=int, at=Py_ssize_t, count=Py_ssize_t,
                   start=Py_ssize_t, stop=Py_ssize_t)
    cdef int work(self) except -1 nogil

    cdef void number(self, Py_ssize_t vertex) noexcept nogil
    cdef void update(self, Py_ssize_t count) noexcept nogil
    cdef Py_ssize_t greatest_state(self) noexcept nogil
