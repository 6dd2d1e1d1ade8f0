cimport cython

from framework._native cimport memory
from framework._native.memory cimport IntPtr
from framework._oracles.referee cimport LinearCheck

cdef Py_ssize_t _FEW

cdef class _KeyCheck(LinearCheck):
    cdef IntPtr holders
    cdef Py_ssize_t top, floor

    cdef int _open_keys(self, Py_ssize_t greatest) except -1
    cdef Py_ssize_t greatest_state(self) noexcept nogil
    cdef void number(self, Py_ssize_t vertex) noexcept nogil

    cdef inline void _rekey(self, Py_ssize_t vertex, Py_ssize_t key) noexcept nogil

cdef class PrependCheck(_KeyCheck):
    cdef IntPtr old, spare, starts
    cdef bint newest_wins

    @cython.locals(at=Py_ssize_t, other=Py_ssize_t, base=Py_ssize_t, lesser=int, key=int)
    cdef void update(self, Py_ssize_t count) noexcept nogil

    @cython.locals(at=Py_ssize_t, digit=Py_ssize_t, shift=int, vertex=int, greatest=int)
    cdef void _sort_reached(self, Py_ssize_t count) noexcept nogil

cdef class GreatestCheck(_KeyCheck):
    cdef Py_ssize_t slope

    @cython.locals(at=Py_ssize_t, key=Py_ssize_t)
    cdef void update(self, Py_ssize_t count) noexcept nogil

cdef class CountCheck(_KeyCheck):
    cdef Py_ssize_t increment

    @cython.locals(vertex=Py_ssize_t, degree=Py_ssize_t)
    cdef void _start(self, bint by_degree) noexcept

    @cython.locals(at=Py_ssize_t)
    cdef void update(self, Py_ssize_t count) noexcept nogil
