"""Seeded random numbers that are the same compiled and interpreted."""

from __future__ import annotations


class Random:
    """Marsaglia's 32-bit xorshift (2003), kept inside 63 bits at every step."""

    def __init__(self, seed: int) -> None:
        self.state: int = (seed * 2654435761 + 88172645) % 4294967295 + 1
        self.mask: int = 4294967295

    def below(self, bound: int) -> int:
        """A number from 0 to `bound` - 1, for a bound under 2**31."""
        state = self.state
        state ^= (state << 13) & self.mask
        state ^= state >> 17
        state ^= (state << 5) & self.mask
        self.state = state
        return (state * bound) >> 32
