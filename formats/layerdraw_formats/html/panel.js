// The card that describes the selected node. The user's words go in as text, never as markup.

const ROWS_AT_FIRST = 100;
// These attributes show in the picture, so they are listed last.
const LOOKS = /^font|color$|^(shape|style|width|height|margin|penwidth|peripheries|fixedsize)$/;
const BY_NAME = new Intl.Collator("en", {numeric: true});

function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** A row of a list, which chooses the node. */
function nodeRow(node, note, onclick) {
  const words = [make("span", {}, node.name), ...note ? [make("small", {}, note)] : []];
  return make("li", {}, make("button", {type: "button", title: node.id, onclick}, ...words));
}

class Panel {
  constructor(card, onChoose, onPoint) {
    Object.assign(this, {card, onChoose, onPoint});
  }

  show(node, sides, cycle, directed) {
    const hadFocus = this.card.contains(document.activeElement);
    this.card.hidden = !node;
    if (!node) return;
    this.card.querySelector("h2").textContent = node.name;
    const shown = directed ? sides : sides.slice(1);
    this.card.querySelector(".facts").replaceChildren(
      ...node.name === node.id ? [] : [make("p", {}, node.id)],
      ...this.links(node),
      ...cycle.nodes.size ? [this.cycle(cycle.nodes.size + 1)] : [],
      ...shown.map(side => this.side(side, directed)),
      ...node.attributes.length ? [this.attributes(node)] : []);
    this.card.scrollTop = 0;
    if (hadFocus) this.card.querySelector("button").focus();
  }

  /** From the picture, whose writer has dropped the addresses that would run a script. */
  links(node) {
    const anchors = [...node.group.querySelectorAll("a")];
    const targets = new Map(anchors.map(a => [a.href.baseVal, a.target.baseVal]));
    targets.delete("");
    return [...targets].map(([href, target]) => make("p", {}, make("a", {href, target}, href)));
  }

  cycle(size) {
    const words = `In a cycle of ${size.toLocaleString("en")} nodes`;
    return make("p", {style: "color: var(--cycle)"}, words);
  }

  side({way, direct, nodes}, directed) {
    const neighbours = new Set(direct.map(([other]) => other));
    const others = [...nodes].filter(other => other.group);
    const further = others.filter(other => !neighbours.has(other));
    const title = !directed ? "Neighbours" : way === "upstream" ? "Upstream" : "Downstream";
    const count = others.length ? others.length.toLocaleString("en") : "none";
    const section = make("section", {},
      make("h3", {style: `color: var(--${way})`}, title, make("small", {}, count)),
      this.list(direct.filter(([other]) => other.group)));
    if (further.length) {
      const summary = make("summary", {}, `${further.length.toLocaleString("en")} indirectly`);
      const details = make("details", {}, summary);
      const fill = () => details.append(this.list(further.map(other => [other])));
      details.addEventListener("toggle", fill, {once: true});
      section.append(details);
    }
    return section;
  }

  /** Each entry is a node, and the edge that leads to it if there is one. */
  list(entries) {
    const row = ([node, edge]) => {
      const note = [edge?.label, edge?.state].filter(Boolean).join(", ");
      const item = nodeRow(node, note, () => this.onChoose(node));
      const button = item.firstChild;
      button.onpointerenter = button.onfocus = () => this.onPoint([node], edge ? [edge] : []);
      button.onpointerleave = button.onblur = () => this.onPoint([], []);
      return item;
    };
    entries.sort(([a], [b]) => BY_NAME.compare(a.name, b.name));
    const list = make("ul", {}, ...entries.slice(0, ROWS_AT_FIRST).map(row));
    if (entries.length > ROWS_AT_FIRST) {
      const rest = entries.slice(ROWS_AT_FIRST);
      const onclick = () => {
        list.lastChild.remove();
        for (const entry of rest) list.append(row(entry));
      };
      list.append(make("li", {}, make("button", {onclick}, `Show ${rest.length} more`)));
    }
    return list;
  }

  attributes(node) {
    const sorted = node.attributes.sort(([a], [b]) => LOOKS.test(a) - LOOKS.test(b));
    const rows = sorted.flatMap(([key, value]) => [make("dt", {}, key), make("dd", {}, value)]);
    return make("section", {}, make("h3", {}, "Attributes"), make("dl", {}, ...rows));
  }
}
