// Where the groups of the SVG lie, in the coordinates of its first viewBox.

const POINTING_PIXELS = [1, 3, 7]; // How near to an edge counts, nearest first.
const PREPARED_AT_ONCE = 500;

function distance(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** A plain object, since a DOMRect is slow to read many thousands of times. */
function rectangle(x, y, width, height) {
  return {x, y, width, height, right: x + width, bottom: y + height};
}

/** The box after a move, a scaling or a quarter turn. */
function transformed({x, y, width, height}, {a, b, c, d, e, f}) {
  const corners = [[x, y], [x + width, y + height]];
  return boundsOf(corners.map(([u, v]) => ({x: a * u + c * v + e, y: b * u + d * v + f})));
}

/** The least box around some points and boxes. */
function boundsOf(parts) {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const {x, y, width = 0, height = 0} of parts) {
    [left, right] = [Math.min(left, x), Math.max(right, x + width)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y + height)];
  }
  return rectangle(left, top, right - left, bottom - top);
}

function meet(a, b) {
  return a.x <= b.right && b.x <= a.right && a.y <= b.bottom && b.y <= a.bottom;
}

function pathOf(shape) {
  if (shape.tagName === "path") return new Path2D(shape.getAttribute("d"));
  if (shape.tagName === "polyline") return new Path2D(`M${shape.getAttribute("points")}`);
  if (shape.tagName === "polygon") return new Path2D(`M${shape.getAttribute("points")}Z`);
  const path = new Path2D();
  const measures = ["cx", "cy", "rx", "ry"].map(name => shape.getAttribute(name));
  path.ellipse(...measures, 0, 0, 2 * Math.PI);
  return path;
}

class Geometry {
  constructor(graph, svg) {
    this.edges = graph.edges.filter(edge => edge.group);
    this.probe = document.createElement("canvas").getContext("2d");
    /** From the groups' own coordinates. */
    this.frame = new DOMMatrix();
    for (let at = graph.drawn[0]?.group ?? svg; at !== svg; at = at.parentNode) {
      const own = at.transform.baseVal.consolidate();
      if (own) this.frame.preMultiplySelf(own.matrix);
    }
  }

  box(element) {
    return element.box ??= transformed(element.group.getBBox(), this.frame);
  }

  labelBoxes(edge) {
    const texts = () => [...edge.group.querySelectorAll("text")];
    return edge.labelBoxes ??= texts().map(text => transformed(text.getBBox(), this.frame));
  }

  /** The stroked shapes of a group: a node's outline, or an edge's line and then its arrows. */
  figures(element) {
    if (element.figures) return element.figures;
    const parts = [...element.group.querySelectorAll('[stroke]:not([stroke="none"])')];
    return element.figures = parts.map(part => {
      const path = new Path2D();
      path.addPath(pathOf(part), this.frame);
      return {
        path,
        width: Number(part.getAttribute("stroke-width") ?? 1),
        dashes: part.getAttribute("stroke-dasharray")?.split(",").map(Number) ?? [],
        filled: part.getAttribute("fill") !== "none",
      };
    });
  }

  /** Work out the figures and boxes while the page is idle, so that the first click is quick. */
  prepare(elements, from = 0) {
    for (const element of elements.slice(from, from + PREPARED_AT_ONCE)) {
      this.box(element);
      this.figures(element);
    }
    if (from < elements.length) setTimeout(() => this.prepare(elements, from + PREPARED_AT_ONCE));
  }

  /** The edges nearest to a point: several on a trunk. The browser would ask for a direct hit. */
  edgesAt({x, y}, scale) {
    const within = (edges, pixels) => {
      const reach = pixels / scale;
      this.probe.lineWidth = 2 * reach;
      const around = rectangle(x - reach, y - reach, 2 * reach, 2 * reach);
      const touched = ({path}) => this.probe.isPointInStroke(path, x, y);
      return edges.filter(edge => meet(this.box(edge), around) && this.figures(edge).some(touched));
    };
    const near = within(this.edges, POINTING_PIXELS.at(-1));
    return POINTING_PIXELS.map(pixels => within(near, pixels)).find(edges => edges.length) ?? [];
  }
}
