cimport cython

cdef int _NONE

@cython.final
cdef class GroupChecker:
    cdef const int[::1] offsets, targets
    cdef int[::1] group, roots
    cdef object names
    cdef int size

    @cython.locals(start=int, group=int, count=int, at=int)
    cdef _assign_groups(self, const int[::1] order, list sizes)

    @cython.locals(tail=int, arc=Py_ssize_t)
    cpdef direction_fault(self, bint must_leave)

    @cython.locals(earliest="int[::1]", tail=int, head=int, arc=Py_ssize_t)
    cpdef generation_fault(self)

    @cython.locals(starts="int[::1]", tails="int[::1]", tail=int, head=int, arc=Py_ssize_t)
    cdef int _unreached_backwards(self) except -2

    @cython.locals(visited="unsigned char[::1]", queue="int[::1]", start=int, end=int, at=int,
                   vertex=int, other=int, arc=Py_ssize_t)
    cdef int _unreached(self, const int[::1] offsets, const int[::1] targets) except -2

    cdef _from_to(self, int tail, int head)
