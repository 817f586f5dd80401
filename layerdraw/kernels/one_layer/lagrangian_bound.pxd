cimport cython

from layerdraw.kernels.one_layer.incidence cimport Incidence

@cython.final
cdef class LagrangianBound:
    cdef Incidence graph
    cdef long long unit
    cdef readonly object alive_array
    cdef int[::1] alive, since, began, arrival
    cdef long long[::1] worth, running, uses

    @cython.locals(best=cython.longlong, value=cython.longlong, norm=cython.longlong,
                   step=cython.longlong, node=int, _=int)
    cpdef int tighten(self, int goal, int rounds, int step_size)
    @cython.locals(prices=cython.longlong, value=cython.longlong, best=cython.longlong,
                   second=cython.longlong, earned=cython.longlong, fresh=cython.longlong,
                   best_edge=int, second_edge=int, node=int, place=int, index=int, edge=int)
    cdef long long _best_path(self) noexcept
    @cython.locals(node=int, place=int, leaving=int, index=int, edge=int)
    cdef void _count_uses(self) noexcept
