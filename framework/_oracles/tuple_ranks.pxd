cimport cython

@cython.final
cdef class TupleRanks:
    cdef int[::1] parent, outcome, first_of_step, rank
    cdef Py_ssize_t size, nodes, replayed

    @cython.locals(node_of="int[::1]", newest_child="int[::1]", nodes=Py_ssize_t, updates=Py_ssize_t,
                   taken=Py_ssize_t, at=Py_ssize_t, vertex=Py_ssize_t, old=Py_ssize_t)
    cdef int _grow(self, const int[::1] offsets, const int[::1] targets) except -1

    @cython.locals(descendants="int[::1]", handed_out="int[::1]", node=Py_ssize_t, parent=Py_ssize_t,
                   lesser=Py_ssize_t)
    cdef int _rank_appended(self, bint later_is_greater) except -1

    @cython.locals(taken=Py_ssize_t, start=Py_ssize_t, stop=Py_ssize_t, rank=Py_ssize_t, node=Py_ssize_t,
                   keys=list, key=cython.longlong)
    cdef int _rank_prepended(self, bint later_is_greater) except -1
