cimport cython

cdef double LEAST_ROOM, TOLERANCE
cdef int FALSE_POSITION_STEPS, STEPS

@cython.locals(count=Py_ssize_t, needed=double, x=double, y=double, room=double, scale=double)
cpdef shortened(curve, double tail, double head)
@cython.locals(x=double, y=double, base_x=double, base_y=double, length=double, back=double)
@cython.locals(dx=double, dy=double, u=double, v=double, moved=list)
cpdef list placed(points, base, tip, double setback)

@cython.locals(at=Py_ssize_t, step=int, kept=list, tip_x=double, tip_y=double, x=double, y=double)
@cython.locals(ax=double, ay=double, bx=double, by=double, cx=double, cy=double)
@cython.locals(dx=double, dy=double, abx=double, aby=double, bcx=double, bcy=double)
@cython.locals(ux=double, uy=double, s=double, t=double, share=double, excess=double)
@cython.locals(low=double, high=double, over=double, under=double)
cdef list _cut(list curve, double length)
@cython.locals(u=double, v=double)
cdef double _distance(point, double x, double y) except -1
cdef double _length(double dx, double dy) except -1
