cimport cython

from framework._engine.queues.base cimport CompiledQueue
from framework._engine.plan cimport Plan
from framework._engine.keys cimport expressions
from framework._engine.keys.table cimport KeyTable
from framework._native cimport hints, memory
from framework._native.memory cimport IntPtr, Word, WordPtr

cdef class ReadyQueue(CompiledQueue):
    cdef KeyTable keys
    cdef WordPtr heap
    cdef IntPtr missing
    cdef Py_ssize_t count
    cdef bint has_begun, has_keys

    @cython.locals(in_degrees=IntPtr, vertex=Py_ssize_t)
    cdef int open(self, Plan plan, Py_ssize_t size, graph, ranked) except -1

    @cython.locals(vertex=Py_ssize_t)
    cdef void _begin(self) noexcept nogil

    @cython.locals(first=Word)
    cdef inline void _enter(self, Py_ssize_t vertex) noexcept nogil

    cdef inline Py_ssize_t _row(self, Py_ssize_t vertex) noexcept nogil

    @cython.locals(heap=WordPtr)
    cdef inline void _sift_up(self, Py_ssize_t at, Word first, Word tag) noexcept nogil

    @cython.locals(wins=Word)
    cdef inline Py_ssize_t _beats(self, Word first, Word tag, Word other_first, Word other_tag) noexcept nogil

    @cython.locals(one=Py_ssize_t, two=Py_ssize_t, word=Py_ssize_t)
    cdef Py_ssize_t _beats_later(self, Py_ssize_t vertex, Py_ssize_t other, Word wins) noexcept nogil

    @cython.locals(vertex=Py_ssize_t)
    cdef Py_ssize_t pop(self) except -1 nogil

    @cython.locals(heap=WordPtr, at=Py_ssize_t, child=Py_ssize_t)
    cdef inline void _remove_the_top(self) noexcept nogil

    cdef Py_ssize_t take(self, Py_ssize_t vertex) except -1 nogil

    @cython.locals(at=Py_ssize_t)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 nogil

