# header only
from framework._native cimport hints
from framework._native.memory cimport Word

cdef extern from *:
    const Word ALL_ONES "0xFFFFFFFFFFFFFFFFULL"
    const Word SIGN_BIT "0x8000000000000000ULL"

cdef inline Word key_of(double number) noexcept nogil:
    cdef Word bits = hints.bits_of(number + 0.0)
    return bits ^ ((bits >> 63) * ALL_ONES | SIGN_BIT)

cdef inline double number_of(Word key) noexcept nogil:
    return hints.float_of(key ^ ((1 - (key >> 63)) * ALL_ONES | SIGN_BIT))
