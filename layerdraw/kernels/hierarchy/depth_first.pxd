cimport cython
from layerdraw.kernels cimport rng
from layerdraw.kernels.hierarchy cimport layer_order

@cython.locals(rank=cython.int[::1], stack=cython.int[::1], seen=cython.int[::1], rows=list,
               node=cython.int, at=cython.int, is_start=cython.bint)
cpdef list depth_first_rows(layer_order.LayerOrder order, list ranks, int step, rng.Random random)
