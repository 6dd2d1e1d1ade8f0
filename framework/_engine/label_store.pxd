cimport cython

from framework._graph.adjacency cimport Adjacency
from framework._native cimport memory
from framework._native.arena cimport Arena
from framework._native.memory cimport IntPtr
from framework._rules.comparing cimport SetWatch, is_less_in_total, is_plainly_less

@cython.final
cdef class LabelStore(Arena):
    cdef list values, taken, order
    cdef IntPtr slots
    cdef object relabel, less, size, graph, weights, ranked, names
    cdef SetWatch watch
    cdef Adjacency adjacency
    cdef Py_ssize_t dropped
    cdef bint sees_graph, is_plain, is_partial, keeps_taken

    cdef int _look_at(self, graph, ranked) except -1
    cdef object of(self, Py_ssize_t vertex)
    cdef inline int _put(self, Py_ssize_t vertex, label) except -1
    cdef inline object _checked(self, label)
    cdef int number(self, Py_ssize_t vertex) except -1
    cdef object update(self, Py_ssize_t target, step)
    cdef int turn_to(self, Py_ssize_t step) except -1

    @cython.locals(vertex=Py_ssize_t)
    cdef object visit(self, Py_ssize_t target, step)

    @cython.locals(arc=Py_ssize_t)
    cdef object _weight(self, Py_ssize_t vertex, Py_ssize_t target)

    cdef bint is_less(self, Py_ssize_t one, Py_ssize_t other) except -1
