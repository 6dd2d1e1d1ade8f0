cimport cython

from framework._enumeration.labels cimport Labels
from framework._native cimport memory
from framework._native.arena cimport Arena
from framework._native.memory cimport BytePtr, IntPtr, Word, WordPtr

cdef Py_ssize_t _NONE, _WORK_PER_REPORT, _BYTES_PER_ENTRY

@cython.final
cdef class _TieTree(Arena):
    cdef Labels labels
    cdef Py_ssize_t leaves, stale_count
    cdef IntPtr winner, tied, outcome, stale
    cdef BytePtr is_stale
    cdef WordPtr touched_in
    cdef Word round

    cdef inline void enter(self, Py_ssize_t vertex) noexcept
    cdef inline void leave(self, Py_ssize_t vertex) noexcept
    cdef inline void touch(self, Py_ssize_t vertex) noexcept
    cdef inline void _mark(self, Py_ssize_t node) noexcept

    @cython.locals(at=Py_ssize_t, node=Py_ssize_t, left=Py_ssize_t, right=Py_ssize_t, outcome=int,
                   winner=int, tied=int, is_as_before=bint)
    cdef int refresh(self) except -1

    cdef inline Py_ssize_t count(self) noexcept
    cdef inline Py_ssize_t first(self) noexcept

    @cython.locals(node=Py_ssize_t)
    cdef inline Py_ssize_t after(self, Py_ssize_t vertex) except -1

@cython.final
cdef class _Memo:
    cdef Py_ssize_t limit, used
    cdef list tables, table_bytes

    cdef inline bint has_any(self, Py_ssize_t depth) except -1

    @cython.locals(table=dict)
    cdef object get(self, Py_ssize_t depth, bytes key)

    @cython.locals(table=dict, size=Py_ssize_t)
    cdef int put(self, Py_ssize_t depth, bytes key, count) except -1

    @cython.locals(depth=Py_ssize_t)
    cdef int _forget_half(self) except -1

@cython.final
cdef class Backtracker(Arena):
    cdef readonly object count
    cdef readonly list ends
    cdef readonly long long listed
    cdef Labels labels
    cdef _TieTree ties
    cdef _Memo memo
    cdef object report, find_twins
    cdef tuple vertices
    cdef list named, keys, counts_before, prefix, effects
    cdef IntPtr order, ties_left, previous_twin, next_twin, blocks
    cdef BytePtr has_choice, numbered_bits, is_wanted
    cdef Py_ssize_t size, depth, labelled_depth, fruitful_depth, wanted_left, work, states
    cdef long long waiting_sum
    cdef bint is_listing, is_counting, is_new_state, has_source

    @cython.locals(vertex=Py_ssize_t, last=Py_ssize_t)
    cdef int _set_up(self, constraints) except -1

    @cython.locals(earlier=Py_ssize_t, later=Py_ssize_t)
    cdef int _link_twins(self) except -1

    @cython.locals(vertex=Py_ssize_t)
    cdef bint _search(self) except -1

    cdef inline bint _note_ordering(self) except -1

    @cython.locals(depth=Py_ssize_t, vertex=Py_ssize_t)
    cdef inline Py_ssize_t _first_choice(self) except -2

    @cython.locals(is_retry=bint)
    cdef inline Py_ssize_t _next_choice(self, Py_ssize_t vertex) except -2

    cdef bint _may_come_next(self, Py_ssize_t vertex) except -1

    @cython.locals(twin=Py_ssize_t)
    cdef inline bint _has_failed_twin(self, Py_ssize_t vertex) except -1

    cdef inline int _push(self, Py_ssize_t vertex) except -1

    @cython.locals(vertex=Py_ssize_t)
    cdef inline int _update_labels(self) except -1

    @cython.locals(vertex=Py_ssize_t)
    cdef inline Py_ssize_t _pop(self) except -1

    @cython.locals(effects=list, other=Py_ssize_t, change=int)
    cdef inline int _count_as_numbered(self, Py_ssize_t vertex, int sign) except -1

    cdef inline bint _is_numbered(self, Py_ssize_t vertex) noexcept

    @cython.locals(at=Py_ssize_t)
    cdef inline void _note_changes(self, Py_ssize_t count) noexcept

    @cython.locals(key=bytes)
    cdef inline bint _recall(self) except -1

    @cython.locals(key=bytes)
    cdef inline int _remember(self) except -1

    @cython.locals(numbered=bytes, added=bytes)
    cdef bytes _key(self)
    cdef int _check_signals_and_report(self) except -1
