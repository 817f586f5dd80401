// The graph: its nodes and edges, each with its group in the SVG, and what a selection lights.

const LIGHTS = ["selected", "upstream", "downstream", "dimmed"];

class Graph {
  constructor(data, svg) {
    this.directed = data.directed;
    this.nodes = data.nodes.map(([id, label, attributes]) => (
      {id, label, attributes, name: label.replace(/\s+/g, " ").trim() || id, in: [], out: []}));
    this.edges = data.edges.map(([tail, head, label, state]) => (
      {tail: this.nodes[tail], head: this.nodes[head], label, state}));
    for (const group of svg.querySelectorAll("g[data-n]")) {
      const elements = group.classList[0] === "node" ? this.nodes : this.edges;
      elements[group.dataset.n].group = group;
      if (group.classList.length > 1) group.classList.remove(...LIGHTS);
    }
    this.edges = this.edges.filter(edge => edge.state !== "invisible");
    for (const edge of this.edges) {
      edge.tail.out.push(edge);
      edge.head.in.push(edge);
    }
    this.byId = new Map(this.nodes.map(node => [node.id, node]));
    this.drawn = [...this.nodes, ...this.edges].filter(element => element.group);
    this.byGroup = new Map(this.drawn.map(element => [element.group, element]));
  }

  /** The node or edge that a part of the SVG belongs to. */
  owner(part) {
    return this.byGroup.get(part.closest("g[data-n]"));
  }

  /** On one side of a node: its edges with their far ends, and all the nodes and edges reached. */
  side(node, way) {
    const [edges, end] = way === "upstream" ? ["in", "tail"] : ["out", "head"];
    if (!this.directed) {
      const own = way === "upstream" ? [] : [...new Set([...node.in, ...node.out])];
      const direct = own.map(edge => [edge.tail === node ? edge.head : edge.tail, edge]);
      return {way, direct, nodes: new Set(direct.map(([other]) => other)), edges: own};
    }
    const nodes = new Set([node]);
    for (const reached of nodes) for (const edge of reached[edges]) nodes.add(edge[end]);
    const direct = node[edges].map(edge => [edge[end], edge]);
    return {way, direct, nodes, edges: [...nodes].flatMap(reached => reached[edges])};
  }

  /** Give each group its classes for this node and its sides, or none if there is no node. */
  light(node, sides) {
    const lit = new Map();
    for (const {way, nodes, edges} of sides) {
      for (const element of [...nodes, ...edges]) lit.set(element, [...lit.get(element) ?? [], way]);
    }
    lit.set(node, ["selected"]);
    for (const element of this.drawn) {
      const classes = node ? lit.get(element) ?? ["dimmed"] : [];
      if (String(classes) === String(element.classes ?? "")) continue;
      element.group.classList.remove(...element.classes ?? []);
      element.group.classList.add(...classes);
      element.classes = classes;
    }
  }

  /** Draw these edges over the others, which may share their lines, but still under the nodes. */
  raise(edges) {
    const above = this.nodes.find(node => node.group).group;
    if (!this.low) {
      const siblings = [...above.parentNode.children];
      this.low = new Set(siblings.slice(0, siblings.indexOf(above)));
    }
    for (const {group} of edges) if (this.low.has(group)) above.before(group);
  }
}
