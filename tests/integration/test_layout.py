"""The layout check of tools/lint must see what it is there for."""
import subprocess
import sys

from support import ROOT, FolderTestCase


class LayoutTest(FolderTestCase):
    def complaints(self, files):
        for name, text in files.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / name).write_text(text + "\n")
        done = subprocess.run([sys.executable, ROOT / "tools/layout.py", self.folder], capture_output=True, text=True)
        self.assertEqual(done.returncode != 0, bool(done.stderr))
        return done.stderr

    def test_downward_include_passes(self):
        self.assertEqual(self.complaints({"engine/risk/a.h": '#include "engine/grid/grid.h"'}), "")

    def test_upward_and_sideways_includes_fail(self):
        found = self.complaints({"engine/contours/a.h": '#include "engine/risk/risk_grid.h"',
                                 "algorithms/tables/a.h": '\n#include "algorithms/layers/geo/working_crs.h"',
                                 "algorithms/people/a.h": '#include "algorithms/decision/a.h"',
                                 "algorithms/misc/a.h": ""})
        for place in ("engine/contours/a.h:1:", "tables/a.h:2:", "people/a.h:1:", "algorithms/misc has no place"):
            self.assertIn(place, found)

    def test_name_spelled_twice_fails(self):
        name = 'constexpr ParameterName risk{"RISK"};'
        self.assertIn("RISK is spelled 2 times", self.complaints({"plugin/a.h": name, "plugin/b.h": name}))
