# header only
# The framework's own helpers take pointers. These take typed memoryviews.
from framework._native cimport hints
from framework._native.loops cimport bisect_left as _bisect_left, spend

cdef extern from *:
    """
    #define lexsearch_start_of(view) ((const int*) (view).data)
    """
    const int* _start_of "lexsearch_start_of" (const int[::1] values) noexcept nogil

cdef inline Py_ssize_t bisect_left(const int[::1] values, int value, Py_ssize_t low,
                                   Py_ssize_t high) noexcept nogil:
    return _bisect_left(_start_of(values), value, low, high)

cdef inline void prefetch(const int[::1] values, Py_ssize_t at) noexcept nogil:
    hints.prefetch(_start_of(values), at)
