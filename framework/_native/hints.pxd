# header only
from cpython.object cimport PyObject_GenericSetAttr
from libc.string cimport memcpy

from framework._native.arena cimport Job

cdef enum:
    SHORT_BATCH = 24
    LOOKAHEAD = 6

cdef extern from *:
    """
    #if defined(__GNUC__)
    /* Without the empty asm, GCC drops a call to a function that only prefetches. */
    #define lexsearch_prefetch(values, at) do { __builtin_prefetch((values) + (at)); __asm__ __volatile__(""); } while (0)
    #define lexsearch_lowest_bit(word) __builtin_ctz(word)
    #else
    #if defined(_MSC_VER) && (defined(_M_X64) || defined(_M_IX86))
    #include <intrin.h>
    #define lexsearch_prefetch(values, at) _mm_prefetch((const char*) ((values) + (at)), _MM_HINT_T0)
    #elif defined(_MSC_VER) && defined(_M_ARM64)
    #include <intrin.h>
    #define lexsearch_prefetch(values, at) __prefetch((values) + (at))
    #else
    #define lexsearch_prefetch(values, at) ((void) 0)
    #endif
    static CYTHON_INLINE int lexsearch_lowest_bit(int word) {
        int at = 0;
        while (!(word >> at & 1)) at++;
        return at;
    }
    #endif
    """
    void prefetch "lexsearch_prefetch" (const void* values, Py_ssize_t at) noexcept nogil
    int lowest_bit "lexsearch_lowest_bit" (int word) noexcept nogil

cdef inline int work_without_gil(Job job) except -1:
    with nogil:
        job.work()
    return 0

cdef inline unsigned long long bits_of(double number) noexcept nogil:
    cdef unsigned long long bits
    memcpy(&bits, &number, 8)
    return bits

cdef inline double float_of(unsigned long long bits) noexcept nogil:
    cdef double number
    memcpy(&number, &bits, 8)
    return number

cdef inline long long int_of(double number) noexcept nogil:
    return <long long> number

cdef inline int set_field(object frozen, object name, object value) except -1:
    return PyObject_GenericSetAttr(frozen, name, value)
