// The page: joins the parts to one another, and to the pointer, the keys and the address.

const LARGE = 3000; // Nodes and edges, from which painting takes longer than a few frames.
const ZOOM_STEP = 1.4;
const PAN_PIXELS = 80;
const EDGES_NAMED = 6;

const root = document.documentElement;
const [bar, card, caption, help, stage, source] =
  ["header", "aside", "output", "dialog", "main", "script"].map(tag => document.querySelector(`body > ${tag}`));
const svg = stage.querySelector("svg");
const [lower, upper] = stage.querySelectorAll("canvas");
const graph = new Graph(JSON.parse(source.textContent), svg);
const large = stage.classList.toggle("large", graph.drawn.length >= LARGE);
const geometry = new Geometry(graph, svg);
const lights = new Lights(lower, geometry, graph.nodes, large);
const overlay = new Overlay(upper, geometry);
const camera = new Camera(stage, card, large, relight, redraw);
const panel = new Panel(card, node => go(node, true), point);
const search = new Search(bar.querySelector("form"), graph.nodes, mark, node => go(node, false));
let selected = null;
let lit = [];

function relight() {
  root.classList.remove("loading"); // Only now, so that the picture is laid out once, in place.
  lights.draw(selected, lit, camera.painted);
}

function redraw() {
  overlay.draw(camera.matrix);
}

function mark(found) {
  overlay.found = found;
  redraw();
}

// The selection

function select(node) {
  if (node === selected) return;
  selected = overlay.selected = node;
  if (nodeInAddress() !== node) location.hash = node ? `node=${encoded(node.id)}` : "";
  const sides = node ? ["upstream", "downstream"].map(way => graph.side(node, way)) : [];
  const cycle = node && graph.cycle(sides);
  lit = node ? [...sides, cycle] : [];
  graph.classify(node, sides, !large);
  panel.show(node, sides, cycle, graph.directed);
  point([], []);
  relight();
  redraw();
}

function go(node, smoothly) {
  select(node);
  if (camera.fitted && !large) camera.fit(); // The card has changed the room.
  if (node) camera.reveal(geometry.box(node), smoothly);
}

function frameSelection() {
  if (!selected) return;
  const elements = [selected, ...lit.flatMap(part => [...part.nodes, ...part.edges])];
  camera.fit(boundsOf(elements.filter(each => each.group).map(each => geometry.box(each))));
}

function encoded(id) {
  return encodeURIComponent(id).replace(/%(2F|3A|40)/g, decodeURIComponent);
}

