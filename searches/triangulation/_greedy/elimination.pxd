cimport cython

from searches.triangulation._greedy.heap cimport Heap, wide

cdef wide _WORK_PER_SIGNAL_CHECK

cdef class Elimination:
    cdef readonly object order
    cdef readonly wide width, fill, work
    cdef wide n, steps, breathed, stamp, used
    cdef const int[::1] offsets, targets, weights
    cdef int[::1] eliminated, near, pool
    cdef wide[::1] seen, start, stop, end
    cdef Heap heap

    @cython.locals(vertex=Py_ssize_t)
    cdef int _lay_out_rows(self) except -1
    @cython.final
    cdef inline int _append(self, int row, int entry) except -1
    @cython.final
    @cython.locals(larger="int[::1]", at=wide, size=wide)
    cdef int _relocate(self, int row, wide room) except -1
    @cython.final
    cdef inline int _spend(self, wide work) except -1
    @cython.final
    @cython.locals(promised=wide, at=wide)
    cdef bint _take(self, wide degree, wide max_fill) except -1
