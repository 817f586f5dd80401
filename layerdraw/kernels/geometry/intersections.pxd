cimport cython

ctypedef long long wide

@cython.final
cdef class Intersections:
    cdef int[::1] ends, owner, cells
    cdef wide[::1] boxes, x, y
    cdef int size
    cdef wide cell_width, cell_height, columns

    @cython.locals(
        at=int, stop=int, line=int, room=int, x=double, y=double,
        sizes="int[::1]", xy=cython.longlong[::1],
    )
    cpdef void load(self, list lines, int[::1] curved, double scale, double shift, wide flat)

    @cython.locals(dx=wide, dy=wide, off_b=wide, off_c=wide)
    cdef bint _is_flat(self, wide[::1] xy, int at, wide flat) noexcept

    @cython.locals(t=wide, u=wide, x=wide, y=wide)
    cdef void _add_inner_points(self, int line, wide[::1] xy, int at) noexcept

    cdef void _add(self, int line, wide x, wide y) noexcept

    @cython.locals(
        starts="int[::1]", members="int[::1]", filled="int[::1]", seen="int[::1]", total=wide,
        holds_wanted="int[::1]", s=int, t=int, k=int, cell=int, stop=int, at=int, line=int, other=int,
    )
    cpdef wide find(self, int[::1] wanted, int[::1] fan, int window, list pairs)

    @cython.locals(middle=int)
    cdef int _first_of(self, int[::1] members, int low, int high, int line) noexcept

    @cython.locals(width=wide, height=wide, across=wide, down=wide, segments=wide, rows=wide, s=int)
    cdef int _choose_grid(self)

    @cython.locals(
        top=int, bottom=int, count=int,
        dx=wide, dy=wide, last=wide, enter=wide, leave=wide, row=wide, column=wide, x=wide,
    )
    cdef int _cover(self, int s) noexcept

    @cython.locals(ahead=wide)
    cdef inline wide _side(self, int s, int point) noexcept

    cdef inline bint _is_at(self, int point, wide x, wide y) noexcept

    @cython.locals(a=wide, b=wide, c=wide, d=wide, part=wide, whole=wide, x=wide, y=wide)
    cdef bint _meet(self, int s, int t) noexcept

    @cython.locals(left=wide, right=wide, top=wide, bottom=wide)
    cdef bint _meet_in_line(self, int s, int t) noexcept

    @cython.locals(x=wide, y=wide, u=int, v=int)
    cdef bint _touch(self, int s, int t, int point) noexcept

    cdef int _leading_to(self, int s, wide x, wide y) noexcept

    @cython.locals(dx=wide, dy=wide, a=wide, b=wide)
    cdef bint _run_together(self, int s, int t) noexcept

    @cython.locals(other=int, end=int, node=int)
    cdef bint _in_fan(self, int s, int t, wide left, wide top, wide right, wide bottom) noexcept

@cython.locals(x=double, y=double, least=double, most=double)
cpdef tuple value_range(list lines)
