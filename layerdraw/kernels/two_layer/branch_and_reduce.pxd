cimport cython

cdef int MOST_ROUNDS, BARE_FORK

@cython.final
cdef class BranchAndReduce:
    cdef int twin_offset, halves, parts, reached
    cdef int[::1] end, following, number, dropped, walked, first, degree, leafy, visit, low
    cdef int[::1] entry, part, order, load, part_end, part_bound, packed, arms
    cdef object packed_array
    cdef list removed

    @cython.locals(edge=int, rounds_left=int)
    cpdef tuple reduce(self, int[::1] piece, list without)
    @cython.locals(centre=int, least=int, half=int, node=int)
    cpdef list branches(self, int[::1] piece)
    @cython.locals(edge=int, side=int, code=int)
    cdef void _unpack(self, int[::1] piece) noexcept
    cdef void _remove(self, int edge)
    @cython.locals(count=int, edge=int, side=int, node=int, half=int)
    cdef void _link(self) noexcept
    @cython.locals(half=int, node=int)
    cdef void _strip_leaves(self) noexcept
    cdef int _onward(self, int half) noexcept
    @cython.locals(half=int, edge=int)
    cdef void _shorten_chains(self, bint break_wreaths)
    @cython.locals(last=int, length=int, leafy=int, half=int, plain=bint)
    cdef void _shorten(self, int start, bint break_wreaths)
    @cython.locals(half=int, other=int)
    cdef void _prefer_legs(self)
    @cython.locals(start=int, node=int, half=int, parent=int, other=int)
    cdef void _find_parts(self) noexcept
    cdef void _enter(self, int node, int half) noexcept
    @cython.locals(place=int, node=int, cut=bint)
    cdef bint _cut_bridges(self) noexcept
    @cython.locals(part=int, place=int, node=int, edge=int, _=int)
    cdef void _bound_parts(self) noexcept
    @cython.locals(willing=int, half=int)
    cdef void _count_ends(self, int node) noexcept
    @cython.locals(start=int, size=int, part=int, edge=int, place=int, side=int, node=int)
    cdef list _pack(self)
    cdef bint _is_plain(self, int node) noexcept
    cdef int _arm_score(self, int half) noexcept
    @cython.locals(total=int, place=int, best=int, least=int, half=int, taken=bint, score=int)
    cdef int _choose_arms(self, int centre, int required) noexcept
    @cython.locals(half=int)
    cdef list _others(self, int kept)
    @cython.locals(place=int, arm=int, solid=int)
    cdef list _claw_branches(self, int centre)
    @cython.locals(edge=int, side=int, half=int)
    cdef bint _are_candidates(self, list edges)
    @cython.locals(back=int)
    cdef list _branches_among_forks(self, int centre)
    @cython.locals(place=int, arm=int, half=int)
    cdef list _short_cycle(self)
