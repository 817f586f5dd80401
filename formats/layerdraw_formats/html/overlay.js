// What comes and goes with the pointer is drawn on a canvas of its own, above the lights.

const RING_GAP = 4;

class Overlay {
  selected = null;
  found = [];
  pointed = {nodes: [], edges: []};

  constructor(canvas, geometry) {
    Object.assign(this, {canvas, geometry});
  }

  draw(matrix) {
    const {pointed} = this;
    const pen = this.pen = freshPen(this.canvas);
    const box = node => transformed(this.geometry.box(node), matrix);
    pen.lineWidth = Math.max(2.5, 2 * matrix.a);
    pen.strokeStyle = colour("selected");
    for (const edge of pointed.edges) {
      if (edge.group) this.trace(edge, matrix);
      else if (edge.tail.group && edge.head.group) this.dash(box(edge.tail), box(edge.head));
    }
    pen.lineWidth = 2;
    for (const node of pointed.nodes) if (node.group) this.ring(box(node));
    pen.fillStyle = `${colour("selected")}30`;
    for (const node of this.found) {
      this.ring(box(node));
      pen.fill();
    }
    pen.lineWidth = 3;
    if (this.selected) this.ring(box(this.selected));
  }

  trace(edge, matrix) {
    const path = new Path2D();
    for (const figure of this.geometry.figures(edge)) path.addPath(figure.path, matrix);
    this.pen.stroke(path);
  }

  /** An implied edge has no route, so it is shown straight from box to box. */
  dash(tail, head) {
    const centre = box => ({x: box.x + box.width / 2, y: box.y + box.height / 2});
    this.pen.beginPath();
    for (const [box, other] of [[tail, head], [head, tail]]) {
      const [dx, dy] = [centre(other).x - centre(box).x, centre(other).y - centre(box).y];
      const share = Math.min(box.width / Math.abs(dx), box.height / Math.abs(dy)) / 2;
      this.pen.lineTo(centre(box).x + dx * share, centre(box).y + dy * share);
    }
    this.pen.setLineDash([7, 6]);
    this.pen.stroke();
    this.pen.setLineDash([]);
  }

  ring({x, y, width, height}) {
    this.pen.beginPath();
    this.pen.roundRect(x - RING_GAP, y - RING_GAP, width + 2 * RING_GAP, height + 2 * RING_GAP, 8);
    this.pen.stroke();
  }
}
