"""The names that other packages add."""

from layerdraw.registry import extension_names as names

__all__ = ["names"]
