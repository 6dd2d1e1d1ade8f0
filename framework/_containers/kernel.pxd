cimport cython

cdef Py_ssize_t _TINY
cdef object _ZERO

cdef class Kernel:
    cdef readonly Py_ssize_t size
    cdef object block
    cdef int[::1] batch, engine_room, room

    @cython.locals(engine_end=Py_ssize_t, count=Py_ssize_t, block="int[::1]")
    cdef int _allocate(self, Py_ssize_t size, Py_ssize_t room) except -1

    cdef Py_ssize_t pop(self) except -1
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1
