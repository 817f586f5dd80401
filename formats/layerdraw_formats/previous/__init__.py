"""The geometry of an earlier drawing, for `like`. Each module reads that of one format."""
