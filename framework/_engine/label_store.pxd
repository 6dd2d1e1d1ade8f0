cimport cython

from framework._engine.history cimport History
from framework._graph.adjacency cimport Adjacency
from framework._native cimport memory
from framework._native.arena cimport Arena
from framework._native.memory cimport IntPtr
from framework._rules.comparing cimport SetWatch, SharedLabelWatch, is_immutable, is_less_in_total, is_plainly_less

@cython.final
cdef class LabelStore(Arena):
    cdef list values, taken, order
    cdef dict best_bids
    cdef IntPtr slots
    cdef object rule, initial, relabel, less, bid, bid_is_less, size, graph, weights, ranked, names
    cdef SetWatch watch
    cdef SharedLabelWatch shared
    cdef History history
    cdef Adjacency adjacency
    cdef Py_ssize_t dropped
    cdef bint sees_graph, is_plain, is_partial, renews_initial, finds_parents

    cdef int _look_at(self, graph, ranked) except -1
    cdef int _start(self, bint starts_alike) except -1
    cdef object _new_initial(self)
    cdef object of(self, Py_ssize_t vertex)
    cdef inline int _put(self, Py_ssize_t vertex, label) except -1
    cdef inline object _checked(self, label)
    cdef int number(self, Py_ssize_t vertex) except -1
    cdef int turn_to(self, Py_ssize_t step) except -1
    cdef object update(self, Py_ssize_t target, step)

    @cython.locals(vertex=Py_ssize_t)
    cdef object _visit(self, Py_ssize_t target, step)

    @cython.locals(arc=Py_ssize_t)
    cdef object _weight(self, Py_ssize_t vertex, Py_ssize_t target)

    cdef bint is_less(self, Py_ssize_t one, Py_ssize_t other) except -1
