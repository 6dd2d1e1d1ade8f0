cimport cython

from framework.extending cimport loops

cdef int _NONE, _UNPLACED, _PLACED, _JOINED

@cython.final
cdef class CotreeBuilder:
    cdef const int[::1] offsets, targets
    cdef unsigned char[::1] under_join, state
    cdef int[::1] parent, sibling, union_child, join_child, leaves, place
    cdef int n, placed, joined

    @cython.locals(enclosing="int[::1]", children="int[::1]", at=int, outer=int, vertex=int,
                   parent=int)
    cpdef add_sweep(self, const int[::1] order, const int[::1] slices, bint of_complement)

    @cython.locals(nodes=list, family=list, stack="int[::1]", stack_start="int[::1]", height=int,
                   vertex=int, child=int, at=int, is_join=int)
    cpdef nodes(self, vertices)

    @cython.locals(apart=int, joined=int)
    cdef int _next_child(self, int vertex) noexcept

    @cython.locals(joined=int, unexpected=int, state=int, arc=Py_ssize_t)
    cdef bint _add_leaf(self, int vertex) except -1

    @cython.locals(start=int, stop=int, at=int)
    cdef void _mark_before(self, int child, int state) noexcept

    @cython.locals(arc=Py_ssize_t, stop=Py_ssize_t)
    cdef bint _has_edge(self, int one, int other) noexcept

    cdef inline int _degree(self, int vertex) noexcept
