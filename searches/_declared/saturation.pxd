cimport cython

from framework.extending cimport queues

ctypedef unsigned long long Word

cdef double _ONE_COLOUR

cdef class Saturations:
    cdef const int[::1] offsets, ranked
    cdef Word[::1] low_colours
    cdef list planes
    cdef Py_ssize_t size, colour
    cdef queues.Tournament queue

    @cython.locals(index=Py_ssize_t)
    cpdef Py_ssize_t degree(self, Py_ssize_t vertex) except -1

    cdef inline Py_ssize_t _checked(self, Py_ssize_t vertex) except -1
    cdef object _plane(self, Py_ssize_t number)

    @cython.locals(vertex=Py_ssize_t)
    cpdef Py_ssize_t pop(self) except -1

    @cython.locals(seen=Word)
    cpdef take(self, Py_ssize_t vertex)

    @cython.locals(plane="unsigned long long[::1]", bit=Word, vertex=Py_ssize_t)
    cpdef update(self, neighbours, step)
