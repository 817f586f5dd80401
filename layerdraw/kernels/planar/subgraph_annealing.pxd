cimport cython

from layerdraw.kernels.rng cimport Random

cdef int CERTAIN, HORIZON

@cython.final
cdef class SubgraphAnnealer:
    cdef Random random
    cdef int nodes, rims, spare, clock, chance
    cdef readonly int count, best
    cdef long long work
    cdef int[::1] graph_ends, pool, edge_of
    cdef int[::1] ends, first_dart, leaving, reaching, following, preceding, face, anchor
    cdef int[::1] neighbour_at, best_kept, length, closed, unused, home_at, home_corner
    cdef int[::1] seen_at, votes, last_vote, vote_dart, vote_corner, earlier_vote

    @cython.locals(dart=int, node=int)
    cdef void _index_darts(self, int darts) noexcept
    @cython.locals(dart=int, index=int, face=int)
    cpdef void load(self, int[::1] edges, int[::1] rotation)
    @cython.locals(index=int)
    cpdef list best_edges(self)
    @cython.locals(node=int)
    cpdef void run(self, long long work, int chance, int enough)
    @cython.locals(node=int)
    cdef void _remember(self) noexcept
    @cython.locals(degree=int, movable=bint, dart=int)
    cdef void _visit(self, int node) noexcept
    @cython.locals(_=int)
    cdef bint _accepts(self, int loss) noexcept
    cdef bint _is_removable(self, int dart) noexcept
    @cython.locals(target=int, most=int, ties=int, cast=int, index=int, corner=int, start=int, _=int)
    cdef int _poll_neighbours(self, int node) noexcept
    cdef void _relocate(self, int node, int target) noexcept
    @cython.locals(options=int, chosen=int, crossed=int, own=int, steps=int, far=int, _=int)
    cdef bint _trade(self, int node) noexcept
    cdef int _new_face(self, int dart) noexcept
    @cython.locals(length=int)
    cdef int _label(self, int dart, int face) noexcept
    @cython.locals(face=int, dart=int)
    cdef void _insert(self, int graph_dart, int corner, int far_corner) noexcept
    cdef void _splice(self, int dart, int corner) noexcept
    @cython.locals(side=int)
    cdef void _remove(self, int dart) noexcept
