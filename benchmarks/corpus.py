"""Where the public graphs and their answers are."""

import os
from pathlib import Path

CORPUS = Path(os.environ.get("LAYERDRAW_CORPUS") or Path(__file__).parents[2] / "shared" / "corpus")
