"""Times the live contours in the real desktop, from letting go of a vertex to the new line on the map."""
import sys
from pathlib import Path
from statistics import median

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent / "integration"))
from support import DesktopTestCase  # noqa: E402

for case in ("regional", "hub"):
    desktop = DesktopTestCase()
    desktop.setUp()
    seen = desktop.observe(script=HERE / "live_contours_in_desktop.py", step=case, MALLOC_PERTURB_="0")
    desktop.doCleanups()
    alone, live = median(seen["algorithm"]), seen["live"]
    print(f"live contours of {case}: {median(live):.3f} s ({min(live):.3f} to {max(live):.3f}); "
          f"the algorithm alone {alone:.3f} s; the aim is {2 * alone + 0.1:.3f} s")
