cimport cython

from framework._engine.queues.base cimport CompiledQueue
from framework._native cimport hints, memory
from framework._native.job cimport Job
from framework._native.memory cimport IntPtr
from framework._engine.reaches.base cimport CompiledReach

cdef Py_ssize_t _WORK_PER_SIGNAL_CHECK, _WORTH_UNLOCKING
cdef tuple _SMALL_RANGES, _INTS

cdef class Run(Job):
    cdef CompiledQueue container, owner
    cdef object rescue
    cdef CompiledReach reach
    cdef IntPtr order
    cdef Py_ssize_t goal, given, sources
    cdef readonly Py_ssize_t done

    cdef int open(self, CompiledQueue container, CompiledReach reach) except -1
    cpdef int add_source(self, Py_ssize_t vertex) except -1

    @cython.locals(step=Py_ssize_t, vertex=Py_ssize_t, count=Py_ssize_t)
    cdef int work(self) except -1 nogil

    @cython.locals(vertex=Py_ssize_t)
    cdef inline Py_ssize_t _take_greatest(self, Py_ssize_t step) except -1 nogil
    cdef inline bint _needs_a_breath(self) noexcept nogil

    cpdef int advance(self, Py_ssize_t steps) except -1

    @cython.locals(at=Py_ssize_t)
    cdef int follow(self, Run leader, Py_ssize_t steps) except -1

    @cython.locals(unlocks=bint)
    cdef int _reach_the_goal(self) except -1

    @cython.locals(other=Run, at=Py_ssize_t)
    cdef int _start_again(self) except -1

    cdef bint is_native(self) noexcept

    @cython.locals(named=list, names=tuple, first=long, is_listed=bint, index=long, at=Py_ssize_t)
    cpdef list named(self, vertices, Py_ssize_t count)

    @cython.locals(copy=IntPtr, at=Py_ssize_t)
    cpdef indices(self, Py_ssize_t count)
