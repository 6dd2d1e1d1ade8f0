cimport cython

from framework._files.text.weights cimport WeightParser

cdef Py_ssize_t _CHARACTERS_PER_WORD

@cython.final
cdef class _Names:
    cdef list names
    cdef bytearray sides
    cdef int side
    cdef dict numbers
    cdef Py_ssize_t slots
    cdef long long[::1] cache

    @cython.locals(old="long long[::1]", at=Py_ssize_t, place=Py_ssize_t, word=Py_ssize_t)
    cdef int make_room(self, Py_ssize_t least) except -1

    cdef inline Py_ssize_t _place(self, Py_ssize_t hashed) except -1

    @cython.locals(number=Py_ssize_t)
    cdef int of(self, str name) except -1

    @cython.locals(at=Py_ssize_t, place=Py_ssize_t, code=cython.longlong, key=cython.longlong,
                   more=cython.longlong, hashed=cython.longlong)
    cdef int of_span(self, str text, Py_ssize_t start, Py_ssize_t stop) except -1

@cython.final
cdef class Rows:
    cdef readonly str delimiter
    cdef readonly Py_ssize_t line
    cdef readonly object misfit
    cdef readonly list suspect_comments
    cdef Py_ssize_t narrowest, widest
    cdef readonly list names
    cdef readonly bytearray sides
    cdef object blocks, header, headings, way_of
    cdef str text, comments, heading
    cdef Py_ssize_t limit, held, position, lines_read, one, other
    cdef _Names left, right
    cdef int first, second
    cdef long separator
    cdef WeightParser weights
    cdef str key
    cdef Py_ssize_t column, direction, width, most_fields
    cdef readonly Py_ssize_t surplus
    cdef bint keeps_loops

    @cython.locals(fields=list)
    cpdef list next_row(self)

    cdef bint _has_more(self) except -1

    @cython.locals(line=str, bare=str, fields=list)
    cdef list _take_row(self)

    @cython.locals(start=Py_ssize_t, stop=Py_ssize_t)
    cdef str _next_line(self)

    @cython.locals(fields=list)
    cdef list _split(self, str line)

    @cython.locals(fields=list, field=str, at=Py_ssize_t, stop=Py_ssize_t)
    cdef list _split_record(self, str line)

    cdef Py_ssize_t _after_spaces(self, str line, Py_ssize_t at) except -1

    @cython.locals(earlier=list, field=str, at=Py_ssize_t)
    cdef tuple _take_quoted(self, str line, Py_ssize_t start)

    @cython.locals(ends="int[::1]", lines=Py_ssize_t, room=Py_ssize_t, last=Py_ssize_t, count=Py_ssize_t, simple=bint, fields=list)
    cpdef next_edges(self)

    cdef Py_ssize_t _turn(self, int[::1] ends, Py_ssize_t at, str way) except -1

    @cython.locals(text=str)
    cdef int _take_weight(self, WeightParser weights, list fields) except -1

    @cython.locals(text=str, separator=cython.long, end=Py_ssize_t)
    cdef bint _take_simple_weight(self, WeightParser weights, Py_ssize_t start, Py_ssize_t stop) except -1

    @cython.locals(field=str, filled=Py_ssize_t, width=Py_ssize_t)
    cdef int _measure(self, list fields) except -1

    cdef inline int _fit(self, Py_ssize_t filled, Py_ssize_t width, Py_ssize_t line) except -1

    @cython.locals(text=str, separator=cython.long, code=cython.long, filled=Py_ssize_t,
                   width=Py_ssize_t, spaced=bint, between=bint, counting=bint)
    cdef Py_ssize_t _end_of_row(self, Py_ssize_t at) except -2

    @cython.locals(name=str)
    cdef str _name(self, list fields, Py_ssize_t column)

    @cython.locals(start=Py_ssize_t, middle=Py_ssize_t, end=Py_ssize_t, stop=Py_ssize_t)
    cdef bint _take_simple_row(self) except -1

    @cython.locals(text=str, at=Py_ssize_t, separator=cython.long, code=cython.long)
    cdef Py_ssize_t _end_of_name(self, Py_ssize_t start) except -2
