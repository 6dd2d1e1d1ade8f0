cimport cython

cdef Py_ssize_t _WORK_PER_SIGNAL_CHECK
cdef unsigned int _FULL

@cython.final
cdef class Scan:
    cdef const int[::1] offsets, targets
    cdef int[::1] first_block, words
    cdef unsigned int[::1] masks
    cdef Py_ssize_t n, block, work

    @cython.locals(later="int[::1]", state="int[::1]", a=int, b=int, c=int, arc=Py_ssize_t,
                   onward=Py_ssize_t)
    cpdef intransitive(self)

    @cython.locals(gap_words="int[::1]", gaps="unsigned int[::1]", missing="unsigned int", hub=int,
                   end=int, a=int, c=int, word=int, count=int, first=int, gap=int,
                   degree=Py_ssize_t, low=Py_ssize_t, high=Py_ssize_t, arc=Py_ssize_t)
    cpdef uncovered(self)

    @cython.locals(room=Py_ssize_t, blocks=Py_ssize_t, arc=Py_ssize_t, vertex=int, word=int,
                   bit="unsigned int")
    cdef _pack(self)

    @cython.locals(stop=Py_ssize_t)
    cdef inline unsigned int _bits(self, int vertex, int word) noexcept

    @cython.locals(u=int, v=int, arc=Py_ssize_t)
    cpdef apart(self, const int[::1] lefts, const int[::1] rights)

    @cython.locals(u=int, v=int, arc=Py_ssize_t)
    cpdef unswapped(self, const int[::1] one, const int[::1] two, int[::1] moved)

    @cython.locals(vertex=int, end=Py_ssize_t, last=Py_ssize_t)
    cpdef unjoined(self, int start, int middle, int stop)

    @cython.locals(at=Py_ssize_t, end=Py_ssize_t, arc=Py_ssize_t, one=int, other=int, is_edge=bint)
    cpdef misstep(self, const int[::1] walk, int back, bint adjacent, bint wanted)

    @cython.locals(name="int[::1]", pending="int[::1]", at=Py_ssize_t, arc=Py_ssize_t, root=int,
                   waiting=int, vertex=int)
    cpdef components(self, const int[::1] removed)

    cdef inline int _spend(self, int vertex) except -1

@cython.locals(count=Py_ssize_t, half=Py_ssize_t)
cdef Py_ssize_t _first_from(const int[::1] values, Py_ssize_t start, Py_ssize_t stop,
                            int least) noexcept
