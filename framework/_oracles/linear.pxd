cimport cython

from framework._graph.adjacency cimport Adjacency
from framework._native cimport hints, loops, memory
from framework._native.arena cimport Arena, Job
from framework._native.memory cimport IntPtr

cdef int _NUMBERED
cdef Py_ssize_t _FEW, _RESIDENTS, _BELOW, _PARENT, _GREATEST, _NEXT, _NEWEST, _FIELDS

cdef class LinearCheck(Job):
    cdef Arena owned
    cdef object order_buffer
    cdef Adjacency graph
    cdef IntPtr order, state, reached
    cdef Py_ssize_t size, most_updates, done
    cdef bint is_forced, has_fault

    cdef int _open(self, graph, order, bint is_forced) except -1

    @cython.locals(at=Py_ssize_t, best=Py_ssize_t)
    cpdef object first_fault(self)

    @cython.locals(spent=Py_ssize_t, vertex=Py_ssize_t, other=int, at=Py_ssize_t, count=Py_ssize_t,
                   start=Py_ssize_t, stop=Py_ssize_t)
    cdef int work(self) except -1 nogil

    cdef void number(self, Py_ssize_t vertex) noexcept nogil
    cdef void update(self, Py_ssize_t count) noexcept nogil
    cdef Py_ssize_t greatest_state(self) noexcept nogil

cdef class AppendCheck(LinearCheck):
    cdef IntPtr fields
    cdef Py_ssize_t nodes
    cdef bint newest_wins, staying_wins

    @cython.locals(node=Py_ssize_t)
    cdef Py_ssize_t greatest_state(self) noexcept nogil

    @cython.locals(node=Py_ssize_t, parent=Py_ssize_t)
    cdef void number(self, Py_ssize_t vertex) noexcept nogil

    @cython.locals(at=Py_ssize_t, vertex=Py_ssize_t, node=Py_ssize_t, child=Py_ssize_t, first_new=Py_ssize_t)
    cdef void update(self, Py_ssize_t count) noexcept nogil

    @cython.locals(child=Py_ssize_t)
    cdef inline Py_ssize_t _add_child(self, Py_ssize_t node) noexcept nogil

    cdef inline Py_ssize_t _get(self, Py_ssize_t node, Py_ssize_t field) noexcept nogil
    cdef inline void _set(self, Py_ssize_t node, Py_ssize_t field, Py_ssize_t value) noexcept nogil
    cdef inline void _add(self, Py_ssize_t node, Py_ssize_t field, Py_ssize_t value) noexcept nogil

cdef class _KeyCheck(LinearCheck):
    cdef IntPtr holders
    cdef Py_ssize_t top, floor

    cdef int _open_keys(self, Py_ssize_t greatest) except -1
    cdef Py_ssize_t greatest_state(self) noexcept nogil
    cdef void number(self, Py_ssize_t vertex) noexcept nogil

    cdef inline void _rekey(self, Py_ssize_t vertex, Py_ssize_t key) noexcept nogil

cdef class PrependCheck(_KeyCheck):
    cdef IntPtr old, spare, starts
    cdef bint newest_wins

    @cython.locals(at=Py_ssize_t, other=Py_ssize_t, base=Py_ssize_t, lesser=int, key=int)
    cdef void update(self, Py_ssize_t count) noexcept nogil

    @cython.locals(at=Py_ssize_t, digit=Py_ssize_t, shift=int, vertex=int, greatest=int)
    cdef void _sort_reached(self, Py_ssize_t count) noexcept nogil

cdef class GreatestCheck(_KeyCheck):
    cdef Py_ssize_t slope

    @cython.locals(at=Py_ssize_t, key=Py_ssize_t)
    cdef void update(self, Py_ssize_t count) noexcept nogil

cdef class CountCheck(_KeyCheck):
    cdef Py_ssize_t increment

    @cython.locals(vertex=Py_ssize_t, degree=Py_ssize_t)
    cdef void _start(self, bint by_degree) noexcept

    @cython.locals(at=Py_ssize_t)
    cdef void update(self, Py_ssize_t count) noexcept nogil
