cimport cython
from layerdraw.kernels.hierarchy cimport obstacles

@cython.locals(
    place=cython.int[::1], tree=cython.int[::1], goals=cython.int[::1], total=cython.longlong,
    at=cython.int, count=cython.int,
)
cpdef long long count_in_order(obstacles.Obstacles world) except -1
