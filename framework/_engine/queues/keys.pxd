cimport cython

from framework._engine.queues.base cimport CompiledQueue
from framework._engine.plan cimport Plan
from framework._engine.keys.table cimport KeyTable
from framework._native cimport hints, memory, sorting
from framework._native.memory cimport IntPtr, Word, WordPtr

cdef Py_ssize_t _UNTOUCHED, _ROOT, _DEPTH_THREE

cdef class KeyQueue(CompiledQueue):
    cdef KeyTable keys
    cdef WordPtr rows
    cdef object ranked_buffer
    cdef IntPtr ranked, spare
    cdef Py_ssize_t first, width, shift, removed, cursor
    cdef bint has_spare

    cdef int open(self, Plan plan, Py_ssize_t size, graph, ranked) except -1

    @cython.locals(first=Py_ssize_t, stop=Py_ssize_t, node=Py_ssize_t)
    cdef int _build_tree(self) except -1

    cdef inline Py_ssize_t _ranked(self, Py_ssize_t rank) noexcept nogil
    cdef inline void _tag_cursor(self) noexcept nogil

    @cython.locals(vertex=Py_ssize_t)
    cdef bint _is_untouched(self, Py_ssize_t rank) noexcept nogil
    cdef Py_ssize_t leader(self) except -1 nogil
    cdef Py_ssize_t take(self, Py_ssize_t vertex) except -1 nogil

    @cython.locals(at=Py_ssize_t, changed=IntPtr)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 nogil

    @cython.locals(rows=WordPtr, width=Py_ssize_t, leaf=Py_ssize_t, node=Py_ssize_t)
    cdef inline void _reposition(self, Py_ssize_t vertex) noexcept nogil

    cdef inline void _replay_removed(self) noexcept nogil

    @cython.locals(rows=WordPtr, width=Py_ssize_t, best=Py_ssize_t, rival=Py_ssize_t, one=Py_ssize_t, two=Py_ssize_t, three=Py_ssize_t, top=Word, holders=int)
    cdef void _replay(self, Py_ssize_t node) noexcept nogil

    @cython.locals(offsets=IntPtr, targets=IntPtr, node=Py_ssize_t, vertex=Py_ssize_t, arc=Py_ssize_t)
    cdef inline void _prefetch_next(self, Py_ssize_t leaf) noexcept nogil

    @cython.locals(node=Py_ssize_t, _=int)
    cdef inline void _prefetch_blocks(self, Py_ssize_t vertex) noexcept nogil

    @cython.locals(word=Py_ssize_t, wins=Word)
    cdef inline Py_ssize_t _beats(self, WordPtr rows, Py_ssize_t one, Py_ssize_t other, Py_ssize_t width) noexcept nogil
    cdef inline Py_ssize_t _better(self, WordPtr rows, Py_ssize_t one, Py_ssize_t other, Py_ssize_t width) noexcept nogil

    @cython.locals(word=Py_ssize_t, differences=Word)
    cdef inline bint _copy(self, WordPtr rows, Py_ssize_t source, Py_ssize_t place, Py_ssize_t width) noexcept nogil

    cdef inline Py_ssize_t _winner(self, Py_ssize_t node) noexcept nogil

    @cython.locals(leader=Py_ssize_t, best=Py_ssize_t, count=Py_ssize_t, nodes=list, node=Py_ssize_t,
                   child=Py_ssize_t, at=Py_ssize_t)
    cdef Py_ssize_t list_ties(self) except -1


cdef Py_ssize_t _parent(Py_ssize_t node) noexcept nogil
cdef Py_ssize_t _first_child(Py_ssize_t node) noexcept nogil
