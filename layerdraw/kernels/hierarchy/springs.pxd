cimport cython
from layerdraw.kernels cimport isotonic
from layerdraw.kernels.hierarchy cimport part_rows

@cython.final
cdef class Springs:
    cdef part_rows.PartRows part
    cdef isotonic.Isotonic line
    cdef bint for_good
    cdef double half_width, anchor_weight, side_weight
    cdef int[::1] stiffness, first, other, last_on_side
    cdef double[::1] x, offset, weight

    cdef void _connect(self, bint for_good) noexcept
    cdef void _join(self, int upper, int lower, double offset, double weight) noexcept
    cdef void _hook(self, int spot, int other, double offset, double weight) noexcept
    cdef void _pack(self) noexcept
    cpdef void relax(self, int sweeps, double give) noexcept
    @cython.locals(mass=cython.double, total=cython.double)
    cdef void _relax_row(self, int row, double give) noexcept
    cdef void _wish(self, int spot, double x, double weight, double gap) noexcept
    cdef void _settle(self, int row) noexcept
