cimport cython

from framework.extending cimport loops
from searches.comparability._refinement cimport Refinement

cdef int _NONE, _COMPARABLE, _LEAF, _UNION, _JOIN, _PRIME
cdef tuple _KINDS

@cython.final
cdef class Decomposer:
    cdef Refinement parts
    cdef int[::1] size, middle, top, seen_by, parent
    cdef unsigned char[::1] kind
    cdef int n, count, apart_end, joined_end

    @cython.locals(centre=int)
    cpdef list nodes(self, vertices)

    @cython.locals(parts=Refinement, start=int, middle=int, stop=int, low=int, high=int, rest=int,
                   end=int, arc=Py_ssize_t)
    cdef void _refine(self, int centre) except *

    @cython.locals(at=int)
    cdef void _split_by_rows(self, int low, int high, int start, int stop) except *

    @cython.locals(ordering="int[::1]", node=int, apart=int, joined=int, middle=int, stop=int,
                   kind=int, part=int, tried=int)
    cdef int _build_spine(self, int centre) except -1

    @cython.locals(parts=Refinement, apart_end=int, joined_end=int, farthest=int, seen=int, at=int,
                   arc=Py_ssize_t)
    cdef bint _widens(self, int vertex, int middle, int stop) except -1

    @cython.locals(first="int[::1]", last="int[::1]", sibling="int[::1]", index="int[::1]",
                   leaf=int, node=int, child=int, nodes=list, children=list)
    cdef list _postorder(self, vertices)
