cimport cython

cdef int SPACE, COMMA, MINUS, DOT, ZERO, CURVE, MOVE
cdef Py_ssize_t NUMBER_BYTES
cdef double LARGEST

@cython.locals(text=bytearray, end=Py_ssize_t)
cpdef str number(double value)
@cython.locals(text=bytearray, count=Py_ssize_t, end=Py_ssize_t, at=Py_ssize_t, x=double, y=double)
cpdef str point_list(points, double dx, double dy, bint closed)
@cython.locals(text=bytearray, count=Py_ssize_t, end=Py_ssize_t, at=Py_ssize_t, x=double, y=double)
cpdef str path_data(curve, double dx, double dy)
@cython.locals(left=double, top=double, right=double, bottom=double, x=double, y=double)
cpdef str ellipse_place(corners, double dx, double dy)

cdef Py_ssize_t _write_point(bytearray text, Py_ssize_t at, double x, double y) except -1
@cython.locals(size=double, end=Py_ssize_t, place=Py_ssize_t)
@cython.locals(hundredths=cython.ulonglong, whole=cython.ulonglong)
@cython.locals(decimals=cython.ulonglong, rest=cython.ulonglong)
cdef Py_ssize_t _write(bytearray text, Py_ssize_t at, double value) except -1
