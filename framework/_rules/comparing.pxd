cpdef bint is_plainly_less(a, b) except -1
cpdef bint is_less_in_total(a, b) except -1

cpdef bint is_immutable(label) except -1

cdef class SetWatch:
    cdef object less
    cdef list met, above

    cpdef see(self, label)

cdef class SharedLabelWatch:
    cdef list copies

    cpdef check(self, Py_ssize_t step, Py_ssize_t last)
