cimport cython

@cython.final
cdef class Planarity:
    cdef int count, size, top
    cdef int[::1] height, entry, preorder, first, cursor, bucket, following
    cdef int[::1] dart, source, target, low, second_low, depth, low_edge, ref, side, floor
    cdef int[::1] left_low, left_high, right_low, right_high

    @cython.locals(root=int)
    cpdef bint test(self, int count, int[::1] ends, int size) except -1
    @cython.locals(
        after=int[::1], before=int[::1], left=int[::1], right=int[::1],
        node=int, root=int, last=int, edge=int, dart=int, other=int,
    )
    cpdef object embed(self)
    @cython.locals(block=int[::1], found=int, place=int, edge=int)
    cpdef object blocks(self, int count, int[::1] ends, int size)

    @cython.locals(node=int, dart=int, seen=int, root=int, edge=int, other=int)
    cdef void _orient(self, int count, int[::1] ends, int size)
    cdef void _pass_up(self, int edge) noexcept
    @cython.locals(middle=int, place=int, node=int, edge=int, rest=int)
    cdef void _sort_by_depth(self) noexcept
    cdef bint _test_component(self, int root) noexcept
    @cython.locals(left_low=int, left_high=int, right_low=int, right_high=int, pair=int)
    cdef bint _constrain(self, int edge, int parent) noexcept
    @cython.locals(pair=int, higher=bint)
    cdef void _drop_back_edges(self, int edge) noexcept
    @cython.locals(start=int, length=int, edge=int)
    cdef void _resolve_sides(self) noexcept
    cdef bint _conflicts(self, int high, int edge) noexcept
    cdef int _lowest(self, int pair) noexcept
    cdef void _push(self, int left_low, int left_high, int right_low, int right_high) noexcept
    cdef void _swap(self, int pair) noexcept
    cdef void _insert(self, int[::1] after, int[::1] before, int at, int dart) noexcept
