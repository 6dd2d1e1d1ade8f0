cimport cython

from framework._engine.queues.base cimport CompiledQueue, opened
from framework._engine.plan cimport Setting
from framework._engine.run cimport Run
from framework._graph.adjacency cimport Adjacency
from framework._engine.reaches.base cimport CompiledReach

@cython.final
cdef class Launcher:
    cdef Setting setting
    cdef type kernel_kind, gatherer_kind
    cdef tuple tiebreakers
    cdef Launcher fallback
    cdef bint ranks_source

    @cython.locals(first=Py_ssize_t)
    cpdef Run start(self, graph, source, priority, choose)

    @cython.locals(run=Run)
    cpdef Run start_at(self, graph, Py_ssize_t first, ranked, choose)

    @cython.locals(adjacency=Adjacency, kind=type, gatherer=CompiledReach, queue=CompiledQueue, run=Run)
    cdef Run _open(self, graph, ranked, choose)

    cdef CompiledQueue _kernel(self, graph, Py_ssize_t size, ranked)
    cdef CompiledQueue _choosing_kernel(self, graph, ranked, choose)

@cython.final
cdef class Plans:
    cdef readonly object intake
    cdef object plan, ready
    cdef dict launchers
    cdef Launcher plain

    cpdef Launcher launcher(self, needs)

    @cython.locals(launcher=Launcher, run=Run)
    cpdef list order(self, graph, source, priority, choose)
