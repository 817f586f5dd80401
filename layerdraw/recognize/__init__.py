"""Which kinds of graph this is, with evidence either way."""
