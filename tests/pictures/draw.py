"""Runs the scripts in this folder that draw pictures into docs/pictures: those that are named, or else all."""
import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
INTEGRATION = HERE.parent / "integration"
sys.path.insert(0, str(INTEGRATION))
from support import DesktopTestCase  # noqa: E402

SEARCH_PATH = os.pathsep.join(map(str, (INTEGRATION, HERE)))

scripts = [HERE / f"{name}.py" for name in sys.argv[1:]]
for script in scripts or sorted([*HERE.glob("desktop_*.py"), *HERE.glob("diagram_*.py")]):
    print(script.stem, flush=True)
    if script.stem.startswith("desktop_"):
        desktop = DesktopTestCase()
        desktop.setUp()
        desktop.observe("nl_NL" if script.stem.endswith("_nl") else "en_US", script, PYTHONPATH=SEARCH_PATH)
        desktop.doCleanups()
    else:
        subprocess.run([sys.executable, "-B", script], check=True, env=os.environ | {"PYTHONPATH": SEARCH_PATH})
