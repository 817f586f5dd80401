"""Kernels of the readers and writers."""
