"""layerdraw inside other tools: networkx, Sphinx and Graphviz pipelines."""
