cimport cython

from framework._native cimport hints, memory
from framework._native.arena cimport Arena
from framework._native.memory cimport FloatPtr, IntPtr

cdef double _ABSENT
cdef Py_ssize_t _ROOT, _BULK_SHARE

@cython.final
cdef class Tournament:
    cdef Arena owned
    cdef FloatPtr keys
    cdef Py_ssize_t first, end, removed, least

    @cython.locals(node=Py_ssize_t)
    cdef int _clear(self, Py_ssize_t nodes) except -1

    cdef void prefetch(self, Py_ssize_t vertex) noexcept nogil
    cdef double key(self, Py_ssize_t vertex) noexcept nogil

    @cython.locals(node=Py_ssize_t)
    cdef void put(self, Py_ssize_t vertex, double key) noexcept nogil

    @cython.locals(at=Py_ssize_t, node=Py_ssize_t, first=Py_ssize_t, stop=Py_ssize_t)
    cdef inline void _add_and_rebuild(self, IntPtr vertices, Py_ssize_t count, double amount) noexcept nogil

    @cython.locals(at=Py_ssize_t)
    cdef void add(self, IntPtr vertices, Py_ssize_t count, double amount) noexcept nogil

    @cython.locals(vertex=Py_ssize_t)
    cdef void fill(self, double key) noexcept nogil

    cdef void remove(self, Py_ssize_t vertex) noexcept nogil

    @cython.locals(node=Py_ssize_t)
    cdef Py_ssize_t leader(self) noexcept nogil

    @cython.locals(node=Py_ssize_t)
    cdef Py_ssize_t next_tied(self, Py_ssize_t vertex) noexcept nogil

    @cython.locals(top=double, child=Py_ssize_t, at=Py_ssize_t, lesser=Py_ssize_t)
    cdef inline Py_ssize_t _first_leader_under(self, Py_ssize_t node) noexcept nogil

    @cython.locals(best=double)
    cdef inline void _replay_above(self, Py_ssize_t node) noexcept nogil

    @cython.locals(child=Py_ssize_t)
    cdef inline double _best_below(self, Py_ssize_t node) noexcept nogil

    cdef inline double _best_of_four(self, Py_ssize_t node) noexcept nogil

cdef Py_ssize_t _parent(Py_ssize_t node) noexcept nogil
cdef Py_ssize_t _first_child(Py_ssize_t node) noexcept nogil
