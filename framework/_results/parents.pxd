cimport cython

from framework._engine.queues.base cimport CompiledQueue
from framework._engine.plan cimport Setting
from framework._native cimport hints, memory
from framework._native.memory cimport IntPtr
from framework._engine.label_store cimport LabelStore

cdef Py_ssize_t _LOOKAHEAD

cdef class ParentKernel(CompiledQueue):
    cdef IntPtr parent, found, coming
    cdef Py_ssize_t count, known
    cdef bint keeps_first

    cdef int open(self, Setting setting, Py_ssize_t size, graph, ranked) except -1
    cdef int _prepare(self, Setting setting, graph) except -1
    cdef Py_ssize_t take(self, Py_ssize_t vertex) except -1 nogil

    @cython.locals(at=Py_ssize_t)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 nogil

    @cython.locals(at=Py_ssize_t)
    cdef bint copy_parents(self, IntPtr parents, Py_ssize_t start, Py_ssize_t stop) except -1

cdef class BestParentKernel(ParentKernel):
    cdef LabelStore store
    cdef object bid, less
    cdef dict bids

    cdef int _prepare(self, Setting setting, graph) except -1
    cdef Py_ssize_t take(self, Py_ssize_t vertex) except -1 with gil

    @cython.locals(at=Py_ssize_t, target=Py_ssize_t)
    cdef int update(self, Py_ssize_t count, Py_ssize_t step) except -1 with gil
