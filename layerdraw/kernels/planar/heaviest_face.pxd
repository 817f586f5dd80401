cimport cython

from layerdraw.kernels.planar.st_graph cimport StGraph

@cython.final
cdef class HeaviestFace:
    cdef StGraph graph
    cdef int sets, at_source, elsewhere, source
    cdef int[::1] weight, halves, hanging, shown, face, top, is_part, outermost, inside, swallowed

    @cython.locals(node=int, index=int, slot=int, found=int, component=int, block=int, best=int)
    cpdef list find(self, int[::1] nodes, int[::1] weights, int through)
    cdef int _union(self, int a, int b) noexcept
    cdef int _heavier(self, int a, int b) noexcept
    cdef int _at(self, int slot) noexcept
    cdef int _edge_into(self, int slot, int side) noexcept
    @cython.locals(slot=int, last=int, index=int)
    cdef void _solve_block(self, int source, int sink) noexcept
    @cython.locals(side=int, slot=int, index=int, face=int, left=int, right=int)
    cdef void _trace_faces(self, int sink) noexcept
    @cython.locals(first=int, pole=int)
    cdef int _contract_all(self, int slot, int last) noexcept
    @cython.locals(count=int, done=int, one_sided=int, index=int, mirror=int)
    cdef void _contract(self, int pole, int slot, int first, int last) noexcept
    cdef int _path(self, int edge, int top, int hug, int side) noexcept
    cdef void _consider(self, int between, int top, int bottom) noexcept
