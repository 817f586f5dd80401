cimport cython
from layerdraw.kernels.hierarchy cimport layer_order, reinsertion as reinsertions

@cython.final
cdef class InputOrder:
    cdef layer_order.LayerOrder order
    cdef reinsertions.Reinsertion reinsertion
    cdef int residents, node_weight, most, aim, rival, stamp
    cdef int[::1] inversions, mark, branch

    cdef bint price(self, int node, int low, int high) noexcept
    cdef bint put(self, int node, int low, int high) noexcept
    @cython.locals(best=cython.longlong, best_tie=cython.longlong, tie=cython.longlong)
    cdef void choose(self, int node, int low, int high) noexcept
    @cython.locals(total=cython.longlong)
    cpdef long long total(self) noexcept
    @cython.locals(node=cython.int, moved=cython.bint)
    cpdef bint restore(self, list nodes, bint with_branches) except -1
    cdef int _find_branch(self, int node, int rival, int step, int count) noexcept
    @cython.locals(is_beyond=cython.bint)
    cdef int _flood(self, int node, int step, int count, int most) noexcept
    @cython.locals(gain=cython.longlong, fits=cython.bint)
    cdef bint _carry(self, int count) noexcept
    cdef int _inversions_of(self, int node) noexcept
    @cython.locals(middle=cython.longlong, origin=cython.longlong)
    cdef void _count_inversions(self, int node, int rank) noexcept
    @cython.locals(is_node=cython.bint)
    cdef void _add_sibling(self, int node, int own, int sibling, int position, int rank) noexcept
