cimport cython

from framework._containers.kernel cimport Kernel
from framework._sorting cimport Sorter

cdef Py_ssize_t _SLACK, _WALK_RATIO

cdef class MoveToFrontKernel(Kernel):
    cdef int[::1] line, slot, moving
    cdef Sorter sorter
    cdef Py_ssize_t start, end, live, cursor, is_stack

    @cython.locals(vertex=Py_ssize_t, at=Py_ssize_t)
    cdef Py_ssize_t pop(self) except -1

    @cython.locals(at=Py_ssize_t, fresh=Py_ssize_t, old=Py_ssize_t, vertex=int, slot=int)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1

    @cython.locals(at=Py_ssize_t, slot=int)
    cdef inline int _lift_by_sorting(self, Py_ssize_t count) except -1

    @cython.locals(at=Py_ssize_t, lifted=Py_ssize_t, kept=Py_ssize_t, slot=int, entry=int)
    cdef int _lift_by_walking(self, Py_ssize_t count) except -1

    cdef inline int _push(self, int vertex) except -1
