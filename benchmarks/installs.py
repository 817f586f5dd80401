"""Install from a wheel, from a Git URL, and with no C compiler; each must draw the same bytes.

python -m benchmarks.installs
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parents[1]
SAMPLES = [ROOT / "samples" / name for name in ("shop.graphml", "network.dot", "courses.gml")]


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)

        def run(*command, **variables):
            environment = {**os.environ, "PYTHONPATH": "", **variables}
            done = subprocess.run(command, cwd=folder, env=environment, capture_output=True)
            if done.returncode:
                sys.exit(f"{command} failed:\n{done.stderr.decode()}")
            return done

        def drawings(title, mode):
            version = run(folder / "bin/layerdraw", "--version").stdout.decode().strip()
            print(f"{title}: {version}", flush=True)
            runs = [run(folder / "bin/layerdraw", sample) for sample in SAMPLES]
            slow = [done.stderr.count(b"slow") for done in runs]
            if mode not in version or set(slow) != {int(mode == "interpreted")}:
                sys.exit(f"expected to run {mode}")
            return [done.stdout for done in runs]

        pip, url = folder / "bin/pip", f"git+{ROOT.as_uri()}"
        again = pip, "install", "--no-deps", "--force-reinstall", "--no-cache-dir", url
        run(sys.executable, "-m", "venv", folder)
        run(pip, "wheel", "--no-deps", url)
        run(pip, "install", *folder.glob("*.whl"))
        expected = drawings("wheel", "compiled")
        run(*again)
        from_git = drawings("Git URL", "compiled")
        run(*again, CC="no-such-compiler")
        interpreted = drawings("no compiler", "interpreted")
    return not (expected == from_git == interpreted and all(b"<svg" in svg for svg in expected))


if __name__ == "__main__":
    sys.exit(main())
