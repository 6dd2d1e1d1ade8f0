cimport cython

from framework.extending cimport loops

cdef double _INFINITY

@cython.locals(estimates=Estimates)
cpdef current_estimate(vertex)

@cython.final
cdef class Estimates:
    cdef object function
    cdef dict known

    cpdef of(self, vertex)

    @cython.locals(offsets="const int[::1]", targets="const int[::1]", distances=list, are_ints=bint, at=Py_ssize_t,
                   vertex=int, parent=Py_ssize_t, tail=Py_ssize_t, arc=Py_ssize_t)
    cpdef list checked_distances(self, graph, const int[::1] vertices, const int[::1] parents)

cdef bint _is_no_rounding(here, weight, there) except -1
