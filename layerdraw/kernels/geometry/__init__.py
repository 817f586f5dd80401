"""Kernels over lines and curves in the plane."""
