cimport cython

from framework._native.memory cimport IntPtr

cdef Py_ssize_t _FEW, _MANY, _DIGITS

cdef Py_ssize_t spare_for(Py_ssize_t count) noexcept nogil

cdef int sort(IntPtr keys, Py_ssize_t start, Py_ssize_t stop, IntPtr spare) except -1 nogil

@cython.locals(at=Py_ssize_t, descents=int)
cdef bint _is_sorted(IntPtr keys, Py_ssize_t start, Py_ssize_t stop) noexcept nogil

@cython.locals(end=Py_ssize_t, at=Py_ssize_t, key=int, carried=int)
cdef void _insertion_sort(IntPtr keys, Py_ssize_t start, Py_ssize_t stop) noexcept nogil

@cython.locals(count=Py_ssize_t, at=Py_ssize_t, digit=Py_ssize_t, key=int, bits=int, shift=int)
cdef int _radix_sort(IntPtr keys, Py_ssize_t start, Py_ssize_t stop, IntPtr spare) except -1 nogil

cdef int _check_signals() except -1 with gil
