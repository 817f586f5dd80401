cimport cython
from libc cimport math

@cython.final
cdef class Extent:
    cdef readonly double left, top, right, bottom

    @cython.locals(
        ax=cython.double, ay=cython.double, bx=cython.double, by=cython.double,
        cx=cython.double, cy=cython.double, dx=cython.double, dy=cython.double,
    )
    cpdef void add_curve(self, list curve) except *
    cdef bint _holds(self, double x, double y) noexcept
    cdef void _add(self, double x, double y) noexcept

@cython.final
cdef class Motion:
    cdef bint sideways, rounds
    cdef double sign, dx, dy

    @cython.locals(x=cython.double, y=cython.double)
    cpdef tuple point(self, point)
    cpdef list points(self, points)
    cdef double _rounded(self, double value) noexcept

@cython.locals(values=cython.double[::1], at=cython.int, x=cython.double, y=cython.double)
cpdef pack(list points)
@cython.locals(at=cython.int)
cpdef list unpack(double[::1] values)
