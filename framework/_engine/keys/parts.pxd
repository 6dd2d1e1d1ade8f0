cimport cython

from framework._engine.history cimport History
from framework._engine.keys cimport encoding, expressions
from framework._engine.keys.expressions cimport CompiledValues, Weight
from framework._native cimport hints, memory
from framework._native.arena cimport Arena
from framework._native.memory cimport FloatPtr, IntPtr, Word, WordPtr
from framework._native.sorting cimport Sorter

cdef Word _ABOVE_ALL, _BELOW_ALL
cdef Py_ssize_t _EMPTY, _ROOM, _USED, _TALLY, _OFFSHOOT

@cython.final
cdef class KeyRows(Arena):
    cdef object graph
    cdef Weight weight
    cdef Py_ssize_t size, width, first, changes
    cdef WordPtr rows, taken
    cdef IntPtr changed, changed_at
    cdef bint lists_changes

    cdef void note_change(self, IntPtr batch, Py_ssize_t at, Py_ssize_t step) noexcept nogil
    cdef Py_ssize_t vertex_of_step(self, Py_ssize_t step) noexcept nogil

cdef class CompiledPart:
    cdef KeyRows table
    cdef CompiledPart next
    cdef WordPtr rows
    cdef Py_ssize_t width, word, first
    cdef IntPtr best_step
    cdef Word flip
    cdef bint always_changes

    cdef int open(self, KeyRows table, part, Py_ssize_t word, CompiledPart following) except -1
    cdef int _prepare(self, part) except -1
    cdef int begin_all(self, Py_ssize_t vertex, Py_ssize_t row) except -1 nogil
    cdef int update_all(self, IntPtr batch, Py_ssize_t count, Py_ssize_t step) except -1 nogil
    cdef Word _initial(self, Py_ssize_t vertex) except 0 nogil
    cdef int _update(self, IntPtr batch, Py_ssize_t count, Py_ssize_t step) except -1 nogil
    cdef int record_all(self, History history, Py_ssize_t at, Py_ssize_t column) except -1 nogil
    cdef int _record(self, History history, Py_ssize_t at, Py_ssize_t column) except -1 nogil
    cdef int seek_best(self) except -1

cdef Word _get(CompiledPart part, Py_ssize_t vertex) noexcept nogil
cdef void _set(CompiledPart part, Py_ssize_t vertex, Word key) noexcept nogil

cdef class _Append(CompiledPart):
    cdef IntPtr classes, moving
    cdef bint rises

    cdef int _prepare(self, part) except -1
    cdef Word _initial(self, Py_ssize_t vertex) except 0 nogil

    @cython.locals(at=Py_ssize_t, moving=Py_ssize_t, old=Py_ssize_t)
    cdef int _update(self, IntPtr batch, Py_ssize_t count, Py_ssize_t step) except -1 nogil

    @cython.locals(moved=int, new=Py_ssize_t)
    cdef inline void _split(self, Py_ssize_t old) noexcept nogil

cdef class _Prepend(CompiledPart):
    cdef Sorter sorter
    cdef Word fresh
    cdef bint rises

    cdef int _prepare(self, part) except -1

    @cython.locals(at=Py_ssize_t, old=Word, new=Word)
    cdef int _update(self, IntPtr batch, Py_ssize_t count, Py_ssize_t step) except -1 nogil

cdef class _Number(CompiledPart):
    cdef CompiledValues values
    cdef Word none

    cdef int _prepare(self, part) except -1
    cdef Word _initial(self, Py_ssize_t vertex) except 0 nogil
    cdef inline double _taken_label(self, Py_ssize_t at) noexcept nogil

    @cython.locals(vertex=Py_ssize_t)
    cdef inline int _evaluate_offers(self, IntPtr batch, Py_ssize_t count, Py_ssize_t step) except -1 nogil

    @cython.locals(label=double, vertex=Py_ssize_t)
    cdef int _record(self, History history, Py_ssize_t at, Py_ssize_t column) except -1 nogil

cdef class _Sum(_Number):
    @cython.locals(at=Py_ssize_t, offers=FloatPtr, spread=Py_ssize_t, limit=double, old=double, total=double)
    cdef int _update(self, IntPtr batch, Py_ssize_t count, Py_ssize_t step) except -1 nogil

cdef class _BestOffer(_Number):
    cdef WordPtr bids
    cdef Word against
    cdef bint seeks_best, keeps_bids

    cdef int _prepare(self, part) except -1
    cdef int seek_best(self) except -1

    @cython.locals(at=Py_ssize_t, offers=FloatPtr, spread=Py_ssize_t, against=Word, key=Word)
    cdef int _update(self, IntPtr batch, Py_ssize_t count, Py_ssize_t step) except -1 nogil
