// Search by label or id, whatever the case and the accents. All the words must be there.

const RESULTS_LISTED = 12;

function folded(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

class Search {
  found = [];

  constructor(form, nodes, onFind, onChoose) {
    Object.assign(this, {nodes: nodes.filter(node => node.group), onFind, onChoose});
    this.input = form.querySelector("input");
    this.list = form.querySelector("ul");
    this.input.oninput = this.input.onfocus = () => this.update();
    this.input.onblur = () => this.close();
    this.input.onkeydown = event => this.key(event);
    this.list.onmousedown = event => event.preventDefault(); // The field keeps the focus.
    form.onsubmit = event => {
      event.preventDefault();
      if (this.found.length) this.choose(this.found[this.current]);
    };
  }

  /** The exact name first, then those that begin with the query; shorter before longer. */
  matches(query) {
    const whole = folded(query);
    const words = whole.split(/\s+/);
    const ranked = [];
    for (const node of this.nodes) {
      const keys = node.keys ??= [node.name, node.id, node.label].map(folded);
      if (!words.every(word => keys.some(key => key.includes(word)))) continue;
      const tests = [
        node.name === query, keys[0] === whole, node.id === query, keys[1] === whole,
        keys[0].startsWith(whole), keys[0].includes(whole), true,
      ];
      ranked.push([tests.indexOf(true), node]);
    }
    ranked.sort(([a, one], [b, other]) => a - b || one.name.length - other.name.length);
    return ranked.map(([, node]) => node);
  }

  update() {
    const query = this.input.value.trim();
    if (!query) return this.close();
    this.found = this.matches(query);
    const rows = this.found.slice(0, RESULTS_LISTED).map(node => (
      nodeRow(node, node.name === node.id ? "" : node.id, () => this.choose(node))));
    const more = this.found.length - rows.length;
    const note = more ? `and ${more.toLocaleString("en")} more` : rows.length ? "" : "No such node";
    this.list.replaceChildren(...rows, ...note ? [make("li", {}, make("p", {}, note))] : []);
    this.list.hidden = false;
    this.mark(0);
    this.onFind(this.found);
  }

  mark(current) {
    this.current = current;
    [...this.list.children].forEach((row, i) => row.ariaCurrent = i === current ? "true" : null);
  }

  key(event) {
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
    const listed = Math.min(this.found.length, RESULTS_LISTED);
    if (step && listed) {
      event.preventDefault();
      this.mark((this.current + step + listed) % listed);
    } else if (event.key === "Escape") {
      this.input.value = "";
      this.input.blur();
    }
  }

  choose(node) {
    this.input.blur();
    this.onChoose(node);
  }

  close() {
    this.list.hidden = true;
    this.found = [];
    this.onFind([]);
  }
}
