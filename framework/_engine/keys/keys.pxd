cimport cython

from framework._graph.adjacency cimport Adjacency
from framework._engine.keys.parts cimport CompiledPart
from framework._native.sorter cimport Sorter
from framework._engine.keys.table cimport Table
from framework._native cimport hints, memory
from framework._native.memory cimport IntPtr, BytePtr, FloatPtr, Word, WordPtr

cdef Py_ssize_t _SHORT_BATCH

@cython.final
cdef class Keys:
    cdef Table table
    cdef CompiledPart columns, guide
    cdef Adjacency adjacency
    cdef WordPtr rows
    cdef IntPtr rank
    cdef Py_ssize_t size, width, first, numbered, untouched
    cdef bint by_rows, always_changes, starts_alike, is_ranked

    @cython.locals(word=Py_ssize_t, column=CompiledPart)
    cdef int _open_columns(self, parts) except -1

    @cython.locals(order=IntPtr, rank=Py_ssize_t)
    cdef int _rank(self, ranked) except -1

    @cython.locals(vertex=Py_ssize_t)
    cdef int _begin(self) except -1

    cdef Py_ssize_t row_of(self, Py_ssize_t vertex) noexcept nogil
    cdef Py_ssize_t rank_of(self, Py_ssize_t vertex) noexcept nogil

    @cython.locals(earliness=Word)
    cdef Word tag_of(self, Py_ssize_t vertex) noexcept nogil

    cdef bint has_row(self, Py_ssize_t vertex) noexcept nogil

    @cython.locals(rows=WordPtr, row=Py_ssize_t, tag=Py_ssize_t, word=Py_ssize_t)
    cdef inline bint touch(self, Py_ssize_t vertex) noexcept nogil

    cdef inline void prefetch_weights(self, Py_ssize_t vertex) noexcept nogil

    @cython.locals(rows=WordPtr, taken=WordPtr, row=Py_ssize_t, place=Py_ssize_t, width=Py_ssize_t, word=Py_ssize_t)
    cdef void number(self, Py_ssize_t vertex) noexcept nogil

    @cython.locals(at=Py_ssize_t)
    cdef Py_ssize_t update(self, IntPtr batch, Py_ssize_t count, Py_ssize_t step, BytePtr settled) except -1 nogil

    @cython.locals(out=FloatPtr, weights=FloatPtr, targets=IntPtr, start=Py_ssize_t, stop=Py_ssize_t, at=Py_ssize_t,
                   arc=Py_ssize_t)
    cdef void _weigh(self, IntPtr batch, Py_ssize_t count, Py_ssize_t vertex, BytePtr settled) noexcept nogil

    @cython.locals(word=Py_ssize_t, at=Py_ssize_t)
    cdef void sort(self, Sorter sorter, Py_ssize_t count) noexcept nogil

    @cython.locals(differences=Word, word=Py_ssize_t)
    cdef bint tie(self, Py_ssize_t one, Py_ssize_t other) noexcept nogil

    @cython.locals(column=CompiledPart)
    cdef int seek_parents(self, Py_ssize_t guide) except -1

    @cython.locals(step=Py_ssize_t)
    cdef bint copy_parents(self, IntPtr parents, Py_ssize_t start, Py_ssize_t stop) except -1

    @cython.locals(column=CompiledPart)
    cdef list labels(self, Py_ssize_t start, Py_ssize_t stop)

@cython.locals(keys=Keys, sorter=Sorter, given=IntPtr, found=IntPtr, at=Py_ssize_t)
cpdef ranked_by(parts, graph, ranked)
