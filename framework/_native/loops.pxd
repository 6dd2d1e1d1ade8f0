# header only
cdef extern from *:
    """
    #define LEXSEARCH_WORK_PER_SIGNAL_CHECK (1 << 20)
    /* Each compiled module has its own counter. Where no GIL guards it, so has each thread. */
    #if !defined(Py_GIL_DISABLED)
    static long long lexsearch_work;
    #elif defined(_MSC_VER)
    static __declspec(thread) long long lexsearch_work;
    #else
    static __thread long long lexsearch_work;
    #endif
    static CYTHON_INLINE int lexsearch_check_is_due(long long work) {
        lexsearch_work += work;
        if (lexsearch_work <= LEXSEARCH_WORK_PER_SIGNAL_CHECK) return 0;
        lexsearch_work = 0;
        return 1;
    }
    """
    const Py_ssize_t WORK_PER_SIGNAL_CHECK "LEXSEARCH_WORK_PER_SIGNAL_CHECK"
    bint _check_is_due "lexsearch_check_is_due" (long long work) noexcept

cdef inline int _check_signals() except -1:
    from framework._native.runtime import check_signals
    check_signals()
    return 0

cdef inline int spend(long long work) except -1:
    return _check_signals() if _check_is_due(work) else 0

cdef inline Py_ssize_t bisect_left(const int* values, int value, Py_ssize_t low,
                                   Py_ssize_t high) noexcept nogil:
    cdef Py_ssize_t middle
    while low < high:
        middle = (low + high) >> 1
        if values[middle] < value:
            low = middle + 1
        else:
            high = middle
    return low
