cimport cython

from framework._engine.keys cimport expressions
from framework._engine.keys.expressions cimport CompiledExpression, Weight
from framework._native cimport memory
from framework._native.arena cimport Arena
from framework._native.memory cimport IntPtr, FloatPtr, WordPtr

@cython.final
cdef class Table(Arena):
    cdef object graph
    cdef Py_ssize_t size, width, first, changes
    cdef WordPtr rows, taken
    cdef IntPtr changed, changed_at
    cdef bint lists_changes
    cdef FloatPtr weights
    cdef CompiledExpression weight

    cdef CompiledExpression formula(self, value, bint starts_whole)
    cdef void note_change(self, IntPtr batch, Py_ssize_t at, Py_ssize_t step) noexcept nogil
    cdef Py_ssize_t taken_at(self, Py_ssize_t step) noexcept nogil
