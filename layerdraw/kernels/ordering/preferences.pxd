cimport cython

@cython.final
cdef class Preferences:
    cdef readonly int count
    cdef readonly long long work
    cdef readonly long long[::1] size
    cdef bint ranked
    cdef readonly int[::1] left
    cdef int[::1] start, key, right
    cdef long long[::1] value, votes

    @cython.locals(total="long long", below="long long", level="long long", other=int, end=int,
                   entry=int, shared=bint)
    cpdef long long gain(self, int u, int v) noexcept

    @cython.locals(count=Py_ssize_t, i=int, j=int)
    cpdef void fill(self, long long[::1] matrix, int[::1] items, int first, int last) noexcept

    @cython.locals(total="long long", i=int, j=int)
    cpdef long long excess(self, int[::1] items, int first, int last) noexcept

    @cython.locals(finished="int[::1]", component="int[::1]", following="int[::1]",
                   stack="int[::1]", number=int, height=int, i=int, previous=int, other=int)
    cpdef int[::1] components(self, int[::1] by_left, long long limit)

    @cython.locals(finished="int[::1]", ahead="int[::1]", resume="int[::1]", stack="int[::1]",
                   done=int, height=int, root=int, item=int, other=int)
    cdef int[::1] _finishing_order(self, long long limit)

cdef int _first_unreached(int[::1] ahead, int item) noexcept

@cython.locals(tree="long long[::1]", total="long long", entry=int, at=int)
cpdef long long inversions(int[::1] places, long long[::1] weights, int width) except -1
