cimport cython

from framework._engine.queues.base cimport CompiledQueue
from framework._engine.plan cimport Plan
from framework._native cimport hints, memory
from framework._native.memory cimport IntPtr

cdef Py_ssize_t _NO_CLASS

cdef class PartitionQueue(CompiledQueue):
    cdef IntPtr nodes
    cdef Py_ssize_t root, unused, recycled, cursor
    cdef bint splits_before, in_complement

    cdef int open(self, Plan plan, Py_ssize_t size, graph, ranked) except -1

    cdef Py_ssize_t pop(self) except -1 nogil
    cdef Py_ssize_t leader(self) except -1 nogil
    cdef Py_ssize_t take(self, Py_ssize_t vertex) except -1 nogil

    @cython.locals(node=Py_ssize_t)
    cdef inline Py_ssize_t _first(self) noexcept nogil

    @cython.locals(old=Py_ssize_t)
    cdef inline Py_ssize_t _remove(self, Py_ssize_t vertex) noexcept nogil

    @cython.locals(node=Py_ssize_t)
    cdef inline Py_ssize_t _next_vertex(self, Py_ssize_t vertex) noexcept nogil

    @cython.locals(vertex=Py_ssize_t, count=Py_ssize_t, at=Py_ssize_t)
    cdef Py_ssize_t list_ties(self) except -1

    @cython.locals(at=Py_ssize_t, vertex=Py_ssize_t, old=Py_ssize_t)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 nogil

    @cython.locals(new=Py_ssize_t)
    cdef inline void _join_offshoot(self, Py_ssize_t vertex, Py_ssize_t old) noexcept nogil

    @cython.locals(new=Py_ssize_t)
    cdef inline Py_ssize_t _open_class(self, Py_ssize_t vertex) noexcept nogil

    cdef inline void _shrink(self, Py_ssize_t old) noexcept nogil
    cdef inline void _settle(self, Py_ssize_t vertex) noexcept nogil
    cdef bint _is_untouched(self, Py_ssize_t vertex) noexcept nogil
    cdef inline bint _is_unlabelled(self, Py_ssize_t vertex) noexcept nogil

    @cython.locals(following=Py_ssize_t)
    cdef inline void _link(self, Py_ssize_t node, Py_ssize_t previous) noexcept nogil

    cdef inline void _unlink(self, Py_ssize_t node) noexcept nogil

    cdef inline void _chain(self, Py_ssize_t node, Py_ssize_t following) noexcept nogil
    cdef inline void _set_after(self, Py_ssize_t node, Py_ssize_t following) noexcept nogil
    cdef inline Py_ssize_t _before(self, Py_ssize_t node) noexcept nogil
    cdef inline Py_ssize_t _after(self, Py_ssize_t node) noexcept nogil
    cdef inline Py_ssize_t _class_of(self, Py_ssize_t vertex) noexcept nogil
    cdef inline void _set_class(self, Py_ssize_t vertex, Py_ssize_t marker) noexcept nogil
    cdef inline Py_ssize_t _members(self, Py_ssize_t marker) noexcept nogil
    cdef inline void _add_members(self, Py_ssize_t marker, Py_ssize_t count) noexcept nogil
    cdef inline Py_ssize_t _split_at(self, Py_ssize_t marker) noexcept nogil
    cdef inline Py_ssize_t _offshoot(self, Py_ssize_t marker) noexcept nogil
    cdef inline void _note_split(self, Py_ssize_t marker, Py_ssize_t step, Py_ssize_t offshoot) noexcept nogil
    cdef inline void _prefetch(self, Py_ssize_t node) noexcept nogil
