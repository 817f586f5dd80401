cimport cython

@cython.final
cdef class Simplex:
    cdef int arcs, root, cursor
    cdef readonly long long work
    cdef int[::1] tail, head, state, parent, arc_up, depth, child, older, younger
    cdef long long[::1] gap, room, flow, x

    cpdef bint solve(self, long long limit)
    @cython.locals(worst=cython.longlong, slack=cython.longlong)
    cdef int _most_violated(self, int block) noexcept
    cdef void _pivot(self, int entering) noexcept
    cdef int _apex(self, int a, int b) noexcept
    cdef void _push_up(self, int node, int apex, long long amount) noexcept
    cdef void _rehang(self, int node, int last, int parent, int arc) noexcept
    cdef void _hang(self, int node, int parent, int arc) noexcept
    cdef void _shift(self, int top, long long distance) noexcept
