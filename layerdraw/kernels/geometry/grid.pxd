cimport cython

@cython.final
cdef class Grid:
    cdef double left, top, side
    cdef readonly int columns, rows
    cdef long long work
    cdef int entries, query
    cdef double[::1] x0, y0, x1, y1
    cdef int[::1] head, item, next, found, seen

    @cython.locals(row=cython.int, column=cython.int)
    cpdef void put_box(self, int item, double left, double top, double right, double bottom)
    @cython.locals(row=cython.int, column=cython.int)
    cpdef void put_segment(self, int item, double ax, double ay, double bx, double by)
    @cython.locals(row=cython.int, column=cython.int, count=cython.int)
    cdef int gather(self, double left, double top, double right, double bottom, int most) noexcept
    @cython.locals(at=cython.int)
    cpdef list boxes_entered(self, double ax, double ay, double bx, double by)
    cdef double gap(
        self, int segment, double left, double top, double right, double bottom, double cap
    ) noexcept
    cdef int row(self, double y) noexcept
    cdef int column(self, double x) noexcept
    cdef bint _meets(self, int item, double left, double top, double right, double bottom) noexcept
    cpdef void store(self, int item, double x0, double y0, double x1, double y1) noexcept
    @cython.locals(entry=cython.int, items=cython.int[::1], nexts=cython.int[::1])
    cdef void _link(self, int item, int cell)

cdef bint _enters(
    double ax, double ay, double bx, double by, double left, double top, double right, double bottom
) noexcept
cdef double _point_gap(double x, double y, double left, double top, double right, double bottom) noexcept
