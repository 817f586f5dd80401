cimport cython

cdef int QUOTE, HASH, STAR, PLUS, MINUS, DOT, SLASH, COLON, LESS, EQUALS, GREATER
cdef int NEWLINE, SPACE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_BRACE, CLOSE_BRACE
cdef long long HASH_MASK

@cython.final
cdef class Census:
    cdef const unsigned char[::1] text
    cdef long long size, at, most_nodes, most_edges, slots
    cdef readonly long long nodes, edges
    cdef long long[::1] seen

    @cython.locals(depth=cython.longlong, name=cython.longlong, start=cython.longlong, byte=int)
    @cython.locals(is_value=cython.bint, in_list=cython.bint, opens=cython.bint)
    cpdef void count(self)
    cdef int _next(self) noexcept
    cdef bint _skip_comment(self) noexcept
    @cython.locals(depth=cython.longlong)
    cdef void _skip_html(self) noexcept
    @cython.locals(name=cython.longlong)
    cdef long long _quoted(self) noexcept
    @cython.locals(name=cython.longlong)
    cdef long long _word(self) noexcept
    cdef bint _sets_defaults(self, long long start) noexcept
    cdef bint _spells(self, long long start, bytes keyword) noexcept
    @cython.locals(slot=cython.longlong)
    cdef void _add(self, long long name) noexcept

cdef long long _hashed(long long name, int byte) noexcept
cdef bint _is_word(int byte) noexcept
