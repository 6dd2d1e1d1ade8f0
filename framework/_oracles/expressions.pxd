cimport cython

from framework._native cimport memory
from framework._native.arena cimport Arena
from framework._native.memory cimport IntPtr, FloatPtr

cdef int _NUMBER, _STEP, _WEIGHT, _LABEL, _DEGREE, _IN_DEGREE, _DATUM, _COMPUTED, _TARGET
cdef int _PLUS, _MINUS, _TIMES, _MINIMUM, _MAXIMUM

@cython.final
cdef class CurrentStep(Arena):
    cdef object graph
    cdef IntPtr reached, arcs
    cdef Py_ssize_t size, vertex, step, count

@cython.final
cdef class OracleExpression:
    cdef OracleExpression left, right
    cdef object buffer, compute
    cdef IntPtr counts
    cdef FloatPtr reals
    cdef double number
    cdef int kind
    cdef bint is_int, are_ints

    cdef int _read(self, int kind, numbers) except -1
    cdef int _keep(self, number) except -1

    @cython.locals(one=double, other=double, is_right=bint)
    cdef double at(self, Py_ssize_t vertex, Py_ssize_t target, Py_ssize_t step, Py_ssize_t arc, double label, bint is_int) except? -0.5

cdef double exact(double result, bint is_int) except? -0.5
