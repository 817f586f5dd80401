"""The shapes that are little drawings in a box: notes, folders, cylinders and genetic parts.

A coordinate is a side of the box (`l`, `r`, `t`, `b`) or its centre (`c`), and an offset in points.
"""

from __future__ import annotations

from layerdraw.appearance.marks import Contour, Kind
from layerdraw.geometry import Box, Point


class Symbol:
    __slots__ = ("body", "hollow", "lines", "room")

    def __init__(
        self, body: str, lines: str = "", room: Box = (0, 0, 0, 0), hollow: bool = False
    ) -> None:
        self.body = body
        """The filled parts, with `;` between them. One that starts with `~` is a curve."""
        self.lines = lines
        self.room = room
        """What the label keeps clear of at the left, top, right and bottom."""
        self.hollow = hollow
        """Edges stop at the box, since the body does not enclose the label."""


def _on_strand(body: str, lines: str = "") -> Symbol:
    """A part on a strand of DNA, with its label beneath."""
    return Symbol(body, "l,t+14 r,t+14" + (f";{lines}" if lines else ""), (0, 16, 0, 0), True)


_CROSS = "c-3,t c+3,t+6;c+3,t c-3,t+6"
_KNOB = "c-1.5,t c+1.5,t c+3.5,t+2 c+3.5,t+5 c+1.5,t+7 c-1.5,t+7 c-3.5,t+5 c-3.5,t+2"
_STEM, _BROKEN_STEM = "c,t+7 c,t+14", "c,t+7 c,t+9.5;c,t+11.5 c,t+14"


def _bar(left: str, right: str, above: bool) -> str:
    top, bottom = ("t+8", "t+13") if above else ("t+15", "t+20")
    return f"{left},{top} {right},{top} {right},{bottom} {left},{bottom}"


SYMBOLS = {
    "note": Symbol("l,t r-7,t r,t+7 r,b l,b", "r-7,t r-7,t+7 r,t+7"),
    "tab": Symbol("l,t l+14,t l+14,t+4 r,t+4 r,b l,b", "l,t+4 l+14,t+4", (0, 4, 0, 0)),
    "folder": Symbol("l,t+4 r-27,t+4 r-24,t r-3,t r,t+4 r,b l,b", "", (0, 4, 0, 0)),
    "box3d": Symbol(
        "l,t+4 l+4,t r,t r,b-4 r-4,b l,b", "l,t+4 r-4,t+4 r-4,b;r-4,t+4 r,t", (0, 4, 4, 0)
    ),
    "component": Symbol(
        "l+4,t r,t r,b l+4,b;l,t+6 l+8,t+6 l+8,t+11 l,t+11;l,b-11 l+8,b-11 l+8,b-6 l,b-6",
        room=(4, 0, 0, 0),
    ),
    "cylinder": Symbol(
        "~l,t+4.5 l,t-1.5 r,t-1.5 r,t+4.5 r,c r,c r,b-4.5 r,b+1.5 l,b+1.5 l,b-4.5 l,c l,c l,t+4.5",
        "~l,t+4.5 l,t+10.5 r,t+10.5 r,t+4.5",
        (0, 8, 0, 2),
    ),
    "underline": Symbol("", "l,b r,b", hollow=True),
    "cds": Symbol("l,t+5 r-12,t+5 r,c r-12,b-5 l,b-5", "", (0, 3, 6, 3)),
    "rarrow": Symbol("l,t+6 r-18,t+6 r-18,t r,c r-18,b r-18,b-6 l,b-6", "", (0, 4, 6, 4)),
    "larrow": Symbol("l,c l+18,t l+18,t+6 r,t+6 r,b-6 l+18,b-6 l+18,b", "", (6, 4, 0, 4)),
    "rpromoter": Symbol(
        "l,t+6 r-18,t+6 r-18,t r,c r-18,b r-18,b-6 l+16,b-6 l+16,b l,b", "", (0, 4, 6, 4)
    ),
    "lpromoter": Symbol(
        "l,c l+18,t l+18,t+6 r,t+6 r,b r-16,b r-16,b-6 l+18,b-6 l+18,b", "", (6, 4, 0, 4)
    ),
    "signature": Symbol(
        "l,t+4 r,t+4 r,b-4 l,b-4", "l+3,c-2 l+7,c+2;l+7,c-2 l+3,c+2;l+3,b-7 r-3,b-7", (3, 4, 0, 4)
    ),
    "promoter": _on_strand(
        "c-14,t+14 c-14,t+2 c+6,t+2 c+6,t c+15,t+4 c+6,t+8 c+6,t+6 c-10,t+6 c-10,t+14"
    ),
    "terminator": _on_strand("c-9,t+2 c+9,t+2 c+9,t+7 c+3,t+7 c+3,t+14 c-3,t+14 c-3,t+7 c-9,t+7"),
    "utr": _on_strand("c-9,t+14 c-9,t+10 c-3,t+5 c+3,t+5 c+9,t+10 c+9,t+14"),
    "primersite": _on_strand("c-16,t+7 c+4,t+7 c+4,t+1 c+16,t+12 c-16,t+12"),
    "restrictionsite": _on_strand(
        "c-16,t+6 c-11,t+6 c-11,t+12 c+16,t+12 c+16,t+21 c+11,t+21 c+11,t+16 c-16,t+16"
    ),
    "fivepoverhang": _on_strand(_bar("l", "l+24", True) + ";" + _bar("l+12", "l+24", False)),
    "threepoverhang": _on_strand(_bar("r-24", "r", True) + ";" + _bar("r-24", "r-12", False)),
    "noverhang": _on_strand(
        ";".join(
            _bar(*ends, up) for ends in (("c-13", "c-1"), ("c+1", "c+13")) for up in (True, False)
        )
    ),
    "assembly": _on_strand(_bar("c-12", "c+12", True) + ";" + _bar("c-12", "c+12", False)),
    "insulator": _on_strand(
        "c-7,t+7 c+7,t+7 c+7,t+21 c-7,t+21;c-4,t+10 c+4,t+10 c+4,t+18 c-4,t+18"
    ),
    "ribosite": _on_strand("", f"{_CROSS};{_BROKEN_STEM}"),
    "proteasesite": _on_strand("", f"{_CROSS};{_STEM}"),
    "rnastab": _on_strand(_KNOB, _BROKEN_STEM),
    "proteinstab": _on_strand(_KNOB, _STEM),
}


def contours(parts: str, kind: Kind, width: float, height: float) -> list[Contour]:
    """The parts in a box of this size. Offsets shrink in a box too small for them."""
    scale = min(1, width / 36, height / 27)
    origins = {"l": -width / 2, "r": width / 2, "t": -height / 2, "b": height / 2, "c": 0}

    def point(pair: str) -> Point:
        x, y = (origins[word[0]] + float(word[1:] or 0) * scale for word in pair.split(","))
        return x, y

    return [
        Contour("curve" if part[0] == "~" else kind, tuple(map(point, part.lstrip("~").split())))
        for part in parts.split(";")
        if part
    ]
