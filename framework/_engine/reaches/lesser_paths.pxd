cimport cython

from framework._engine.plan cimport Plan
from framework._engine.keys.table cimport KeyTable
from framework._native.sorting cimport Sorter
from framework._native cimport memory, sorting
from framework._native.arena cimport Arena
from framework._native.memory cimport IntPtr, BytePtr
from framework._engine.reaches.base cimport CompiledReach
from framework._engine.label_store cimport LabelStore

cdef int _NUMBERED

cdef class _LesserPaths(CompiledReach):
    cdef Arena owned
    cdef IntPtr seen_at, reached, scratch, level, unseen, bucket, below
    cdef BytePtr is_source
    cdef Py_ssize_t size, found, levels, sources

    cdef int _allocate(self) except -1
    cdef int skip_source(self, Py_ssize_t source) except -1

    @cython.locals(at=Py_ssize_t, kept=Py_ssize_t, other=int)
    cdef void _drop_sources(self, Py_ssize_t step) noexcept nogil

    @cython.locals(level=Py_ssize_t, higher=Py_ssize_t, inner=Py_ssize_t)
    cdef void _search(self, Py_ssize_t vertex, int step) noexcept nogil

    @cython.locals(at=Py_ssize_t, other=Py_ssize_t, own=Py_ssize_t, before=Py_ssize_t)
    cdef Py_ssize_t _see_neighbours(self, Py_ssize_t vertex, Py_ssize_t level, int step) noexcept nogil

    @cython.locals(at=Py_ssize_t, count=Py_ssize_t)
    cdef Py_ssize_t _fill_batch(self) except -1 nogil

cdef class ByLevels(_LesserPaths):
    cdef IntPtr labelled, renumbered
    cdef Py_ssize_t live
    cdef bint counts, newest_first

    cdef int open(self, Plan plan, graph) except -1

    @cython.locals(at=Py_ssize_t, kept=Py_ssize_t, other=Py_ssize_t)
    cdef Py_ssize_t gather(self, Py_ssize_t vertex, Py_ssize_t step) except -1 nogil

    @cython.locals(at=Py_ssize_t, other=Py_ssize_t, old=Py_ssize_t)
    cdef void _relabel(self) noexcept nogil

    @cython.locals(at=Py_ssize_t, level=Py_ssize_t, used=int)
    cdef void _close_gaps(self) noexcept nogil

cdef class ByKeys(_LesserPaths):
    cdef KeyTable keys
    cdef Sorter sorter

    @cython.locals(vertex=Py_ssize_t)
    cdef int open(self, Plan plan, graph) except -1

    @cython.locals(at=Py_ssize_t, live=Py_ssize_t, other=int, count=Py_ssize_t)
    cdef Py_ssize_t gather(self, Py_ssize_t vertex, Py_ssize_t step) except -1 nogil

    @cython.locals(at=Py_ssize_t, other=Py_ssize_t, previous=Py_ssize_t)
    cdef void _rank(self, Py_ssize_t live) noexcept nogil

cdef class ByLabels(_LesserPaths):
    cdef LabelStore labels
    cdef list waiting
    cdef object key
    cdef bint is_partial

    cdef int open(self, Plan plan, graph) except -1

    @cython.locals(at=Py_ssize_t, end=Py_ssize_t)
    cdef Py_ssize_t gather(self, Py_ssize_t vertex, Py_ssize_t step) except -1 with gil

    @cython.locals(vertex=Py_ssize_t, previous=Py_ssize_t)
    cdef int _rank(self) except -1

    @cython.locals(at=Py_ssize_t, done=Py_ssize_t, count=Py_ssize_t, other=Py_ssize_t, inner=Py_ssize_t,
                   is_joined=bint)
    cdef bint _has_lesser_path(self, Py_ssize_t end, Py_ssize_t vertex) except -1

cpdef int _compare(LabelStore labels, Py_ssize_t one, Py_ssize_t other) except -2
