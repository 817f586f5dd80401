cimport cython
from layerdraw.kernels cimport isotonic
from layerdraw.kernels.hierarchy cimport layer_order, reinsertion as reinsertions

@cython.final
cdef class Straightener:
    cdef layer_order.LayerOrder order
    cdef reinsertions.Reinsertion reinsertion
    cdef double rank_gap
    cdef isotonic.Isotonic line
    cdef double[::1] width, height, x, wish, pull

    cpdef void relax(self, int sweeps) except *
    cpdef tuple extent(self)
    cdef double _length_below(self, int rank, double drop) noexcept
    @cython.locals(step=cython.int)
    cdef void _place_row(self, int rank, bint is_pulled) noexcept
    @cython.locals(is_border=cython.bint)
    cpdef void run(self, double outside_price, double aside_price) noexcept
    cdef void _straighten(self, int link, double outside_price, double aside_price) noexcept
    cdef int _cell(self, int vertex, int rank) noexcept
    cdef double _nearest(self, int rank, int start, int stop, double aim) noexcept
