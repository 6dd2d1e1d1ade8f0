cimport cython

from framework._native cimport loops

cdef long long _EXACT

cdef class _Store:
    cdef readonly object reals, least, greatest
    cdef readonly bint is_whole
    cdef const double[::1] view
    cdef tuple exact
    cdef Py_ssize_t size

    cdef int _keep(self, reals, bint is_whole, double least, double greatest) except -1
    cdef bint _copy_array(self, values) except -1

    @cython.locals(reals="double[::1]", at=Py_ssize_t, ints=Py_ssize_t, floats=Py_ssize_t, has_huge=bint,
                   real=double, int_sum=double, least=double, greatest=double)
    cdef int _pack(self, list items, name) except -1

    @cython.locals(reals="double[::1]", at=Py_ssize_t, real=double, least=double, greatest=double, taken=_Store)
    cpdef take(self, const int[::1] places)

cdef _checked(value, name, Py_ssize_t at)
