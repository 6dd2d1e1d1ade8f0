cimport cython

from framework.extending cimport loops

ctypedef long long int64

cdef int64 _BITS_PER_WORD, _WORK_PER_OBJECT, _PROBE_RATIO, _PROBE_GAP

@cython.final
cdef class EliminationGame:
    cdef readonly list names
    cdef readonly int64 edge_count, components
    cdef int64 n, count, ends, used, probed
    cdef const int[::1] offsets, targets
    cdef int[::1] pool, waiting, last_waiting, first_child, next_clique, ended, home, collected_for
    cdef int64[::1] start, head, stop, bits, joined
    cdef signed char[::1] has_fill

    @cython.locals(vertex=int, first=int64, clique=int, following=int, other=int, left=int64)
    cpdef needless_fill(self)
    cdef void _queue(self, int clique, int vertex) noexcept
    @cython.locals(largest=int, low=int64, high=int64, other=int, extra=list, at=int64)
    cdef int _clique_for(self, int vertex, int64 first) except -1
    @cython.locals(at=int64)
    cdef inline int _collect(self, int vertex, int other, int64 low, int64 high,
                             list extra) except -1
    @cython.locals(size=int64, larger="int[::1]", vertex=int)
    cdef int _merge(self, int64 low, int64 high, list extra) except -1
    @cython.locals(block=int64, first=int64, is_due=bint)
    cdef _end(self, int clique)
    @cython.locals(any_fill=bint, at=int64, bit=int64, vertex=int, arc=int64, other=int,
                   together=int64, lacking=int64, head=int64, stop=int64)
    cdef _needless_edge(self, int clique, int64 first, int64 last)
    @cython.locals(is_cut="signed char[::1]", seen_from="int[::1]", at=int64, full=int, source=int,
                   stack=list, touched=int64, vertex=int, arc=int64, other=int)
    cdef int _full_components(self, int clique) except -1
    @cython.locals(top="int[::1]", least="int[::1]", following="int[::1]", at=int64, clique=int,
                   is_top=bint, vertex=int, atoms=list, separators=list, own=list, shared=list,
                   k=int64)
    cpdef tuple decomposition(self)
    @cython.locals(at=int64, vertex=int, arc=int64, stop=int64, later=int64)
    cdef bint _leaves_a_clique(self, int clique) except -1
