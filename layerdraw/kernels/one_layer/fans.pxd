cimport cython

from layerdraw.kernels.rng cimport Random

@cython.final
cdef class Incidence:
    cdef readonly int count, size, width
    cdef int[::1] starts, position, owner, at_start, at

    @cython.locals(node=int, edge=int, place=int)
    cdef void _index(self) noexcept

@cython.final
cdef class Fans:
    cdef Incidence graph
    cdef Random random
    cdef int[::1] left, right, arc_over, exposed, undo
    cdef int undo_count
    cdef readonly int kept
    cdef readonly long long work

    @cython.locals(edge=int)
    cdef void _start_from(self, int[::1] keeps)
    @cython.locals(arc=int, before=int, present=bint, done=bint)
    cpdef void anneal(self, long long work, int heat, int goal)
    @cython.locals(node=int, edge=int)
    cpdef list places(self)
    cdef bint _is_arc(self, int edge) noexcept
    cdef bint _is_covered(self, int place) noexcept
    cdef bint _accepts(self, int loss, int heat) noexcept
    @cython.locals(place=int, node=int)
    cdef bint _make_room(self, int arc) noexcept
    @cython.locals(node=int, from_left=bint, outer=int)
    cdef bint _evict(self, int arc) noexcept
    cdef void _add(self, int arc) noexcept
    cdef void _drop(self, int arc) noexcept
    @cython.locals(place=int, first=int, last=int, index=int, other=int, has_fan=bint)
    cdef void _lay(self, int arc, int step) noexcept

@cython.final
cdef class Relaxation:
    cdef Incidence graph
    cdef long long unit
    cdef readonly object alive_array
    cdef int[::1] alive, since, began, arrival
    cdef long long[::1] worth, running, uses

    @cython.locals(best=cython.longlong, value=cython.longlong, norm=cython.longlong,
                   step=cython.longlong, node=int, _=int)
    cpdef int tighten(self, int goal, int rounds, int pace)
    @cython.locals(prices=cython.longlong, value=cython.longlong, best=cython.longlong,
                   second=cython.longlong, earned=cython.longlong, fresh=cython.longlong,
                   best_edge=int, second_edge=int, node=int, place=int, index=int, edge=int)
    cdef long long _best_path(self) noexcept
    @cython.locals(node=int, place=int, leaving=int, index=int, edge=int)
    cdef void _count_uses(self) noexcept
