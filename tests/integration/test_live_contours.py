"""Works the live contours in the real desktop, and holds them against the dialog of Individual risk."""
import subprocess
import sys

from support import DesktopTestCase


class LiveContoursTest(DesktopTestCase):
    def work(self, step, language="en_US"):
        return self.observe(language, "desktop_live.py", step)

    def assert_current(self, state):
        self.assertEqual((state["name"], state["is_grey"], state["figures_enabled"]), ("Live contours", False, True),
                         state["messages"])

    def assert_stale(self, state):
        self.assertEqual((state["name"], state["is_grey"], state["figures_enabled"]),
                         ("Live contours (out of date)", True, False))

    def assert_same(self, state, dialog, dialog_at_start=None):
        """The line is the dialog's to the last digit, and so are the figures as far as they are shown."""
        self.assert_current(state)
        self.assertEqual(state["outlines"], dialog["outlines"])
        figures, at_start = ([*run["areas"][:2], run["trg"], *run["dwellings"]]
                             for run in (dialog, dialog_at_start or dialog))
        for (shown, change), figure, first in zip(state["cells"], figures, at_start, strict=True):
            self.assertAlmostEqual(float(shown), figure, delta=0.000051)
            self.assertAlmostEqual(float(change.replace("−", "-")), figure - first, delta=0.000051)

    def test_line_follows_the_mouse(self):
        seen = self.work("mouse")
        first = seen["first_by_dialog"]
        self.assertLess(seen["scale"], 100000)
        self.assert_same(seen["first"], first)
        self.assert_stale(seen["at_once"])
        for step in ("moved", "grown", "other"):
            self.assert_same(seen[step], seen[f"{step}_by_dialog"], first)
            self.assertNotEqual(seen[step]["outlines"], first["outlines"])
        self.assertNotIn("unsaved", seen["moved"]["messages"])
        self.assertEqual((seen["start"], seen["active"]), (first["outlines"], "Routes – Lelystad"))
        self.assert_same(seen["undone"], first)
        self.assertEqual(seen["left"], [])

    def test_stale_line_never_looks_current(self):
        seen = self.work("faults")
        self.assert_stale(seen["invalid"])
        self.assertIn("NOWHERE", seen["invalid"]["messages"])
        self.assertEqual(seen["mended"], seen["first"])
        self.assertEqual(seen["overtaken"], seen["first"])
        self.assertGreater(seen["grey_when_invalid"], 5 * seen["grey_when_current"])
        self.assert_stale(seen["without_layer"])
        self.assertIn("'Meteo surcharge per runway – Lelystad' was removed", seen["without_layer"]["messages"])
        self.assertEqual(seen["settings_show"], "Routes – Lelystad")
        self.assertEqual(seen["set"]["outlines"], seen["set_by_dialog"]["outlines"])
        self.assertIn("NLR 2025", seen["set"]["messages"])
        self.assertEqual(seen["reopened"], [[], False])
        self.assertEqual(seen["snapping_layers"], seen["spatial_layers"])

    def test_class_parameter_file_and_virtual_fields_are_followed(self):
        seen = self.work("hidden_inputs")
        self.assertEqual(seen["other_class"]["outlines"], seen["other_class_by_dialog"]["outlines"])
        self.assertNotEqual(seen["other_class"]["outlines"], seen["first"]["outlines"])
        self.assert_current(seen["with_file"])
        self.assertEqual([round(ratio, 9) for ratio in seen["weights"]], [2, 3])

    def test_study_keeps_its_settings(self):
        seen = self.work("study")
        self.assert_current(seen["live"])
        self.assertEqual([row[0] for row in seen["live"]["cells"][:2]], [f"{area:.4f}" for area in seen["areas"][:2]])
        self.assertGreater(int(seen["live"]["cells"][4][0]), 0)
        self.assert_current(seen["updated"])
        self.assertEqual(seen["updated"]["cells"][2][1], "+" + seen["live"]["cells"][2][0])

    def test_new_airport_is_followed_from_its_first_row(self):
        seen = self.work("new_airport")
        self.assert_stale(seen["empty"])
        for step in ("straight", "routed", "emptied"):
            self.assert_current(seen[step])
            self.assertNotIn("Lelystad", seen[step]["messages"])
        # The regulation's rates for Licht1500, times 10,000 movements of one tonne in each phase.
        self.assertEqual(seen["straight"]["cells"][2], [f"{10000 * (1.58e-6 + 5.53e-6):.4f}", "0"])
        self.assertNotEqual(seen["routed"]["outlines"], seen["straight"]["outlines"])
        self.assertNotIn("fid", seen["straight"]["messages"])
        self.assertEqual(seen["emptied"]["outlines"], seen["straight"]["outlines"])

    def test_file_that_another_program_saves_is_followed(self):
        seen = self.work("spreadsheet", "nl_NL")
        self.assertEqual((seen["before"]["cells"][2], seen["after"]["cells"][2]),
                         (["0,0711", "0"], ["0,1422", "+0,0711"]))  # as in the test above
        self.assertEqual(seen["after"]["name"], "Live contouren")

    def test_interruptions_in_mid_run_are_safe(self):
        seen = self.work("interruptions")
        for name in ("live layer", "panel", "project", "plugin"):
            self.assertEqual(seen[name], [True, False, []], name)
        self.assertEqual(seen["modules_left"], [])
        self.assert_stale(seen["inputs"])

    def test_processing_alone_loads_none_of_it(self):
        script = ("import sys, in_qgis, airportrisk; airportrisk.classFactory(None).initProcessing(); "
                  "print([name for name in sys.modules if name.startswith('airportrisk.')])")
        loaded = subprocess.check_output([sys.executable, "-B", "-c", script], text=True)
        self.assertEqual(loaded.strip(), "['airportrisk.library']")
