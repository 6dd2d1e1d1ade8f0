cimport cython

cdef Py_ssize_t _WORK_PER_SIGNAL_CHECK
cdef int _NONE, _HEAD_START, _FAR, _NEAR, _SHARED, _TAKEN

@cython.final
cdef class Primality:
    cdef const int[::1] offsets, targets
    cdef int[::1] members, where, start, stop, marked, hit, agenda, cell
    cdef int[::1] callers, latest, called, earlier
    cdef int cells, due, hits
    cdef Py_ssize_t work

    @cython.locals(one=int, two=int, at=int)
    cdef in_a_module(self, int[::1] vertices, int count)

    @cython.locals(at=int, vertex=int)
    cdef _inseparable(self, int[::1] vertices, int count, int alone)

    @cython.locals(start=int, stop=int, links=int, link=int, callers=int, at=int, vertex=int,
                   other=int, arc=Py_ssize_t)
    cdef void _confront(self, int cell) except *

    @cython.locals(cell=int, arc=Py_ssize_t)
    cdef void _pivot(self, int vertex) except *

    @cython.locals(cell=int, old=int, new=int, other=int)
    cdef inline void _mark(self, int vertex) noexcept

    @cython.locals(turn=int, cell=int, new=int, start=int, stop=int, cut=int, at=int)
    cdef void _cut(self) noexcept

    @cython.locals(state="int[::1]", queue="int[::1]", near="int[::1]", at=int, nearby=int, done=int,
                   size=int, vertex=int, other=int, arc=Py_ssize_t)
    cdef int _closure(self, int count, int one, int two) except -1

    cdef inline int spend(self, int vertex) except -1
