cimport cython

from framework._native cimport hints, loops, memory
from framework._native.arena cimport Arena
from framework._native.memory cimport IntPtr
from framework._oracles.reaches cimport OracleReach
from framework._oracles.expressions cimport CurrentStep
from framework._oracles.parts cimport OraclePart, CustomPart

cdef Py_ssize_t _COST_OF_AN_UPDATE

@cython.final
cdef class Replay(Arena):
    cdef object rule, buffer
    cdef tuple parts, watched
    cdef list oracle_parts
    cdef dict steps
    cdef CurrentStep now
    cdef OracleReach reach
    cdef OraclePart labels, deciding
    cdef IntPtr order, since, lows, first
    cdef Py_ssize_t length, sources, depth
    cdef readonly Py_ssize_t fault

    @cython.locals(step=Py_ssize_t, vertex=Py_ssize_t)
    cdef _play(self, bint asks_the_rule)

    @cython.locals(size=Py_ssize_t, oracle_part=OraclePart, at=Py_ssize_t)
    cdef int _open(self, bint asks_the_rule) except -1

    @cython.locals(vertex=Py_ssize_t, work=Py_ssize_t, at=Py_ssize_t, target=Py_ssize_t, oracle_part=OraclePart)
    cdef Py_ssize_t _take(self, Py_ssize_t step) except -1

    cdef inline Py_ssize_t _low(self, Py_ssize_t at) noexcept

    @cython.locals(low=Py_ssize_t)
    cdef inline bint _was_passed_over(self, Py_ssize_t vertex) except -1

    @cython.locals(held=list, arrivals=dict, at=Py_ssize_t, vertex=Py_ssize_t, best=Py_ssize_t, step=Py_ssize_t,
                   taken=Py_ssize_t)
    cpdef tuple first_fault(self, bint names_the_best)

    @cython.locals(labels=list, oracle_part=OraclePart)
    cpdef object label(self, Py_ssize_t vertex)

    cpdef object first_label(self, Py_ssize_t vertex)
    cpdef Py_ssize_t parent_step(self, Py_ssize_t vertex) except -1

    @cython.locals(tied=list, vertex=Py_ssize_t)
    cpdef list tied(self)
