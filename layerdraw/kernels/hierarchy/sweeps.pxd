cimport cython
from libc cimport math
from layerdraw.kernels.hierarchy cimport clearance as clearance_kernel, rounded_paths

@cython.final
cdef class Sweeps:
    cdef rounded_paths.RoundedPaths paths
    cdef clearance_kernel.Clearance clearance
    cdef int trial, edge
    cdef long long most_work
    cdef double[::1] radii
    cdef double cut, swing, swing_share, lead_share, least_drop, slope
    cdef bint has_moved, has_left_row

    cdef int _corners(self, int edge) noexcept
    cdef bint _choose(self, int edge) noexcept
    cpdef void straighten(self, int edge) noexcept
    cdef bint _try_without(self, int first, int last) noexcept
    cdef bint _accept(self) noexcept
    cdef bint _is_lead(self, int corner) noexcept
    cdef int _side(self, int path, int corner) noexcept
    cdef int _wiggles(self, int path) noexcept
    cpdef void smooth(self, int edge) noexcept
    cdef bint _goes_on(self, int corner) noexcept
    cdef void _lengthen_lead(self, int lower) noexcept
    cdef void _smooth_run(self, int first, int last) noexcept
    cdef bint _is_short_leg(self, int corner) noexcept
    cdef bint _widen(self, int first, int last) noexcept
    cdef bint _try_sweep(self, int first, int last, double radius) noexcept
    cdef bint _try_moved(self, int first, int last, double radius, double tilt) noexcept
    cdef void _join(self, int first, int last) noexcept
    cdef double _shortfall(self, int side, double top, double bottom) noexcept
    cdef bint _swings_out(self, int side, double top, double bottom) noexcept

cdef double _bisecting(double before, double after) noexcept
