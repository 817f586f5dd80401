cimport cython

from layerdraw.kernels.rng cimport Random
from layerdraw.kernels.ordering.sifting cimport Sifter

cdef long long ONE
cdef int UNSEEN, FORCED

@cython.final
cdef class CyclePacking:
    cdef readonly Sifter sifter
    cdef Random random
    cdef Py_ssize_t count
    cdef readonly long long one, scale
    cdef readonly int columns, rows
    cdef readonly int[::1] pair, row_start, entry, demand
    cdef readonly long long[::1] pressure, spare, flow, fitted
    cdef int[::1] order, column, stiffness, reach_back, reach_on, previous, waiting, queue, path
    cdef long long[::1] gain, capacity, centre, column_key, row_key, known, distance

    @cython.locals(at=int, row=Py_ssize_t, before=int)
    cpdef void follow_order(self) noexcept

    @cython.locals(at=int, before=int, column=int)
    cpdef void centre_on_order(self) noexcept

    @cython.locals(row=int, column=int, x="long long")
    cpdef void ascend(self, long long rounds, long long sweeps) noexcept

    @cython.locals(row=int, column=int, at=int, change="long long", total="long long")
    cpdef long long bound(self) noexcept

    @cython.locals(row=int, slot=Py_ssize_t, kept=int, end=int, first=int, last=int, at=int)
    cpdef void drop_idle_rows(self, long long margin) noexcept

    @cython.locals(first=int, key="long long", stiffness=int, repeats=int, at=int)
    cpdef bint add_row(self, int[::1] columns, int length, int demand) noexcept

    @cython.locals(missing="long long", at=int)
    cpdef long long shortfall(self, int row) noexcept

    @cython.locals(at=int)
    cpdef void add_cycles(self, int first, int last, long long tolerance) noexcept

    @cython.locals(home=int, limit="long long", end=int)
    cdef void _add_cycles_from(self, int at, long long tolerance) noexcept

    @cython.locals(pressure="long long")
    cpdef void set_x(self, int column, long long x) noexcept

    @cython.locals(blocked="long long[::1]", at=int, item=int, other=int, first=int, best=int)
    cpdef void round_to_trial(self) noexcept

    cdef inline long long _hold(self, int u, int v) noexcept

    cdef inline long long _x(self, int u, int v) noexcept

    cdef inline long long _pressure(self, int u, int v) noexcept

    @cython.locals(gain="long long")
    cdef inline long long _capacity(self, int u, int v) noexcept

    @cython.locals(column=int)
    cdef int _column_of(self, int u, int v) noexcept

    @cython.locals(missing="long long", step="long long", at=int)
    cdef inline void _adjust(self, int row) noexcept

    @cython.locals(slot=Py_ssize_t)
    cdef bint _remember(self, long long key) noexcept

    @cython.locals(waiting=int, at=int, head=int, tail=int, level="long long", item=int, kept=int,
                   i=int, other=int, length="long long", best=int)
    cdef void _shortest_paths(self, int source, long long limit) noexcept

    @cython.locals(length=int, i=int, columns=int, column=int)
    cdef void _add_cycle(self, int source, int end) noexcept

    @cython.locals(tail=int, head=int, middle=int, best="long long", score="long long", at=int)
    cdef void _widen(self, int step, int length) noexcept

    cdef inline long long _detour(self, int tail, int middle, int head) noexcept

    @cython.locals(i=int)
    cdef bint _on_path(self, int at, int length) noexcept
