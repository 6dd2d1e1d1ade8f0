cimport cython

@cython.final
cdef class Setting:
    cdef readonly object rule, reach, container
    cdef readonly tuple parts
    cdef readonly bint rises, by_degree, starts_alike, by_rows, is_fixed, is_told_by_parent, in_complement
    cdef readonly bint is_brief, keeps_labels, wants_first_parents, wants_best_parents
