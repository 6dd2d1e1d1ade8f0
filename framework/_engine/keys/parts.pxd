cimport cython

from framework._engine.keys cimport expressions
from framework._engine.keys.expressions cimport CompiledExpression
from framework._native.sorter cimport Sorter
from framework._engine.keys.table cimport Table
from framework._native cimport hints, memory
from framework._native.memory cimport IntPtr, FloatPtr, Word, WordPtr

cdef Word _ALL, _SIGN, _NO_OFFER
cdef Py_ssize_t _EMPTY, _ROOM, _USED, _TALLY, _OFFSHOOT

@cython.locals(bits=Word)
cdef Word key_of(double real) noexcept nogil
cdef double real_of(Word key) noexcept nogil

cdef class CompiledPart:
    cdef Table table
    cdef CompiledPart next
    cdef WordPtr rows
    cdef Py_ssize_t width, word, first
    cdef IntPtr best
    cdef Word flip
    cdef bint always_changes

    cdef int open(self, Table table, part, Py_ssize_t word, CompiledPart following) except -1
    cdef int _prepare(self, part) except -1
    cdef int begin_all(self, Py_ssize_t vertex, Py_ssize_t row) except -1 nogil
    cdef int update_all(self, IntPtr batch, Py_ssize_t count, Py_ssize_t step) except -1 nogil
    cdef Word _initial(self, Py_ssize_t vertex) except 0 nogil
    cdef int _update(self, IntPtr batch, Py_ssize_t count, Py_ssize_t step) except -1 nogil
    cdef bint seek_best(self) except -1
    cdef list labels(self, Py_ssize_t start, Py_ssize_t stop)

cdef Word _get(CompiledPart column, Py_ssize_t vertex) noexcept nogil
cdef void _set(CompiledPart column, Py_ssize_t vertex, Word key) noexcept nogil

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

cdef class _Numbers(CompiledPart):
    cdef CompiledExpression start, offer
    cdef bint is_whole

    cdef int _prepare(self, part) except -1
    cdef Word _initial(self, Py_ssize_t vertex) except 0 nogil

    @cython.locals(key=Word, label=double)
    cdef inline int _work_out_offers(self, Py_ssize_t count, Py_ssize_t step) except -1 nogil

    @cython.locals(labels=list, step=Py_ssize_t, key=Word, is_whole=bint)
    cdef list labels(self, Py_ssize_t start, Py_ssize_t stop)

cdef class _Sum(_Numbers):
    @cython.locals(at=Py_ssize_t, offers=FloatPtr, spread=Py_ssize_t, limit=double, real=double)
    cdef int _update(self, IntPtr batch, Py_ssize_t count, Py_ssize_t step) except -1 nogil

cdef class _Greatest(_Numbers):
    cdef WordPtr bids
    cdef Word against
    cdef bint seeks_best

    cdef int _prepare(self, part) except -1

    @cython.locals(at=Py_ssize_t, offers=FloatPtr, spread=Py_ssize_t, against=Word, key=Word)
    cdef int _update(self, IntPtr batch, Py_ssize_t count, Py_ssize_t step) except -1 nogil
    cdef bint seek_best(self) except -1

cdef class _Cheapest(_Greatest):
    cdef Word _initial(self, Py_ssize_t vertex) except 0 nogil
