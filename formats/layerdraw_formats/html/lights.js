// What a selection lights, drawn on a canvas over the picture. So a lit edge lies above all that
// share its trunk, it shows at any zoom, and a large SVG is not styled and painted again.

const LIT_WIDTH = 1.6; // Points.
const VEIL_OPACITY = 0.8;
const FAR_SCALE = 0.12; // Below it the picture's own lines fade away.
const DOT_PIXELS = 5; // From far, a node no higher than this is a dot.
const SOLID_EDGES = 300; // From far, more lit edges than this are translucent, or they would blot.

/** The canvas's context, cleared, at the screen's resolution and in CSS pixels. */
function freshPen(canvas) {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.lineJoin = "round";
  return pen;
}

function colour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

class Lights {
  /** `veiled` says to dim the rest here. Otherwise the style sheet does. */
  constructor(canvas, geometry, nodes, veiled) {
    Object.assign(this, {canvas, geometry, veiled, nodes: nodes.filter(node => node.group)});
  }

  /** Each part is a side of the selected node or its cycle. A later part covers an earlier one. */
  draw(selected, parts, matrix) {
    const {canvas, geometry} = this;
    const pen = this.pen = freshPen(canvas);
    const scale = matrix.a;
    const stage = rectangle(0, 0, canvas.clientWidth, canvas.clientHeight);
    const view = transformed(stage, matrix.inverse());
    const shows = element => element.group && meet(geometry.box(element), view);
    const inView = elements => [...elements].filter(shows);
    const far = scale < FAR_SCALE;
    const isDot = node => far && geometry.box(node).height * scale <= DOT_PIXELS;
    const lit = parts.map(({way, nodes, edges}) => [colour(way), inView(nodes), inView(edges)]);
    pen.transform(scale, 0, 0, scale, matrix.e, matrix.f);
    this.dots(this.nodes.filter(isDot), colour("muted"), selected ? 0.2 : 0.7, scale);
    if (this.veiled && selected && !far) {
      this.veil(view, [selected, ...lit.flatMap(([, nodes, edges]) => [...nodes, ...edges])]);
    }
    // A line of one pixel is drawn many times faster than a wider one.
    const width = Math.max(LIT_WIDTH, 1 / scale / devicePixelRatio);
    for (const [paint, nodes, edges] of lit) {
      pen.strokeStyle = pen.fillStyle = paint;
      pen.globalAlpha = far ? Math.max(0.15, Math.min(1, SOLID_EDGES / edges.length)) : 1;
      for (const edge of edges) {
        const figures = geometry.figures(edge);
        this.trace(far ? figures.slice(0, 1) : figures, width, true);
      }
      this.dots(nodes.filter(isDot), paint, 1, scale);
      for (const node of nodes) if (!isDot(node)) this.outline(node, 1.25 * width);
    }
  }

  /** A node of bare text is underlined. */
  outline(node, width) {
    const figures = this.geometry.figures(node);
    const box = this.geometry.box(node);
    if (figures.length) this.trace(figures, width, false);
    else this.pen.fillRect(box.x, box.bottom, box.width, width);
  }

  dots(nodes, paint, opacity, scale) {
    Object.assign(this.pen, {fillStyle: paint, globalAlpha: opacity});
    for (const node of nodes) {
      const {x, y, width, height} = this.geometry.box(node);
      const [across, down] = [width, height].map(side => Math.max(side, 1.5 / scale));
      this.pen.fillRect(x + (width - across) / 2, y + (height - down) / 2, across, down);
    }
    this.pen.globalAlpha = 1;
  }

  /** Cover the picture, but for the lit nodes and the labels of the lit edges. */
  veil(view, lit) {
    const {pen, geometry} = this;
    Object.assign(pen, {fillStyle: colour("backdrop"), globalAlpha: VEIL_OPACITY});
    pen.fillRect(view.x, view.y, view.width, view.height);
    pen.globalAlpha = 1;
    for (const element of lit) {
      const boxes = element.tail ? geometry.labelBoxes(element) : [geometry.box(element)];
      for (const {x, y, width, height} of boxes) pen.clearRect(x, y, width, height);
    }
  }

  trace(figures, leastWidth, filling) {
    for (const {path, width, dashes, filled} of figures) {
      this.pen.lineWidth = Math.max(width, leastWidth);
      this.pen.setLineDash(dashes);
      this.pen.stroke(path);
      if (filled && filling) this.pen.fill(path);
    }
  }
}
