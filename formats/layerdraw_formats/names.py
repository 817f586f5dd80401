"""Names that must differ from each other."""

from __future__ import annotations


def unused_name(wanted: str, used: dict[str, int]) -> str:
    """The name, numbered if it is in `used`, which then holds it and the last number tried."""
    name = wanted
    while name in used:
        used[wanted] += 1
        name = f"{wanted}_{used[wanted]}"
    used[name] = 1
    return name
