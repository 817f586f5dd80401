cimport cython

from layerdraw.kernels.one_layer.incidence cimport Incidence
from layerdraw.kernels.rng cimport Random

cdef int CERTAIN, MOVE_WORK, MOST_EVICTED

@cython.final
cdef class StarAnnealer:
    cdef Incidence graph
    cdef Random random
    cdef int[::1] left, right, arc_over, exposed, undo
    cdef int undo_count
    cdef readonly int kept
    cdef readonly long long work

    @cython.locals(edge=int)
    cdef void _start_from(self, int[::1] keeps)
    @cython.locals(arc=int, before=int, present=bint, done=bint)
    cpdef void anneal(self, long long work, int temperature, int goal)
    @cython.locals(node=int, edge=int)
    cpdef list places(self)
    cdef bint _is_arc(self, int edge) noexcept
    cdef bint _is_covered(self, int place) noexcept
    cdef bint _accepts(self, int loss, int temperature) noexcept
    @cython.locals(place=int, node=int)
    cdef bint _make_room(self, int arc) noexcept
    @cython.locals(node=int, from_left=bint, outer=int)
    cdef bint _evict(self, int arc) noexcept
    cdef void _add(self, int arc) noexcept
    cdef void _drop(self, int arc) noexcept
    @cython.locals(place=int, first=int, last=int, index=int, other=int, has_star=bint)
    cdef void _lay(self, int arc, int step) noexcept
