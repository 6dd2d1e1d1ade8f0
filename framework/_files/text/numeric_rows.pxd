cimport cython

from framework._files.text.weights cimport WeightParser
from framework._native cimport loops

cdef class _Cursor:
    cdef readonly Py_ssize_t line
    cdef Py_ssize_t at, count
    cdef bytes data
    cdef object buffer
    cdef int[::1] found
    cdef WeightParser weights

    cdef int _start(self, bytes data) except -1
    cdef inline int _next_mark(self) except -1

    @cython.locals(value=cython.longlong, digit=int)
    cdef inline Py_ssize_t _take_vertex(self, Py_ssize_t most) except -1

@cython.final
cdef class PairLines(_Cursor):
    cdef object blocks, sink
    cdef Py_ssize_t rows, columns, shift
    cdef bytes marks
    cdef public bint only_bare

    @cython.locals(start=Py_ssize_t, taken=bint)
    cpdef str next_line(self)

    @cython.locals(row=Py_ssize_t, column=Py_ssize_t)
    cdef bint _take_pair(self) except -1

    @cython.locals(start=Py_ssize_t)
    cdef bint _take_weight(self, WeightParser weights, bint is_loop) except -1

@cython.final
cdef class MetisRows(_Cursor):
    cdef readonly object offsets, targets
    cdef readonly Py_ssize_t rows, loop_count
    cdef long long size, lead, stride

    @cython.locals(offsets="int[::1]", rows=Py_ssize_t, before=Py_ssize_t, first=int)
    cpdef feed(self, bytes data)

    @cython.locals(due=cython.longlong, before=Py_ssize_t, vertex=cython.longlong, start=Py_ssize_t)
    cdef int _take_row(self) except -1

@cython.locals(ends="int[::1]", count=Py_ssize_t, vertex=Py_ssize_t, at=Py_ssize_t)
cpdef ends_of(const int[::1] offsets, const int[::1] targets)
