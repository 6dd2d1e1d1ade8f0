cimport cython

from framework.extending cimport loops
from searches.triangulation._trees cimport JunctionTree, int64

cdef int64 _WORK_PER_CALL, _NEVER, _PENALTY, _PRIME, _HUB_DEGREE, _HUB_DEGREE_PER_QUERY

@cython.final
cdef class Heap:
    cdef Py_ssize_t size
    cdef int[::1] vertices, place
    cdef double[::1] keys
    cdef int64[::1] ties

    @cython.locals(by_tie=bint)
    cdef inline bint _precedes(self, int one, int other) noexcept
    cdef inline void _move(self, int vertex, Py_ssize_t at) noexcept
    @cython.locals(child=Py_ssize_t)
    cdef void _sift(self, int vertex, Py_ssize_t at) noexcept
    cdef void put(self, int vertex, double key, int64 tie) noexcept
    cdef void drop_first(self) noexcept

cdef class Elimination:
    cdef readonly object order
    cdef readonly int64 width, fill, work
    cdef int64 n, steps, stamp, used
    cdef const int[::1] offsets, targets, weights
    cdef int[::1] eliminated, neighbours, pool
    cdef int64[::1] seen, start, stop, end
    cdef Heap heap

    @cython.locals(vertex=Py_ssize_t)
    cdef int _lay_out_rows(self) except -1
    @cython.final
    cdef inline int _append(self, int row, int entry) except -1
    @cython.final
    @cython.locals(larger="int[::1]", at=int64, size=int64)
    cdef int _relocate(self, int row, int64 room) except -1
    @cython.final
    cdef inline int _charge(self, int64 work) except -1
    @cython.final
    @cython.locals(clique_edges=int64, at=int64)
    cdef bint _eliminate_top(self, int64 degree, int64 max_fill) except -1

cdef class MinimumDegree(Elimination):
    cdef double key_sum
    cdef int64 weighted_degree

    @cython.locals(heaviest=int, vertex=int, degree=int64)
    cpdef bint run(self, int64 max_fill) except -1
    @cython.final
    @cython.locals(heaviest=int, vertex=int, weighted_degree=int64, arc=int64)
    cdef int _load(self) except -1
    @cython.final
    @cython.locals(vertex=int, degree=int64, at=int64)
    cdef int _make_top_exact(self) except -1
    @cython.final
    cdef inline void _set_key(self, int vertex, double key, int64 tie) noexcept
    @cython.final
    @cython.locals(degree=int64, kept=int64, at=int64, entry=int, first=int64, last=int64,
                   before=int64, member=int64, other=int)
    cdef int _collect_neighbours(self, int vertex) except -1
    @cython.final
    @cython.locals(weighted_degree=int64, at=int64, other=int, bound=double)
    cdef int _eliminate(self, int vertex, int64 degree) except -1

@cython.final
cdef class ConstrainedMinimumDegree(MinimumDegree):
    @cython.locals(degree=int64, vertex=int, at=int64, other=int, is_gone=set)
    cpdef inside(self, JunctionTree junction, int64 max_work)
    @cython.locals(first=int, at=int64)
    cdef bint _fits(self, JunctionTree junction, int64 degree) noexcept

@cython.final
cdef class MinimumFill(Elimination):
    cdef double bonus, damping
    cdef int64 seed, changes
    cdef int[::1] degrees, common, changed
    cdef int64[::1] weighted_degrees, deficiency
    cdef signed char[::1] is_changed
    cdef list hubs
    cdef set hub
    cdef bint has_hubs

    @cython.locals(vertex=int, degree=int64)
    cpdef bint run(self, double bonus, double damping, int64 seed, int64 max_width, int64 max_fill,
                   int64 max_work) except -1
    @cython.locals(vertex=int, degree=int64, arc=int64, other=int, excess=int64)
    cdef int _load(self, int64 max_work) except -1
    cdef inline void _touch(self, int vertex) noexcept
    @cython.locals(at=int64, vertex=int, degree=int64, score=double, tie=int64)
    cdef int _rescore(self) except -1
    @cython.locals(mixed=int64)
    cdef inline int _shuffled(self, int64 vertex) except -1
    @cython.locals(kept=int64, at=int64, other=int)
    cdef void _compact_row(self, int vertex) noexcept
    @cython.locals(stamp=int64, at=int64)
    cdef int _mark_neighbours(self, int vertex, int64 queries) except -1
    cdef inline bint _is_marked(self, int other) except -1
    cdef bint _is_in_hub(self, int other) except -1
    @cython.locals(at=int64, other=int, place=int64)
    cdef int _make_clique(self, int vertex, int64 degree) except -1
    @cython.locals(pair=int64, shared=int64, at=int64, common=int)
    cdef int _add_edge(self, int marked, int other) except -1
    @cython.locals(count=int, has_stamps=bint, at=int64, vertex=int)
    cdef inline int _list_common(self, int other) except -1
    @cython.locals(hub=set)
    cdef inline int _attach(self, int vertex, int other, int64 shared) except -1
    @cython.locals(weight=int64, at=int64, other=int, shared=int64, hub=set)
    cdef int _remove(self, int vertex) except -1
