cimport cython

from framework._containers.kernel cimport Kernel

cdef class LabelKernel(Kernel):
    cdef list labels, enlisted
    cdef object relabel, less
    cdef int[::1] place
    cdef Py_ssize_t cursor

    @cython.locals(vertex=Py_ssize_t)
    cdef Py_ssize_t pop(self) except -1

    @cython.locals(at=Py_ssize_t, vertex=Py_ssize_t)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1

    cdef int _enlist_next_untouched(self) except -1
    cdef int _file(self, Py_ssize_t vertex) except -1
    cdef Py_ssize_t _take(self) except -1

cdef class LabelHeapKernel(LabelKernel):
    cdef int _file(self, Py_ssize_t vertex) except -1
    cdef Py_ssize_t _take(self) except -1

    @cython.locals(start=Py_ssize_t, count=Py_ssize_t, child=Py_ssize_t)
    cdef int _sift(self, Py_ssize_t vertex, Py_ssize_t at) except -1

    cdef bint _precedes(self, Py_ssize_t one, Py_ssize_t other) except -1
    cdef int _put(self, Py_ssize_t vertex, Py_ssize_t at) except -1

cdef class LabelScanKernel(LabelKernel):
    cdef int _file(self, Py_ssize_t vertex) except -1

    @cython.locals(at=Py_ssize_t, vertex=Py_ssize_t)
    cdef Py_ssize_t _take(self) except -1

    @cython.locals(rival=Py_ssize_t)
    cdef bint _is_beaten(self, Py_ssize_t vertex) except -1
