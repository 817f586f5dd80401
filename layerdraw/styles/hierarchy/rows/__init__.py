"""The ordered layers as rows of items with sizes."""
