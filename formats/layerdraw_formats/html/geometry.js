// Where the groups of the SVG lie, in the coordinates of its first viewBox.

const POINTING_PIXELS = [1, 3, 7]; // How near to an edge counts, nearest first.

function distance(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** The box after a move, a scaling or a quarter turn. */
function transformed({x, y, width, height}, matrix) {
  const corners = [{x, y}, {x: x + width, y: y + height}];
  return boundsOf(corners.map(corner => matrix.transformPoint(corner)));
}

/** The least box around some points and boxes. */
function boundsOf(parts) {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const {x, y, width = 0, height = 0} of parts) {
    [left, right] = [Math.min(left, x), Math.max(right, x + width)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y + height)];
  }
  return new DOMRect(left, top, right - left, bottom - top);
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

  /** An edge's line and arrowheads. */
  path(edge) {
    if (!edge.path) {
      edge.path = new Path2D();
      for (const part of edge.group.querySelectorAll("path, polyline, polygon[stroke]")) {
        if (part.getAttribute("stroke") === "none") continue;
        const closing = part.tagName === "polygon" ? "Z" : "";
        const steps = part.getAttribute("d") ?? `M${part.getAttribute("points")}${closing}`;
        edge.path.addPath(new Path2D(steps), this.frame);
      }
    }
    return edge.path;
  }

  /** The edges nearest to a point: several on a trunk. The browser would ask for a direct hit. */
  edgesAt({x, y}, scale) {
    const within = (edges, pixels) => {
      const reach = pixels / scale;
      this.probe.lineWidth = 2 * reach;
      return edges.filter(edge => {
        const box = this.box(edge);
        return x > box.x - reach && x < box.right + reach && y > box.y - reach
          && y < box.bottom + reach && this.probe.isPointInStroke(this.path(edge), x, y);
      });
    };
    const near = within(this.edges, POINTING_PIXELS.at(-1));
    return POINTING_PIXELS.map(pixels => within(near, pixels)).find(edges => edges.length) ?? [];
  }
}
