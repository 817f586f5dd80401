cimport cython

@cython.final
cdef class StGraph:
    cdef readonly int nodes
    cdef int rims, edges, blocks, components, reached
    cdef int[::1] ends, unseen, next_dart, preorder, time, low, entry, turn, side, block, beside
    cdef int[::1] slot, root, first_block, first_slot, node_at
    cdef int[::1] tail, head, down, first_in, into, first_out, next_out

    @cython.locals(node=int, dart=int, edge=int, index=int, time=int)
    cpdef void number(self, int[::1] ends, int[::1] roots)
    cdef void _offer(self, int dart) noexcept
    cdef void _reach(self, int node, int dart) noexcept
    cdef bint _along_rim(self, int node) noexcept
    @cython.locals(node=int, dart=int, parent=int, other=int)
    cdef void _search(self, int root) noexcept
    @cython.locals(parent=int, source=int, low=int, side=int, beyond=int)
    cdef void _place(self, int node) noexcept
    @cython.locals(slot=int, block=int, source=int, node=int)
    cdef void _assign_slots(self) noexcept
    @cython.locals(slots=int, slot=int, edge=int, dart=int, tail=int, head=int)
    cdef void _direct_edges(self) noexcept
    @cython.locals(
        following=int[::1], last=int[::1], cursor=int[::1], caller=int[::1], corner=int[::1],
        slots=int, slot=int, index=int, dart=int, block=int, edge=int, tail=int, other=int,
    )
    cpdef rotation(self)

cdef void _insert_after(int[::1] following, int before, int dart) noexcept
