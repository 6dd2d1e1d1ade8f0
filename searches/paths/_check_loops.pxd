cimport cython

from framework.extending cimport loops

ctypedef const double[::1] Floats

ctypedef fused Numbers:
    Floats
    list

ctypedef fused Number:
    double
    object

cdef Py_ssize_t _LOOKAHEAD

@cython.final
cdef class Scan:
    cdef const int[::1] offsets, targets, vertices, parents
    cdef int[::1] step_of
    cdef Py_ssize_t spread
    cdef bint is_widest
    cdef readonly object shortcut, exit
    cdef readonly Py_ssize_t roots, unsupported
    cdef readonly bint repeats, is_sorted

    @cython.locals(at=Py_ssize_t)
    cdef int _number(self, Py_ssize_t size) except -1

    cpdef Py_ssize_t place_of(self, Py_ssize_t vertex) except -2
    cdef int _scan_lists(self, list weights, list distances) except -1
    cdef int _scan_floats(self, Floats weights, Floats distances) except -1

@cython.locals(offsets="const int[::1]", targets="const int[::1]", vertices="const int[::1]", parents="const int[::1]",
               step_of="int[::1]", is_supported="int[::1]", count=Py_ssize_t, spread=Py_ssize_t, is_widest=bint,
               at=Py_ssize_t, start=Py_ssize_t, stop=Py_ssize_t, arc=Py_ssize_t, place=Py_ssize_t)
cdef int _scan(Scan scan, Numbers weights, Numbers distances, Number offer, Number best_exit) except -1
