cimport cython

from framework._engine.keys cimport expressions
from framework._engine.keys.expressions cimport CompiledValues, Weight
from framework._graph.adjacency cimport Adjacency
from framework._native cimport hints, loops, memory
from framework._native.arena cimport Arena
from framework._native.memory cimport BytePtr, FloatPtr, IntPtr, Word, WordPtr

cdef Py_ssize_t _MAX_KEY_BYTES

cdef double _NONE

cdef class Labels(Arena):
    cdef readonly Py_ssize_t size
    cdef readonly bint is_partial, adds_to_state
    cdef readonly object changed_buffer
    cdef IntPtr changed

    cpdef Py_ssize_t number(self, Py_ssize_t vertex, Py_ssize_t step) except -1
    cpdef Py_ssize_t undo(self, Py_ssize_t vertex) except -1
    cpdef int compare(self, Py_ssize_t one, Py_ssize_t other) except -2
    cpdef bint is_maximal(self, Py_ssize_t vertex) except -1
    cpdef bytes key(self)

cdef class _PartLabels

cdef class CompiledLabels(Labels):
    cdef Adjacency adjacency
    cdef Weight weight
    cdef _PartLabels first
    cdef WordPtr bottom, top
    cdef BytePtr is_numbered, key_bytes
    cdef IntPtr reached, sorted, ranks
    cdef Py_ssize_t key_size

    @cython.locals(in_degrees=IntPtr, vertex=Py_ssize_t, slots=Py_ssize_t)
    cdef Py_ssize_t _lay_out_stacks(self, in_degree_buffer) except -1

    @cython.locals(count=Py_ssize_t, arc=Py_ssize_t, target=int)
    cpdef Py_ssize_t number(self, Py_ssize_t vertex, Py_ssize_t step) except -1

    @cython.locals(count=Py_ssize_t, arc=Py_ssize_t, target=int)
    cpdef Py_ssize_t undo(self, Py_ssize_t vertex) except -1

    cpdef int compare(self, Py_ssize_t one, Py_ssize_t other) except -2

    @cython.locals(count=Py_ssize_t, part=_PartLabels)
    cpdef bytes key(self)

    @cython.locals(count=Py_ssize_t, vertex=Py_ssize_t)
    cdef Py_ssize_t _list_reached(self) noexcept

    @cython.locals(at=Py_ssize_t, byte=int, bits=Word)
    cdef void _write_labels(self, _PartLabels part, Py_ssize_t count) noexcept

    @cython.locals(at=Py_ssize_t, rank=int)
    cdef int _write_ranks(self, _PartLabels part, Py_ssize_t count) except -1

    cdef inline void _write_number(self, int number) noexcept

    @cython.locals(at=Py_ssize_t, gap=Py_ssize_t, place=Py_ssize_t, vertex=int)
    cdef int _sort(self, _PartLabels part, Py_ssize_t count) except -1

@cython.final
cdef class _PartLabels:
    cdef _PartLabels next
    cdef CompiledValues compiled
    cdef FloatPtr values
    cdef WordPtr bottom, top
    cdef int sign
    cdef bint appends, is_sequence, adds, keeps_least, is_fixed, starts_as_none
    cdef bint adds_labels, adds_ranks

    cdef int open(self, CompiledLabels owner, graph, part, Py_ssize_t slots, _PartLabels following) except -1

    @cython.locals(vertex=Py_ssize_t, worst=double, first=double)
    cdef int _write_initial_labels(self, Py_ssize_t size) except -1

    @cython.locals(is_none=bint, label=double, offers=FloatPtr, spread=Py_ssize_t, limit=double, at=Py_ssize_t, slot=Py_ssize_t,
                   old=double, new=double)
    cdef int push_offers(self, Py_ssize_t vertex, Py_ssize_t step, IntPtr targets, Py_ssize_t count) except -1

    @cython.locals(order=int)
    cdef int compare_with_later_parts(self, Py_ssize_t one, Py_ssize_t other) noexcept nogil

    @cython.locals(a=double, b=double)
    cdef inline int order(self, Py_ssize_t one, Py_ssize_t other) noexcept nogil

    @cython.locals(length=Py_ssize_t, other_length=Py_ssize_t, here=Py_ssize_t, there=Py_ssize_t, stride=Py_ssize_t,
                   _=Py_ssize_t)
    cdef inline int _order_of_sequences(self, Py_ssize_t one, Py_ssize_t other) noexcept nogil

    cdef inline Py_ssize_t _length(self, Py_ssize_t vertex) noexcept nogil
