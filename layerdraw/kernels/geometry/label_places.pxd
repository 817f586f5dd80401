cimport cython
from layerdraw.kernels.geometry cimport grid as grids

cdef double FORBIDDEN, MISTAKEN, ON_ARROW, CROSSED, ON_OWN_LINE, OFF_CENTRE, ON_BORDER, DOUBTFUL
cdef double TOUCHING, OTHER_SIDE, PER_POINT_AWAY, PER_POINT_ALONG, PER_POINT_FROM_END, WRONG_END
cdef double TIED, PAST_THE_END, CLEAR, ELBOW_ROOM, APART, STEP, END_STRETCH
cdef int CROWD, MIDDLE, TAIL, HEAD, OUTLINE, HIDDEN, EDGE, ARROW, BORDER

@cython.final
cdef class LabelPlaces:
    cdef grids.Grid solids, segments
    cdef int count, samples, near
    cdef long long allowance, limit
    cdef bint pushing
    cdef double best, best_surcharge, best_x, best_y
    cdef double[::1] x, y, half_width, half_height, gap, reach, inertia, home, side, surcharge
    cdef double[::1] full_to, xy, radius, along
    cdef int[::1] line, kind, placed, evicted, first, role, owner

    @cython.locals(line=cython.int, s=cython.int)
    cpdef void set_lines(self, double[::1] xy, int[::1] first, int[::1] role, double[::1] radius)
    cpdef void describe(self, int label, int line, int kind, double width, double height, double gap)
    @cython.locals(s=cython.int, ahead=cython.double)
    cpdef void propose(self, int label, double x, double y, double reach, double inertia)
    @cython.locals(label=cython.int, turn=cython.int, budget=cython.longlong)
    cpdef list solve(self, int rounds)
    cdef long long _work(self) noexcept
    cdef bint _improve(self, int label) except -1
    @cython.locals(at=cython.int, count=cython.int, other=cython.int)
    @cython.locals(x=cython.double, y=cython.double, surcharge=cython.double)
    cdef bint _push_in(self, int label) except -1
    cdef double _current(self, int label) noexcept
    cdef void _take_best(self, int label)
    cdef void _put(self, int label, double x, double y)
    @cython.locals(k=cython.int)
    cdef bint _search(self, int label, double bound) noexcept
    @cython.locals(turn=cython.int, corner=cython.int, s=cython.int)
    cdef void _try_at(self, int label, double distance, double surcharge) noexcept
    cdef void _try(self, int label, double x, double y, double surcharge) noexcept
    cdef double _from_end(self, int label, double x, double y) noexcept
    @cython.locals(s=cython.int, at=cython.int, crossing=cython.int)
    @cython.locals(own=cython.double, radius=cython.double, lead=cython.double)
    @cython.locals(on_arrow=cython.bint, on_border=cython.bint, off_centre=cython.bint)
    cdef double _price(self, int label, double x, double y, double bound) noexcept
    cdef double _end_gap(self, int line, double x, double y) noexcept
    @cython.locals(at=cython.int)
    cdef double _crowding(self, int label, double x, double y) noexcept
    @cython.locals(s=cython.int, k=cython.int, side=cython.int)
    cdef void _put_further_out(self, int label)

cdef double _length(double dx, double dy) noexcept
