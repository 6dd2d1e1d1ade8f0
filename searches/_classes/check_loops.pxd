cimport cython

from framework.extending cimport loops

cdef unsigned int _ALL_BITS

@cython.final
cdef class RowScanner:
    cdef const int[::1] offsets, targets
    cdef int[::1] first_block, words
    cdef unsigned int[::1] masks
    cdef Py_ssize_t n, block

    @cython.locals(later="int[::1]", state="int[::1]", a=int, b=int, c=int, arc=Py_ssize_t,
                   onward=Py_ssize_t)
    cpdef intransitive_edge(self)

    @cython.locals(gap_words="int[::1]", gaps="unsigned int[::1]", missing="unsigned int", hub=int,
                   end=int, a=int, c=int, word=int, count=int, first=int, gap=int,
                   degree=Py_ssize_t, low=Py_ssize_t, high=Py_ssize_t, arc=Py_ssize_t)
    cpdef umbrella_edge(self)

    @cython.locals(room=Py_ssize_t, blocks=Py_ssize_t, arc=Py_ssize_t, vertex=int, word=int,
                   bit="unsigned int")
    cdef _pack_bitsets(self)

    @cython.locals(stop=Py_ssize_t)
    cdef inline unsigned int _bits(self, int vertex, int word) noexcept

    @cython.locals(u=int, v=int, arc=Py_ssize_t)
    cpdef edge_without_overlap(self, const int[::1] lefts, const int[::1] rights)

    @cython.locals(u=int, v=int, arc=Py_ssize_t)
    cpdef edge_without_inversion(self, const int[::1] one, const int[::1] two, int[::1] moved)

    @cython.locals(vertex=int, end=Py_ssize_t, last=Py_ssize_t)
    cpdef vertex_not_joined(self, int start, int middle, int stop)

    @cython.locals(at=Py_ssize_t, end=Py_ssize_t, arc=Py_ssize_t, one=int, other=int, is_edge=bint)
    cpdef first_bad_step(self, const int[::1] walk, int back, bint adjacent, bint wanted)

    @cython.locals(name="int[::1]", stack="int[::1]", at=Py_ssize_t, arc=Py_ssize_t, root=int,
                   height=int, vertex=int)
    cpdef components(self, const int[::1] removed)

@cython.locals(n=int, place="int[::1]", later="int[::1]", starts="int[::1]", first_child="int[::1]",
               next_sibling="int[::1]", marked_by="int[::1]", at=int, count=int, vertex=int,
               first=int, arc=Py_ssize_t, child=int, earliest=int)
cpdef first_elimination_fault(const int[::1] offsets, const int[::1] targets, const int[::1] order)

@cython.locals(vertex=Py_ssize_t, group=int, count=int, arc=Py_ssize_t)
cpdef Py_ssize_t first_miscounted(const int[::1] offsets, const int[::1] targets,
                                  const int[::1] groups, const int[::1] wanted) except -2

@cython.locals(marked_by="int[::1]", arcs=Py_ssize_t, vertex=int, arc=Py_ssize_t)
cpdef Py_ssize_t common_edges(const int[::1] offsets, const int[::1] targets,
                              const int[::1] other_offsets, const int[::1] other_targets) except -1

@cython.final
cdef class BagForest:
    cdef readonly long long pairs
    cdef readonly object nested
    cdef int count
    cdef const int[::1] offsets, targets, members
    cdef const long long[::1] starts
    cdef int[::1] first_child, next_sibling, held_by, marked_by, tops
    cdef signed char[::1] is_child

    @cython.locals(degree="int[::1]", others="int[::1]", at=Py_ssize_t, rooted=Py_ssize_t, leaf=int,
                   parent=int)
    cpdef bint root(self, const int[::1] ends) except -1
    @cython.locals(bag=int, at=Py_ssize_t, child=int)
    cpdef int first_non_clique(self) except -2
    @cython.locals(size=Py_ssize_t, shared=Py_ssize_t, at=Py_ssize_t, vertex=int)
    cdef bint _is_clique_below(self, int bag, int parent) except -1
    @cython.locals(arc=Py_ssize_t, at=Py_ssize_t)
    cdef bint _is_adjacent_to_all(self, int vertex, int bag) noexcept
    @cython.locals(vertex=Py_ssize_t)
    cpdef Py_ssize_t first_without_subtree(self) except -2
