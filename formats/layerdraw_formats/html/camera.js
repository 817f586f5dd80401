// Pan and zoom. A point (x, y) of the picture is at (x * scale + this.x, y * scale + this.y) in
// the stage, in CSS pixels.

const NATURAL_SCALE = 4 / 3; // Pixels in a point.
const READABLE_SCALE = 0.7;
const GREATEST_SCALE = 12;
const FIT_MARGIN = 20;
const DRAG_PIXELS = 5; // A press that moves less is a click.
const REST_MS = 150;
const GLIDE_MS = 220;

class Camera {
  /**
   * The stage's first child holds the SVG and all else that is slow to paint. `cover` is an element
   * that may lie over the stage's right or lower side.
   */
  constructor(stage, cover, large, onPaint, onMove) {
    Object.assign(this, {stage, cover, large, onPaint, onMove});
    this.sheet = stage.firstElementChild;
    this.svg = this.sheet.firstElementChild;
    const {x, y, width, height} = this.svg.viewBox.baseVal;
    this.whole = rectangle(x, y, width, height);
    this.followPointers();
    stage.addEventListener("wheel", event => this.wheel(event), {passive: false});
    addEventListener("resize", () => {
      if (this.fitted) this.fit();
      this.paint();
    });
  }

  get matrix() {
    return new DOMMatrix([this.scale, 0, 0, this.scale, this.x, this.y]);
  }

  /** The part of the stage that nothing covers. */
  get view() {
    const {width, height, top} = this.stage.getBoundingClientRect();
    const cover = this.cover.getBoundingClientRect();
    if (this.cover.hidden) return {width, height};
    return cover.left > 0 ? {width: cover.left, height} : {width, height: cover.top - top};
  }

  place(event) {
    return new DOMPoint(event.clientX, event.clientY - this.stage.offsetTop);
  }

  moveTo(x, y, scale, byHand = false) {
    cancelAnimationFrame(this.gliding);
    Object.assign(this, {x, y, scale, fitted: false});
    if (this.large && byHand) {
      // Painting takes too long for every frame, so the last painting moves until the hand rests.
      this.sheet.style.transform = this.matrix.multiply(this.painted.inverse());
      clearTimeout(this.resting);
      this.resting = setTimeout(() => this.paint(), REST_MS);
      this.onMove();
    } else {
      this.paint();
    }
  }

  paint() {
    clearTimeout(this.resting);
    const {width, height} = this.stage.getBoundingClientRect();
    const box = [-this.x, -this.y, width, height].map(pixels => pixels / this.scale);
    this.svg.setAttribute("viewBox", box.join(" "));
    this.sheet.style.transform = "";
    this.painted = this.matrix;
    this.onPaint();
    this.onMove();
  }

  pan(dx, dy) {
    this.moveTo(this.x + dx, this.y + dy, this.scale, true);
  }

  zoom(factor, {x, y} = {x: this.view.width / 2, y: this.view.height / 2}) {
    const least = Math.min(this.scale, this.scaleToFit(this.whole) / 2);
    const scale = Math.max(least, Math.min(GREATEST_SCALE, this.scale * factor));
    const by = scale / this.scale;
    this.moveTo(x - (x - this.x) * by, y - (y - this.y) * by, scale, true);
  }

  scaleToFit(box) {
    const {width, height} = this.view;
    const room = pixels => Math.max(1, pixels - 2 * FIT_MARGIN);
    return Math.min(NATURAL_SCALE, room(width) / box.width, room(height) / box.height);
  }

  centring(box, scale) {
    const {width, height} = this.view;
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    return [width / 2 - x * scale, height / 2 - y * scale, scale];
  }

  fit(box = this.whole) {
    this.moveTo(...this.centring(box, this.scaleToFit(box)));
    this.fitted = box === this.whole;
  }

  shows(box) {
    const {width, height} = this.view;
    const {x, y, right, bottom} = transformed(box, this.matrix);
    return x >= 0 && y >= 0 && right <= width && bottom <= height;
  }

  /** Bring the box into view, large enough to read, unless it is already. */
  reveal(box, smoothly) {
    if (this.shows(box) && this.scale >= READABLE_SCALE) return;
    const scale = Math.max(this.scale, Math.min(1, this.scaleToFit(box)));
    const [from, to] = [[this.x, this.y, this.scale], this.centring(box, scale)];
    const still = !smoothly || this.large || matchMedia("(prefers-reduced-motion)").matches;
    const start = performance.now();
    const step = () => {
      const left = still ? 0 : Math.max(0, 1 - (performance.now() - start) / GLIDE_MS) ** 2;
      this.moveTo(...to.map((value, i) => value + (from[i] - value) * left));
      if (left) this.gliding = requestAnimationFrame(step);
    };
    step();
  }

  /** Pan just enough to bring the box's centre from under the cover. */
  uncover(box) {
    const {width, height} = this.view;
    const at = transformed(box, this.matrix);
    const shift = (low, high, room) => (low + high) / 2 > room ? room - high - FIT_MARGIN : 0;
    const [dx, dy] = [shift(at.x, at.right, width), shift(at.y, at.bottom, height)];
    if (dx || dy) this.pan(dx, dy);
  }

  wheel(event) {
    event.preventDefault();
    const pixels = event.deltaMode ? 30 : 1;
    const [dx, dy] = [event.deltaX * pixels, event.deltaY * pixels];
    if (Math.abs(dx) > Math.abs(dy)) return this.pan(-dx, 0);
    // A pinch on a touchpad comes as small turns of the wheel with Ctrl held.
    const doublings = -dy / (event.ctrlKey ? 70 : 350);
    this.zoom(2 ** Math.max(-1, Math.min(1, doublings)), this.place(event));
  }

  /** One pointer drags and two pinch. `dragged` stays set for the click that ends a drag. */
  followPointers() {
    const held = new Map();
    this.stage.addEventListener("dragstart", event => event.preventDefault());
    this.stage.addEventListener("pointerdown", event => {
      if (event.button) return;
      held.set(event.pointerId, this.place(event));
      this.dragged = held.size > 1;
    });
    addEventListener("pointermove", event => {
      const [from, to] = [held.get(event.pointerId), this.place(event)];
      if (!from || (!this.dragged && distance(from, to) < DRAG_PIXELS)) return;
      this.dragged = true;
      this.stage.classList.add("dragging");
      held.set(event.pointerId, to);
      const other = [...held.values()].find(point => point !== to);
      this.pan((to.x - from.x) / held.size, (to.y - from.y) / held.size);
      if (other && distance(from, other)) {
        const middle = {x: (to.x + other.x) / 2, y: (to.y + other.y) / 2};
        this.zoom(distance(to, other) / distance(from, other), middle);
      }
    });
    for (const type of ["pointerup", "pointercancel"]) {
      addEventListener(type, event => {
        held.delete(event.pointerId);
        if (!held.size) this.stage.classList.remove("dragging");
      });
    }
  }
}
