cimport cython

from layerdraw.kernels.planar.st_graph cimport StGraph

cdef int LEAF, P_NODE, Q_NODE, FREE

@cython.final
cdef class PqrTree:
    cdef StGraph graph
    cdef int used, clock, merges, best, host, host_flip, left, right, seed
    cdef int[::1] kind, parent, sibling, end, size, flip, merged, touched, full, waiting
    cdef int[::1] first_touched, next_touched, gain, choice, queue, arrivals, found, lost

    @cython.locals(survivor=int, slot=int, index=int)
    cpdef bint embed(self)
    @cython.locals(edge=int)
    cpdef list planarize(self)
    @cython.locals(edge=int, block=int, slot=int)
    cdef bint _add_nodes(self, bint may_delete) noexcept
    cdef int _new(self, int kind) noexcept
    @cython.locals(beyond=int)
    cdef void _attach(self, int node, int parent, int beside, int side) noexcept
    cdef void _link(self, int parent, int near, int far, int side) noexcept
    cdef void _detach(self, int node) noexcept
    cdef void _move(self, int node, int parent, int beside, int side) noexcept
    cdef void _tidy(self, int node) noexcept
    @cython.locals(rim=int, edge=int)
    cdef void _sprout(self, int bud, int slot) noexcept
    cdef void _touch(self, int node) noexcept
    @cython.locals(
        leaves=int, total=int, index=int, node=int, done=int, count=int, past_root=int,
        open_ends=int, parent=int,
    )
    cdef bint _plan(self, int slot) noexcept
    cdef void _fill(self, int node, int weight) noexcept
    cdef bint _is_full(self, int node) noexcept
    cdef int _gain(self, int node, int side) noexcept
    cdef void _offer(self, int weight, int host, int flip, int left, int right) noexcept
    @cython.locals(weight=int, full=int, pair=int, left=int, right=int, to_left=int, to_right=int)
    cdef void _weigh_p(self, int node) noexcept
    cdef void _weigh_q(self, int node) noexcept
    @cython.locals(weight=int)
    cdef void _weigh_run(self, int node, int child) noexcept
    @cython.locals(flip=int, side=int, total=int, left=int, right=int)
    cdef void _weigh_between(self, int node, int weight, int before, int after) noexcept
    @cython.locals(side=int, run=int)
    cdef int _gather(self, int slot) noexcept
    @cython.locals(group=int)
    cdef void _move_full(self, int node, int beside, int side) noexcept
    cdef void _open(self, int node, int side) noexcept
    @cython.locals(side=int)
    cdef void _merge(self, int node, int reverse) noexcept
    cdef void _follow(self, int node, int leader, int reverse) noexcept
    @cython.locals(count=int, depth=int, flip=int, child=int)
    cdef int _frontier(self, int node) noexcept
    @cython.locals(index=int)
    cdef void _delete_stragglers(self, int slot) noexcept
