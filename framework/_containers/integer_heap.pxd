cimport cython

from framework._containers.kernel cimport Kernel

cdef long long _LOW_BITS

cdef class IntegerHeapKernel(Kernel):
    cdef long long[::1] keys
    cdef int[::1] place
    cdef long long increment, base, slope
    cdef Py_ssize_t live, cursor

    @cython.locals(vertex=Py_ssize_t, place=Py_ssize_t, child=Py_ssize_t, last=cython.longlong)
    cdef Py_ssize_t pop(self) except -1

    @cython.locals(at=Py_ssize_t, vertex=Py_ssize_t, place=Py_ssize_t,
                   floor=cython.longlong, old=cython.longlong, label=cython.longlong)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1

    cdef inline int _rise(self, long long key, Py_ssize_t place) except -1
    cdef inline int _put(self, long long key, Py_ssize_t place) except -1
