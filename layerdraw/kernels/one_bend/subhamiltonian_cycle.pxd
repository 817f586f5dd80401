cimport cython

from layerdraw.kernels.rng cimport Random

cdef int HOP_WORK, PATIENCE, PATIENCE_PER_HOP

@cython.final
cdef class SubhamiltonianCycle:
    cdef int count, length
    cdef readonly int gateway
    cdef readonly long long work
    cdef Random random
    cdef int[::1] node_at, face_start, face, first_corner, next_corner, degree
    cdef int[::1] path, place, hop_from, hop_to, distance, queue

    @cython.locals(wanted=int, node=int, patience=int, stalls=int, stalled_at=int, start=int, stride=int, place=int)
    cpdef bint search(self, int[::1] left_out, long long budget) except -1
    @cython.locals(best=int, fewest=int, ways=int, corner=int)
    cdef bint _step_to_neighbour(self) noexcept
    @cython.locals(goal=int, nearest=int)
    cdef int _aim(self, int wanted) noexcept
    @cython.locals(node=int, done=int, found=int, corner=int)
    cdef int _spread(self, int source, bint until_missing) noexcept
    cdef bint _worth_moving(self, int end, int other) noexcept
    @cython.locals(step=int)
    cdef bint _may_close(self, int corner, int wanted) noexcept
    @cython.locals(size=int, step=int, corner=int, place=int, hop=int, ahead=int)
    cdef bint _blocked(self, int start, int stride) noexcept
    cdef void _extend(self, int node, int start, int corner) noexcept
    @cython.locals(low=int, high=int)
    cdef void _turn_tail(self, int first, int start, int corner) noexcept
    @cython.locals(found=int, corner=int)
    cdef int _neighbours_marked(self, int node, int mark) noexcept
    @cython.locals(node=int)
    cdef int _any(self, int mark) noexcept
    cdef int _size(self, int corner) noexcept
    cdef int _along(self, int corner, int steps) noexcept
    @cython.locals(steps=int, _=int)
    cdef void _retreat(self) noexcept
