cimport cython

from searches.comparability cimport _triples

cdef Py_ssize_t _WORK_PER_SIGNAL_CHECK
cdef int _NONE

@cython.final
cdef class Forcing:
    cdef const int[::1] offsets, targets, cut_when, cut_by
    cdef int[::1] place
    cdef bint complement
    cdef int n
    cdef Py_ssize_t work

    @cython.locals(toward="int[::1]", at=int, source=int, start=int, goal=int, one=list, other=list)
    cpdef list odd_walk(self, const int[::1] line, const int[::1] cut_when, const int[::1] cut_by,
                        int a, int b, int c)

    @cython.locals(walk=list, low=int, high=int, earliest=int, pivot=int, kept=int)
    cdef list _traced(self, int first, int second)

    @cython.locals(other=int)
    cdef int _earliest(self, int gap, int start, int stop) noexcept

    @cython.locals(toward="int[::1]", queue="int[::1]", waiting="unsigned char[::1]", reached=int,
                   done=int, vertex=int, other=int, arc=Py_ssize_t)
    cdef _ways_to(self, int goal, int source)

    @cython.locals(unchecked=Py_ssize_t)
    cpdef list without_detours(self, list walk)

    @cython.locals(arc=Py_ssize_t, is_edge=bint)
    cdef bint _is_pair(self, int one, int other) noexcept

    cdef inline int _spend(self, Py_ssize_t work) except -1
