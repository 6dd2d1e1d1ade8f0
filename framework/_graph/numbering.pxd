cimport cython

from framework._native cimport loops

cdef long long _SCANS_WORTH_AN_INDEX, _LEAST_SCAN
cdef Py_ssize_t _LOOKUP_WORK, _MAX_CHUNK

@cython.locals(names=tuple, at=Py_ssize_t, first=cython.longlong)
cpdef compact(vertices)

@cython.final
cdef class _IntBuffer:
    cdef object full, buffer
    cdef int[::1] chunk
    cdef Py_ssize_t room, used, count

    cdef inline int append(self, int value) except -1
    cdef int _flush(self) except -1
    cdef finish(self)

@cython.final
cdef class Numbering:
    cdef object known
    cdef list newcomers
    cdef dict numbers
    cdef readonly Py_ssize_t size
    cdef long long start, stop, scans_left

    @cython.locals(value=cython.longlong, numbers=dict, number=Py_ssize_t)
    cpdef Py_ssize_t find(self, vertex) except -2

    @cython.locals(names=tuple, wanted=Py_hash_t, at=Py_ssize_t)
    cdef Py_ssize_t _scan_for(self, vertex) except -2

    @cython.locals(value=cython.longlong)
    cdef Py_ssize_t _find_equal(self, vertex) except -2

    cdef dict _build_index(self)

    @cython.locals(number=Py_ssize_t)
    cpdef Py_ssize_t number(self, vertex) except -1

    @cython.locals(offsets=_IntBuffer, targets=_IntBuffer)
    cpdef number_rows(self, rows)

    @cython.locals(ends=_IntBuffer)
    cpdef number_edges(self, edges, bint is_directed=*)

    @cython.locals(listed=list, count=Py_ssize_t, numbers="int[::1]", few=bint, met=set, seen=bytearray,
                   at=Py_ssize_t, number=Py_ssize_t)
    cpdef find_distinct(self, vertices)

@cython.locals(numbers="int[::1]", firsts=_IntBuffer, at=Py_ssize_t, code=int)
cpdef renumber(int[::1] codes, Py_ssize_t span)
