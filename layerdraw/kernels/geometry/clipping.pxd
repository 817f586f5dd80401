cimport cython
from libc cimport math

@cython.final
cdef class Outlines:
    cdef double[::1] x, y, halves, corners
    cdef int[::1] look, first

    cpdef bint contains(self, int node, double x, double y) noexcept
    @cython.locals(
        ax=cython.double, ay=cython.double, bx=cython.double, by=cython.double,
        cx=cython.double, cy=cython.double, dx=cython.double, dy=cython.double,
        at=cython.Py_ssize_t, t=cython.double, low=cython.double, m=cython.double, u=cython.double,
    )
    cpdef void cut_start(self, list curve, int node) except *
    @cython.locals(x=cython.double, y=cython.double)
    cdef bint _holds(self, list curve, int at, int node) except -1
    cpdef void cut_both(self, list curve, int start, int stop) except *

cdef double _cubic(double a, double b, double c, double d, double t) noexcept
