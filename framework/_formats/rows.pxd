cimport cython

@cython.final
cdef class _Names:
    cdef list names
    cdef dict numbers
    cdef Py_ssize_t places
    cdef long long[::1] cache

    @cython.locals(number=Py_ssize_t)
    cdef int of(self, str name) except -1

    @cython.locals(at=Py_ssize_t, place=Py_ssize_t, code=cython.longlong, key=cython.longlong, spread=cython.longlong)
    cdef int of_span(self, str text, Py_ssize_t start, Py_ssize_t stop) except -1

@cython.final
cdef class Rows:
    cdef readonly str delimiter
    cdef readonly Py_ssize_t line
    cdef readonly object suspect_comment
    cdef str text, comments, heading
    cdef Py_ssize_t position, lines_read
    cdef int first, second

    @cython.locals(line=str, bare=str, fields=list)
    cpdef list next_row(self)

    @cython.locals(start=Py_ssize_t, stop=Py_ssize_t)
    cdef str _next_line(self)

    @cython.locals(fields=list)
    cdef list _split(self, str line)

    @cython.locals(names=_Names, ends="int[::1]", count=Py_ssize_t, simple=bint, fields=list)
    cpdef read_edges(self, Py_ssize_t one, Py_ssize_t other, header)

    @cython.locals(name=str)
    cdef str _name(self, list fields, Py_ssize_t column)

    @cython.locals(start=Py_ssize_t, middle=Py_ssize_t, end=Py_ssize_t, stop=Py_ssize_t)
    cdef bint _take_simple_row(self, _Names names) except -1

    @cython.locals(at=Py_ssize_t, separator=cython.Py_UCS4, character=cython.Py_UCS4)
    cdef Py_ssize_t _end_of_name(self, Py_ssize_t start) except -2
