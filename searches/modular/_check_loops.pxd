cimport cython

from framework.extending cimport loops

cdef int _NONE, _FIRST_PIVOTS, _NON_NEIGHBOUR, _NEIGHBOUR, _SHARED, _IN_MODULE

@cython.final
cdef class PrimalityTest:
    cdef const int[::1] offsets, targets
    cdef int[::1] members, where, start, stop, marked, touched, worklist, cell
    cdef int[::1] outsiders, last_edge, edge_source, previous_edge
    cdef int cells, pending, touches

    @cython.locals(one=int, two=int, at=int)
    cdef pair_in_a_module(self, int[::1] vertices, int count)

    @cython.locals(at=int, vertex=int)
    cdef _inseparable(self, int[::1] vertices, int count, int alone)

    @cython.locals(start=int, stop=int, edges=int, edge=int, outsiders=int, at=int, vertex=int,
                   other=int, arc=Py_ssize_t)
    cdef void _refine_by_cell(self, int cell) except *

    @cython.locals(cell=int, arc=Py_ssize_t)
    cdef void _pivot(self, int vertex) except *

    @cython.locals(cell=int, old=int, new=int, other=int)
    cdef inline void _mark(self, int vertex) noexcept

    @cython.locals(turn=int, cell=int, new=int, start=int, stop=int, cut=int, at=int)
    cdef void _split(self) noexcept

    @cython.locals(state="int[::1]", queue="int[::1]", near="int[::1]", at=int, nearby=int,
                   done=int, size=int, vertex=int, other=int, arc=Py_ssize_t)
    cdef int _closure(self, int count, int one, int two) except -1

@cython.final
cdef class TreeChecker:
    cdef const int[::1] offsets, targets
    cdef int[::1] children, bounds, size, start, representative, place, seen, quotient, in_quotient_of
    cdef PrimalityTest primality
    cdef object names
    cdef list nodes, kinds
    cdef readonly list leaves
    cdef int count

    @cython.locals(is_child="unsigned char[::1]", used=int, node=int, child=Py_ssize_t, least=int)
    cpdef shape_fault(self)

    @cython.locals(left=int, node=int, place=int, at=int)
    cpdef module_fault(self, const int[::1] leaves)

    @cython.locals(count=int, at=int, vertex=int, wanted=int, found=int, arc=Py_ssize_t)
    cdef _node_fault(self, int node)

    @cython.locals(model=int, start=int, stop=int, outside=int, at=int, vertex=int, found=int,
                   shared=int, arc=Py_ssize_t)
    cdef _distinguished_pair(self, int node, int count)

    cdef inline int _degree(self, int vertex) noexcept
    cdef _both(self, pair)
