cimport cython

@cython.final
cdef class Ways:
    cdef readonly long long[::1] cost, x, source

    @cython.locals(place=int)
    cpdef void close_items(self)

@cython.final
cdef class Channel:
    cdef long long[::1] upper, lower, price
    cdef long long height, never

    cpdef long long length(self, long long run) noexcept

    @cython.locals(total="long long", link=int)
    cpdef long long crossed(self, long long upper, long long lower) noexcept

    @cython.locals(
        count=int, links=int, link=int, reached=int, passed=int, place=int, source=int,
        steps="long long[::1]", best="long long", crossed="long long", cost="long long",
        x="long long",
    )
    cpdef void advance(self, Ways start, Ways stop, long long[::1] low, long long[::1] high, int own)
