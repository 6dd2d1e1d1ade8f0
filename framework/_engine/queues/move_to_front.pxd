cimport cython

from framework._engine.queues.base cimport CompiledQueue
from framework._engine.plan cimport Plan
from framework._native cimport hints, memory, sorting
from framework._native.memory cimport IntPtr, BytePtr

cdef Py_ssize_t _SLACK, _BIG_SHARE, _MOST_DEFERRED

cdef class MoveToFrontQueue(CompiledQueue):
    cdef IntPtr listed, slot, moving, spare
    cdef BytePtr moves
    cdef bint has_slots
    cdef Py_ssize_t start, end, live, cursor, candidate
    cdef int is_stack, deferred, arrivals

    cdef int open(self, Plan plan, Py_ssize_t size, graph, ranked) except -1

    @cython.locals(at=Py_ssize_t, entry=Py_ssize_t)
    cdef Py_ssize_t pop(self) except -1 nogil

    @cython.locals(at=Py_ssize_t, entry=int, following=int)
    cdef inline void _prefetch_next(self) noexcept nogil

    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 nogil

    @cython.locals(at=Py_ssize_t, fresh=Py_ssize_t)
    cdef inline int _move(self, Py_ssize_t count) except -1 nogil

    @cython.locals(at=Py_ssize_t, fresh=Py_ssize_t, old=Py_ssize_t, entry=int, slot=int)
    cdef inline Py_ssize_t _lift(self, Py_ssize_t count) except -1 nogil

    @cython.locals(at=Py_ssize_t, kept=Py_ssize_t, entry=int)
    cdef void _compact(self) noexcept nogil

    cdef inline Py_ssize_t _taken(self, Py_ssize_t vertex) noexcept nogil
    cdef inline void _push(self, int entry) noexcept nogil

    @cython.locals(at=Py_ssize_t, entry=Py_ssize_t, bit=int, moves=BytePtr, batch=IntPtr)
    cdef void _defer(self, Py_ssize_t count) noexcept nogil

    @cython.locals(every_time=int, at=Py_ssize_t)
    cdef bint _candidate_is_greatest(self) noexcept nogil

    @cython.locals(entries=IntPtr, starts=IntPtr, moves=BytePtr, listed=IntPtr, count=Py_ssize_t, at=Py_ssize_t,
                   pattern=Py_ssize_t, entry=Py_ssize_t, slot=int)
    cdef void _apply_deferred(self) noexcept nogil

    @cython.locals(entries=IntPtr, listed=IntPtr, count=Py_ssize_t, at=Py_ssize_t, entry=int)
    cdef Py_ssize_t _gather_entries(self) noexcept nogil
