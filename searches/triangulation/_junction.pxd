cimport cython

from searches._common cimport collector
from searches.triangulation._tree cimport EliminationTree, wide

cdef wide _WORK_PER_SIGNAL_CHECK, _WORD

@cython.final
cdef class Junction:
    cdef readonly object order
    cdef readonly wide count, width, fill
    cdef readonly int[::1] parents
    cdef wide n, work
    cdef const int[::1] offsets, targets, vertices
    cdef int[::1] steps, later, added, follower, home, owned, first_child, next_sibling, members
    cdef wide[::1] starts

    cdef int _adopt(self, EliminationTree tree) except -1
    cdef inline int _spend(self, wide work) except -1
    @cython.locals(step=wide, bag=wide)
    cdef int _shape_tree(self) except -1
    @cython.locals(sizes="int[::1]", latest="int[::1]", step=wide, vertex=int, arc=wide, other=wide, bag=int)
    cdef int _fill_bags(self) except -1
    @cython.locals(at=wide)
    cpdef list bag(self, wide bag)
    @cython.locals(first=wide, at=wide)
    cpdef list own(self, wide bag)
    @cython.locals(first=wide, at=wide)
    cpdef list separator(self, wide bag)
    @cython.locals(found=list, child=int)
    cpdef list children(self, wide bag)
    @cython.locals(found=list, vertex=int, arc=wide)
    cpdef list later_neighbours(self, wide step)
    @cython.locals(first=int, stop=wide, second=int)
    cdef bint joins(self, int one, int other) noexcept
    @cython.locals(loose=list, bits=cython.longlong[::1], joined=cython.longlong[::1], bag=wide, owned_end=wide, first=wide)
    cpdef list loose_bags(self)
    @cython.locals(at=wide, bit=wide, step=int, vertex=int, arc=wide, child=int, word=wide)
    cdef bint _is_tight(self, wide bag, wide first, wide last, wide[::1] bits, wide[::1] joined) except -1
    @cython.locals(edges=list, adjacent_to="int[::1]", step=wide, vertex=int, arc=wide, last=wide, at=wide, other=int)
    cpdef list fill_edges(self, list names)
    @cython.locals(cliques=list, bag=wide)
    cpdef list cliques(self, list names)
    @cython.locals(atom_of=list, atoms=list, separators=list, bag=wide)
    cpdef tuple atoms(self, list names)
    @cython.locals(indices=list, step=wide, index=wide)
    cdef list _named(self, list steps, list names)
    @cython.locals(last=wide, at=wide, step=int, other=wide)
    cdef bint _is_cut(self, wide bag) except -1
    cdef inline bint _adjacent(self, int vertex, int other) noexcept

@cython.locals(middle=wide)
cdef bint _holds(const int[::1] ascending, wide low, wide high, int value) noexcept
