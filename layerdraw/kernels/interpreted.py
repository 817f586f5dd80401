"""What stands in for the module `cython` where a kernel runs interpreted without it."""

from contextlib import nullcontext

nogil = nullcontext()
