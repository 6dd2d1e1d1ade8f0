cimport cython

ctypedef long long wide

cdef wide _WORK_PER_SIGNAL_CHECK, _BLOCK

@cython.final
cdef class Replay:
    cdef readonly list names
    cdef readonly wide edge_count, components
    cdef wide n, count, ends, used, probed, work
    cdef const int[::1] offsets, targets
    cdef int[::1] pool, waiting, last_waiting, below, beside, ended, home, met_by
    cdef wide[::1] start, head, stop, bits, joined
    cdef signed char[::1] has_fill

    @cython.locals(vertex=int, first=wide, clique=int, following=int, other=int, left=wide)
    cpdef needless_fill(self)
    cdef void _queue(self, int clique, int vertex) noexcept
    cdef inline int _spend(self, wide work) except -1
    @cython.locals(largest=int, low=wide, high=wide, other=int, extra=list, at=wide)
    cdef int _clique_for(self, int vertex, wide first) except -1
    @cython.locals(at=wide)
    cdef inline int _meet(self, int vertex, int other, wide low, wide high, list extra) except -1
    @cython.locals(size=wide, larger="int[::1]", vertex=int)
    cdef int _merge(self, wide low, wide high, list extra) except -1
    @cython.locals(block=wide, first=wide, is_due=bint)
    cdef _end(self, int clique)
    @cython.locals(filled=bint, at=wide, bit=wide, vertex=int, arc=wide, other=int, together=wide, lacking=wide,
                   head=wide, stop=wide)
    cdef _lone_pair(self, int clique, wide first, wide last)
    @cython.locals(is_cut="signed char[::1]", seen_from="int[::1]", at=wide, full=int, source=int, stack=list,
                   touched=wide, vertex=int, arc=wide, other=int)
    cdef int _full_components(self, int clique) except -1
    @cython.locals(top="int[::1]", least="int[::1]", following="int[::1]", at=wide, clique=int, is_top=bint,
                   vertex=int, atoms=list, separators=list, own=list, shared=list, k=wide)
    cpdef tuple decomposition(self)
    @cython.locals(at=wide, vertex=int, arc=wide, stop=wide, later=wide)
    cdef bint _leaves_a_clique(self, int clique) except -1

@cython.locals(middle=wide)
cdef wide _bisect(const int[::1] ascending, wide low, wide high, int value) noexcept
