cimport cython
from layerdraw.kernels.hierarchy cimport incidence

@cython.locals(gap=cython.int[::1], order=cython.int[::1], rank=cython.int[::1],
               surplus=cython.longlong[::1], node=cython.int, arc=cython.int, is_held=cython.bint)
cpdef list improved_longest_paths(incidence.Incidence arcs, list gaps, list weights)
