"""One linear-ordering solver, and the problems that are solved with it."""
