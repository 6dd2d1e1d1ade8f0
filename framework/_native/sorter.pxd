cimport cython

from framework._native cimport memory
from framework._native.arena cimport Arena
from framework._native.memory cimport IntPtr, Word, WordPtr

cdef Py_ssize_t _FEW, _DIGITS

@cython.final
cdef class Sorter:
    cdef IntPtr items, spare_items, starts
    cdef WordPtr keys, spare_keys

    @cython.locals(varying=Word, at=Py_ssize_t, shift=int)
    cdef void sort(self, Py_ssize_t count) noexcept nogil

    @cython.locals(end=Py_ssize_t, at=Py_ssize_t, item=int, key=Word)
    cdef void _insert(self, Py_ssize_t count) noexcept nogil

    @cython.locals(items=IntPtr, starts=IntPtr, keys=WordPtr, digit=Py_ssize_t, at=Py_ssize_t, place=int)
    cdef void _deal(self, Py_ssize_t count, int shift) noexcept nogil
