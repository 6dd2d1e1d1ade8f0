cimport cython

cdef Py_ssize_t _MOST_DIGITS
cdef bint _ROUNDS_ONCE

@cython.final
cdef class WeightParser:
    cdef readonly object locate, places, default_weight
    cdef public object fields
    cdef object no_weight
    cdef readonly Py_ssize_t taken, defaulted
    cdef readonly list values
    cdef set decimal_marks
    cdef dict grouped

    cpdef take(self, str text, place)

    @cython.locals(is_grouped=bint)
    cdef take_span(self, str text, Py_ssize_t start, Py_ssize_t stop, place)

@cython.locals(first=Py_ssize_t, at=Py_ssize_t, digits=Py_ssize_t, whole=cython.longlong, code=cython.long,
               decimals=Py_ssize_t, real=double, has_point=bint, is_scientific=bint)
cdef _plain_number(str text, Py_ssize_t start, Py_ssize_t stop)

@cython.locals(fives=cython.longlong, quotient=cython.longlong, rest=cython.longlong, bits=int, twos=double, _=int)
cdef double _scaled(long long whole, int decimals) noexcept
