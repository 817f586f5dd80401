"""What GraphML and GML share: typed data, groups that are nodes, and yEd's model of graphics."""