function nodeInAddress() {
  const id = location.hash.match(/^#node=(.*)/)?.[1];
  let node = graph.byId.get(id);
  try {
    if (id) node = graph.byId.get(decodeURIComponent(id)) ?? node;
  } catch {
    // An id typed with a bare % stands for itself.
  }
  return node?.group ? node : null;
}

function followAddress() {
  const [node, asked] = [nodeInAddress(), location.hash.match(/^#node=(.+)/)];
  if (node !== selected) go(node, false);
  if (asked && !node) caption.textContent = `No such node: ${asked[1]}`;
}

// The pointer

function point(nodes, edges) {
  const same = (a, b) => a.length === b.length && a.every((each, i) => each === b[i]);
  const arrow = graph.directed ? "→" : "—";
  const lines = edges.slice(0, EDGES_NAMED).map(({tail, head, label}) => (
    `${tail.name} ${arrow} ${head.name}${label && `: ${label}`}`));
  if (edges.length > EDGES_NAMED) lines.push(`and ${edges.length - EDGES_NAMED} more`);
  caption.textContent = lines.join("\n");
  if (same(nodes, overlay.pointed.nodes) && same(edges, overlay.pointed.edges)) return;
  overlay.pointed = {nodes, edges};
  redraw();
}

/** Light the edges at the pointer, and say whether there are any. */
function pointAt(event) {
  const owner = graph.owner(event.target);
  const at = camera.matrix.inverse().transformPoint(camera.place(event));
  let edges = [];
  if (owner?.tail && event.target.closest("text")) edges = [owner];
  else if (!owner || owner.tail) edges = geometry.edgesAt(at, camera.scale);
  point([...new Set(edges.flatMap(edge => [edge.tail, edge.head]))], edges);
  return edges.length > 0;
}

stage.addEventListener("pointermove", event => event.buttons || pointAt(event));
stage.addEventListener("pointerleave", event => event.pointerType === "touch" || point([], []));
stage.addEventListener("dblclick", event => {
  if (!graph.owner(event.target)) camera.zoom(2, camera.place(event));
});
stage.addEventListener("click", event => {
  const owner = graph.owner(event.target);
  const linked = event.target.closest("a");
  if (camera.dragged && event.detail) return event.preventDefault();
  if (linked && (event.ctrlKey || event.metaKey || event.shiftKey || owner?.tail)) return;
  if (owner && !owner.tail) {
    if (owner === selected) return;
    event.preventDefault();
    select(owner);
    camera.uncover(geometry.box(owner));
  } else if (pointAt(event)) {
    event.preventDefault();
  } else if (selected) {
    event.preventDefault();
    select(null);
  }
});

// The theme. The picture keeps its dark colours in a media rule, which is switched on or off.

const darkRules = [...document.styleSheets].filter(sheet => svg.contains(sheet.ownerNode))
  .flatMap(sheet => [...sheet.cssRules]).filter(rule => rule instanceof CSSMediaRule);

function setDark(dark) {
  root.dataset.theme = dark ? "dark" : "light";
  for (const rule of darkRules) rule.media.mediaText = dark ? "all" : "not all";
  // The graph's own `bgcolor` fills the stage, and is what the dimmed parts fade to.
  const sheet = svg.querySelector("polygon.background");
  const fill = sheet && !sheet.hasAttribute("fill-opacity") ? getComputedStyle(sheet).fill : "";
  root.style.setProperty("--backdrop", fill.startsWith("rgb") ? fill : "var(--paper)");
}

const system = matchMedia("(prefers-color-scheme: dark)");
if (root.dataset.theme === "auto") {
  system.onchange = () => {
    setDark(system.matches);
    camera.paint();
  };
}
setDark(root.dataset.theme === "auto" ? system.matches : root.dataset.theme === "dark");

// The buttons and the keys

const actions = {
  in: () => camera.zoom(ZOOM_STEP),
  out: () => camera.zoom(1 / ZOOM_STEP),
  fit: () => camera.fit(),
  frame: frameSelection,
  clear: () => select(null),
  help: () => help.showModal(),
  theme: () => {
    setDark(root.dataset.theme !== "dark");
    camera.paint();
  },
};
const keys = {
  "+": actions.in,
  "=": actions.in,
  "-": actions.out,
  "0": actions.fit,
  "f": actions.fit,
  "s": actions.frame,
  "t": actions.theme,
  "?": actions.help,
  "/": () => {
    search.input.focus();
    search.input.select();
  },
  "Escape": actions.clear,
  "ArrowLeft": () => camera.pan(PAN_PIXELS, 0),
  "ArrowRight": () => camera.pan(-PAN_PIXELS, 0),
  "ArrowUp": () => camera.pan(0, PAN_PIXELS),
  "ArrowDown": () => camera.pan(0, -PAN_PIXELS),
};

for (const button of document.querySelectorAll("button[name]")) {
  button.onclick = actions[button.name];
}
help.onclick = () => help.close();
addEventListener("keydown", event => {
  const busy = event.target === search.input || help.open;
  if (busy || event.ctrlKey || event.metaKey || event.altKey || !keys[event.key]) return;
  event.preventDefault();
  keys[event.key]();
});
addEventListener("hashchange", followAddress);

camera.fit();
followAddress();
geometry.prepare(graph.drawn);
