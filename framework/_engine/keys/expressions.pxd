cimport cython

from framework._native cimport memory
from framework._native.arena cimport Arena
from framework._native.memory cimport IntPtr, FloatPtr

cdef double _EXACT_INTS, _INFINITY

cdef class CompiledExpression:
    cdef FloatPtr out
    cdef Py_ssize_t spread
    cdef bint is_whole
    cdef double limit

    cdef int _open(self, Arena owner, bint is_whole) except -1
    cdef int work_out(self, Py_ssize_t vertex, Py_ssize_t step, double label, Py_ssize_t count) except -1 nogil

cdef class _Constant(CompiledExpression):
    pass

cdef class _Step(CompiledExpression):
    cdef Py_ssize_t base, slope

    cdef int work_out(self, Py_ssize_t vertex, Py_ssize_t step, double label, Py_ssize_t count) except -1 nogil

cdef class _Label(CompiledExpression):
    cdef int work_out(self, Py_ssize_t vertex, Py_ssize_t step, double label, Py_ssize_t count) except -1 nogil

cdef class _Degree(CompiledExpression):
    cdef object buffer
    cdef IntPtr offsets

    cdef int work_out(self, Py_ssize_t vertex, Py_ssize_t step, double label, Py_ssize_t count) except -1 nogil

cdef class _InDegree(CompiledExpression):
    cdef object buffer
    cdef IntPtr counts

    cdef int work_out(self, Py_ssize_t vertex, Py_ssize_t step, double label, Py_ssize_t count) except -1 nogil

cdef class _Datum(CompiledExpression):
    cdef object buffer
    cdef FloatPtr data

    cdef int work_out(self, Py_ssize_t vertex, Py_ssize_t step, double label, Py_ssize_t count) except -1 nogil

cdef class Weight(CompiledExpression):
    pass

cdef class _Arithmetic(CompiledExpression):
    cdef CompiledExpression left, right
    cdef bint multiplies
    cdef double factor

    @cython.locals(left=FloatPtr, right=FloatPtr, out=FloatPtr, left_spread=Py_ssize_t, right_spread=Py_ssize_t,
                   at=Py_ssize_t, limit=double, factor=double, one=double, other=double, real=double)
    cdef int work_out(self, Py_ssize_t vertex, Py_ssize_t step, double label, Py_ssize_t count) except -1 nogil

cdef int check_exact(double real) except -1 nogil
cdef int _give_up() except -1 with gil
cdef object reals_in(numbers)
cdef CompiledExpression compile_expression(value, Arena owner, Py_ssize_t size, graph, CompiledExpression weight, bint starts_whole)
