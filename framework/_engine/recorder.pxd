cimport cython

from framework._engine.history cimport History
from framework._engine.keys.table cimport KeyTable
from framework._engine.plan cimport Plan
from framework._graph.adjacency cimport Adjacency
from framework._native cimport memory
from framework._native.arena cimport Arena
from framework._native.memory cimport BytePtr, IntPtr

cdef unsigned char _NUMBERED, _VISITED

@cython.final
cdef class Recorder(Arena):
    cdef History history
    cdef Adjacency adjacency
    cdef KeyTable tiebreakers
    cdef IntPtr parent_of, depths
    cdef BytePtr is_target
    cdef Py_ssize_t size, unreached, targets_left, only_target, max_depth
    cdef object cutoff
    cdef double float_cutoff
    cdef bint in_complement, finds_parents, keeps_first, logs_updates, stopped_at_depth
    cdef bint watches_updates, label_is_parents_offer
    cdef bint has_cutoff, has_float_cutoff, prefers_less, none_loses

    cdef int open(self, Plan plan, graph, History history, bint finds_parents) except -1
    cdef bint is_needed(self) noexcept

    @cython.locals(has_exact_cutoff=bint, reads_computed=bint)
    cdef bint calls_python(self) noexcept

    @cython.locals(target=Py_ssize_t)
    cdef int stop_after(self, list targets) except -1

    cdef int stop_below(self, Py_ssize_t max_depth) except -1
    cdef int stop_beyond(self, cutoff) except -1
    cdef bint note_vertex(self, Py_ssize_t vertex, Py_ssize_t step) except -1 nogil

    cdef int note_updates(self, IntPtr batch, Py_ssize_t count, Py_ssize_t step) except -1 nogil

    @cython.locals(parent_of=IntPtr, at=Py_ssize_t, unreached=Py_ssize_t, is_new=int)
    cdef inline void _note_parents(self, IntPtr batch, Py_ssize_t count, Py_ssize_t step) noexcept nogil

    cdef inline Py_ssize_t _parent_of(self, Py_ssize_t vertex, Py_ssize_t step) except -1 nogil

    @cython.locals(at=Py_ssize_t)
    cdef Py_ssize_t _first_non_neighbour(self, Py_ssize_t vertex, Py_ssize_t step) except -1 with gil

    @cython.locals(at=Py_ssize_t, updates=dict, number=object)
    cdef int _log(self, IntPtr batch, Py_ssize_t count, Py_ssize_t step) except -1 with gil

    cdef inline bint _is_target(self, Py_ssize_t vertex) noexcept nogil

    @cython.locals(parent=Py_ssize_t)
    cdef inline bint _is_too_deep(self, Py_ssize_t step) noexcept nogil

    @cython.locals(label=double)
    cdef inline bint _loses_to_cutoff(self, Py_ssize_t at) except -1 nogil

    cdef bint _loses_by_the_rule(self, Py_ssize_t at) except -1 with gil

    @cython.locals(history=History, offsets=IntPtr, targets=IntPtr, state=BytePtr, queue=IntPtr, start=Py_ssize_t,
                   stop=Py_ssize_t, end=Py_ssize_t, at=Py_ssize_t, arc=Py_ssize_t, _=Py_ssize_t)
    cdef Py_ssize_t vertex_left_out(self) except -2
