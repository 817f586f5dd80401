cimport cython

from layerdraw.kernels.rng cimport Random

cdef int MOST_CALM_PASSES

@cython.final
cdef class Sifter:
    cdef readonly Py_ssize_t count
    cdef readonly long long excess, backward
    cdef public long long work
    cdef readonly long long[::1] gain, size
    cdef readonly int[::1] order, place, trial
    cdef int[::1] trial_place
    cdef long long[::1] paid
    cdef Random random

    cpdef long long typical_gain(self) noexcept

    @cython.locals(at=int)
    cpdef bint anneal(self, int temperature, int passes) noexcept

    @cython.locals(at=int, start="long long", left=int, saved="long long", first=int, furthest=int)
    cpdef bint anneal_trial(self, int temperature, int passes) noexcept

    @cython.locals(of_u=Py_ssize_t, of_v=Py_ssize_t, saving="long long", loss="long long", other=int)
    cpdef bint must_precede(self, int u, int v) noexcept

    @cython.locals(at=int, item=int, before=int, gain="long long")
    cdef void _measure(self) noexcept

    @cython.locals(moved=bint, item=int, home=int, target=int, step=int, at=int)
    cdef bint _sift_all(self, int noise) noexcept

    @cython.locals(row=Py_ssize_t, home=int, ceiling="long long", target=int, best="long long",
                   side=int, step=int, cost="long long", score="long long", at=int)
    cdef int _best_place(self, int item, int noise) noexcept

    @cython.locals(start=int, item=int, at=int)
    cdef void _undo_free_swaps(self) noexcept

    @cython.locals(saved="long long", at=int, item=int, after=int)
    cdef long long _adopt_stretch(self, int first, int last) noexcept
