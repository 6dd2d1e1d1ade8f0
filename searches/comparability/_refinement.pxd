cimport cython

from framework.extending cimport loops

cdef int _NONE

@cython.final
cdef class Refinement:
    cdef const int[::1] offsets, targets
    cdef int[::1] ordering, place, part, start, stop, moved, touched, cut_when, cut_by
    cdef int[::1] reached, last_edge, edge_before, edge_from
    cdef unsigned char[::1] is_singleton
    cdef tuple arrays
    cdef bint complement
    cdef int n, parts, touches

    @cython.locals(at=int, module=int, start=int, stop=int)
    cpdef order(self, const int[::1] sources)

    cdef void isolate(self, int vertex) noexcept

    @cython.locals(other=int, arc=Py_ssize_t)
    cdef void split_by(self, int pivot, int start, int stop, bint to_front) except *

    @cython.locals(pending=list, splittable=int, first_stop=int, last_start=int, low=int, high=int)
    cdef void refine(self, int start, int stop) except *

    @cython.locals(to_front=bint, edges=int, reached=int, at=int, vertex=int, other=int, edge=int,
                   arc=Py_ssize_t)
    cdef void refine_between(self, int low, int high, int start, int stop) except *

    cdef inline int skip_singletons(self, int start, int stop) noexcept

    cdef inline void prefetch_rows(self, int at, int step) noexcept

    @cython.locals(part=int, moved=int, at=int, other=int)
    cdef inline void _move(self, int vertex, bint to_front) noexcept

    @cython.locals(part=int, new=int, moved=int, left=int, gap=int, at=int)
    cdef void _split(self, int pivot, bint to_front) noexcept
