// The graph: its nodes and edges, each with its group in the SVG, and what a selection lights.

const OUR_CLASSES = ["selected", "upstream", "downstream", "dimmed"];
const LONGEST_NAME = 48;

/** A label on one line. A long one, such as a table, goes by its first line. */
function nameOf(label) {
  const words = label.trim();
  return (words.length > LONGEST_NAME ? words.split("\n")[0] : words).replace(/\s+/g, " ");
}

class Graph {
  given = [];

  constructor(data, svg) {
    this.directed = data.directed;
    this.nodes = data.nodes.map(([id, label, attributes]) => (
      {id, label, attributes, name: nameOf(label) || id, in: [], out: []}));
    this.edges = data.edges.map(([tail, head, label, state]) => (
      {tail: this.nodes[tail], head: this.nodes[head], label, state}));
    for (const group of svg.querySelectorAll("g[data-n]")) {
      const elements = group.classList[0] === "node" ? this.nodes : this.edges;
      elements[group.dataset.n].group = group;
      if (group.classList.length > 1) group.classList.remove(...OUR_CLASSES);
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
      const nodes = new Set(direct.map(([other]) => other).filter(other => other !== node));
      return {way, direct, nodes, edges: own};
    }
    const nodes = new Set([node]);
    for (const reached of nodes) for (const edge of reached[edges]) nodes.add(edge[end]);
    const direct = node[edges].map(edge => [edge[end], edge]);
    const followed = [...nodes].flatMap(reached => reached[edges]);
    nodes.delete(node);
    return {way, direct, nodes, edges: followed};
  }

  /** What lies on both sides of a node shares a cycle with it. */
  cycle([upstream, downstream]) {
    const below = new Set(downstream.edges);
    const nodes = new Set([...upstream.nodes].filter(node => downstream.nodes.has(node)));
    return {way: "cycle", nodes, edges: upstream.edges.filter(edge => below.has(edge))};
  }

  /** Give the groups their classes for this node and its sides, or none if there is no node. */
  classify(node, sides, dimming) {
    for (const [group, name] of this.given) group.classList.remove(name);
    this.given = [];
    if (!node) return;
    const give = (elements, name) => {
      for (const {group} of elements) if (group) this.given.push([group, name]);
    };
    give([node], "selected");
    for (const {way, nodes} of sides) give(nodes, way);
    if (dimming) {
      const lit = new Set([node, ...sides.flatMap(side => [...side.nodes, ...side.edges])]);
      give(this.drawn.filter(element => !lit.has(element)), "dimmed");
    }
    for (const [group, name] of this.given) group.classList.add(name);
  }
}
