cimport cython

from framework._native cimport memory
from framework._native.memory cimport IntPtr
from framework._oracles.referee cimport LinearCheck

cdef Py_ssize_t _RESIDENTS, _BELOW, _PARENT, _GREATEST, _NEXT, _NEWEST, _FIELDS

cdef class AppendCheck(LinearCheck):
    cdef IntPtr fields
    cdef Py_ssize_t nodes
    cdef bint newest_wins, staying_wins

    @cython.locals(node=Py_ssize_t)
    cdef Py_ssize_t greatest_state(self) noexcept nogil

    @cython.locals(node=Py_ssize_t, parent=Py_ssize_t)
    cdef void number(self, Py_ssize_t vertex) noexcept nogil

    @cython.locals(at=Py_ssize_t, vertex=Py_ssize_t, node=Py_ssize_t, child=Py_ssize_t, first_new=Py_ssize_t)
    cdef void update(self, Py_ssize_t count) noexcept nogil

    @cython.locals(child=Py_ssize_t)
    cdef inline Py_ssize_t _add_child(self, Py_ssize_t node) noexcept nogil

    cdef inline Py_ssize_t _get(self, Py_ssize_t node, Py_ssize_t field) noexcept nogil
    cdef inline void _set(self, Py_ssize_t node, Py_ssize_t field, Py_ssize_t value) noexcept nogil
    cdef inline void _add(self, Py_ssize_t node, Py_ssize_t field, Py_ssize_t value) noexcept nogil
