cimport cython

from framework._engine.plan cimport Setting
from framework._engine.run cimport Run
from framework._engine.launch cimport Plans
from framework._native cimport hints, memory
from framework._native.arena cimport Arena
from framework._native.memory cimport IntPtr
from framework._results.parents cimport ParentKernel

cdef Py_ssize_t _MOST_STEPS_AHEAD
cdef object _new

@cython.final
cdef class Trail(Arena):
    cdef Plans plans
    cdef Setting setting
    cdef readonly Run run
    cdef readonly object graph
    cdef object needs
    cdef dict followers
    cdef IntPtr parent, step_of
    cdef Py_ssize_t size, with_parents, with_steps

    cdef Py_ssize_t _advance(self, Py_ssize_t most) except -1

    @cython.locals(follower=Run, at=Py_ssize_t)
    cdef Run _follower(self, purpose)

    @cython.locals(run=Run, follower=Run, queue=ParentKernel, start=Py_ssize_t)
    cdef int _find_parents(self, Py_ssize_t stop) except -1

    @cython.locals(copy=IntPtr, at=Py_ssize_t)
    cpdef parent_steps(self, Py_ssize_t stop)

    @cython.locals(depth=IntPtr, step=Py_ssize_t, stop=Py_ssize_t)
    cpdef Py_ssize_t bounded(self, Py_ssize_t target, Py_ssize_t max_depth) except -1

    @cython.locals(start=Py_ssize_t, stop=Py_ssize_t, at=Py_ssize_t, parent=Py_ssize_t, labels=list, steps=list,
                   number=object)
    cpdef list next_steps(self)

    cdef list _kept_whole(self, Py_ssize_t start, Py_ssize_t stop)

    @cython.locals(kept=list, follower=Run, at=Py_ssize_t)
    cpdef list labels(self, Py_ssize_t start, Py_ssize_t stop)

    @cython.locals(base=Py_ssize_t, slope=Py_ssize_t, at=Py_ssize_t, labels=list)
    cdef list _offers_of_parents(self, Py_ssize_t start, Py_ssize_t stop)

    @cython.locals(offsets=IntPtr, tails=IntPtr, base=Py_ssize_t, slope=Py_ssize_t, at=Py_ssize_t, vertex=Py_ssize_t,
                   arc=Py_ssize_t, place=Py_ssize_t, step=Py_ssize_t, steps=list, labels=list)
    cdef list _sequences(self, part, Py_ssize_t start, Py_ssize_t stop)

    @cython.locals(at=Py_ssize_t)
    cdef int _number_steps(self, Py_ssize_t stop) except -1
