from __future__ import annotations
from array import array
from dataclasses import dataclass
from layerdraw.styles.hierarchy.arrangement import Arrangement
from layerdraw.styles.hierarchy.parts import Statement


@dataclass
class Ordered:
    rows: list
    proven: bool | None = None


def order_parts(model, parts, layer):
    out = []
    for part in parts:
        st = Statement(model, part, layer)
        p = st.problem
        a = Arrangement(p, 1)
        b = a.board
        a.annealer.knob = array("i", [50, 3, 20, 12, 6, 16, 3])
        a.sweep(a.walk(p.layer, 1, False), 1, 6)
        if b.crossing_cost or p.pairs:
            a.loosen(60, 1)
            w = min(30000 * (len(p.cluster) + len(p.tail)), 10**8)
            a.annealer.run(w, 80, 10, -1 if p.pairs else 0)
            a.annealer.run(w // 8, 0, 0, -1)
        out.append(st.tokens(a.tightened(b.rows(), p.residents)))
    return Ordered(out)
