"""Numbers in, numbers out: the solvers know no files and no pictures."""
