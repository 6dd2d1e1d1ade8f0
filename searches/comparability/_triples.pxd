cimport cython

cdef Py_ssize_t _WORK_PER_SIGNAL_CHECK

@cython.locals(seen_from="int[::1]", implied_from="int[::1]", n=int, a=int, b=int, c=int,
               start=Py_ssize_t, stop=Py_ssize_t, arc=Py_ssize_t, onward=Py_ssize_t, work=Py_ssize_t)
cpdef find_open_path(const int[::1] offsets, const int[::1] targets)

@cython.locals(seen_from="int[::1]", n=int, hub=int, end=int, a=int, b=int, c=int, uncovered=int,
               start=Py_ssize_t, stop=Py_ssize_t, middle=Py_ssize_t, arc=Py_ssize_t,
               first=Py_ssize_t, last=Py_ssize_t, under=Py_ssize_t, work=Py_ssize_t)
cpdef find_umbrella(const int[::1] offsets, const int[::1] targets)

@cython.locals(low=Py_ssize_t, high=Py_ssize_t, middle=Py_ssize_t)
cdef Py_ssize_t first_after(const int[::1] offsets, const int[::1] targets, int vertex,
                            int bound) noexcept
