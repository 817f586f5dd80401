cimport cython
from layerdraw.kernels.hierarchy cimport input_order as input_orders

@cython.final
cdef class TreeInsertion:
    cdef input_orders.InputOrder input_order
    cdef int depth, stride
    cdef long long[::1] ahead

    @cython.locals(node=cython.int, link=cython.int, step=cython.int)
    cpdef void insert(self, list hanging) except *
    cdef int _step(self, int link, int node, int onward) noexcept
    cdef bint _put(self, int node, int parent, int step) noexcept
    cdef long long _price(self, int node, int parent, int step) noexcept
    cdef void _look_ahead(self, int node, int parent, int rank, int onward, int depth) noexcept
