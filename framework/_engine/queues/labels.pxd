cimport cython

from framework._engine.queues.base cimport CompiledQueue
from framework._engine.plan cimport Plan
from framework._native.tournament cimport Tournament
from framework._native cimport hints, memory
from framework._native.memory cimport IntPtr, BytePtr
from framework._engine.label_store cimport LabelStore

cdef double _LEAST_KEY

cdef class _Ordering:
    cdef LabelStore labels

    cdef bint push(self, Py_ssize_t vertex) except -1
    cdef void prefetch(self, Py_ssize_t vertex) noexcept
    cdef int remove(self, Py_ssize_t vertex) except -1
    cdef Py_ssize_t leader(self) except -1
    cdef list ties(self)

cdef class _NumberTournament(_Ordering):
    cdef Tournament keys

    @cython.locals(key=double)
    cdef bint push(self, Py_ssize_t vertex) except -1
    cdef void prefetch(self, Py_ssize_t vertex) noexcept
    cdef int remove(self, Py_ssize_t vertex) except -1
    cdef Py_ssize_t leader(self) except -1

    @cython.locals(vertex=Py_ssize_t, tied=list)
    cdef list ties(self)

cdef class _BinaryHeap(_Ordering):
    cdef IntPtr heap, place
    cdef Py_ssize_t count

    cdef bint push(self, Py_ssize_t vertex) except -1
    cdef int remove(self, Py_ssize_t vertex) except -1
    cdef Py_ssize_t leader(self) except -1

    @cython.locals(places=list, at=Py_ssize_t, child=Py_ssize_t)
    cdef list ties(self)

    @cython.locals(start=Py_ssize_t, child=Py_ssize_t)
    cdef int _sift(self, Py_ssize_t vertex, Py_ssize_t at) except -1

    cdef inline bint _precedes(self, Py_ssize_t one, Py_ssize_t other) except -1
    cdef inline void _put(self, Py_ssize_t vertex, Py_ssize_t at) noexcept

cdef class _MaximalScan(_Ordering):
    cdef list vertices
    cdef IntPtr rival

    cdef bint push(self, Py_ssize_t vertex) except -1
    cdef int remove(self, Py_ssize_t vertex) except -1

    @cython.locals(vertex=Py_ssize_t)
    cdef Py_ssize_t leader(self) except -1
    cdef list ties(self)

    @cython.locals(rival=Py_ssize_t)
    cdef bint _is_beaten(self, Py_ssize_t vertex) except -1

cdef class LabelQueue(CompiledQueue):
    cdef LabelStore store
    cdef _Ordering ordering
    cdef BytePtr entered
    cdef Py_ssize_t cursor

    cdef int open(self, Plan plan, Py_ssize_t size, graph, ranked) except -1

    cdef Py_ssize_t leader(self) except -1 with gil
    cdef Py_ssize_t take(self, Py_ssize_t vertex) except -1 with gil

    @cython.locals(at=Py_ssize_t, vertex=Py_ssize_t, number=object)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 with gil

    @cython.locals(tied=list, count=Py_ssize_t, at=Py_ssize_t)
    cdef Py_ssize_t list_ties(self) except -1

    cdef bint _is_untouched(self, Py_ssize_t vertex) noexcept nogil
    cdef bint _may_be_numbers(self) except -1
    cdef int _enter_next_untouched(self) except -1

    @cython.locals(other=Py_ssize_t)
    cdef int _push(self, Py_ssize_t vertex) except -1
