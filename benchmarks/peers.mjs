// Lays out graphs with elkjs or dagre, at their default settings. JSON in, JSON out.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const [, , peer, folder] = process.argv;
const require = createRequire(`${folder}/`);
const size = { width: 54, height: 36 };

async function elk(nodes, edges) {
  const drawn = await new (require("elkjs"))().layout({
    id: "root",
    layoutOptions: { "elk.direction": "DOWN", "elk.edgeRouting": "POLYLINE" },
    children: nodes.map((id) => ({ id, ...size })),
    edges: edges.map(([a, b], i) => ({ id: `edge ${i}`, sources: [a], targets: [b] })),
  });
  return {
    centres: drawn.children.map(({ x, y }) => [x + size.width / 2, y + size.height / 2]),
    routes: drawn.edges.map(({ sections: [s] }) => [s.startPoint, ...(s.bendPoints ?? []), s.endPoint]),
  };
}

function dagre(nodes, edges) {
  const { graphlib, layout } = require("@dagrejs/dagre");
  const graph = new graphlib.Graph({ multigraph: true }).setGraph({});
  nodes.forEach((id) => graph.setNode(id, { ...size }));
  edges.forEach(([a, b], i) => graph.setEdge(a, b, {}, `${i}`));
  layout(graph);
  return {
    centres: nodes.map((id) => [graph.node(id).x, graph.node(id).y]),
    routes: edges.map(([a, b], i) => graph.edge(a, b, `${i}`).points),
  };
}

const results = [];
for (const [nodes, edges] of JSON.parse(readFileSync(0, "utf8"))) {
  const start = performance.now();
  const drawn = await { elk, dagre }[peer](nodes, edges);
  results.push({ ...drawn, seconds: (performance.now() - start) / 1000 });
}
console.log(JSON.stringify(results));
