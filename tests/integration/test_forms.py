"""Enters an airfield in the real desktop, mostly in Dutch, since its notation and longer words are the harder case."""
import re
import shutil

from support import ROOT, DesktopTestCase


class FormsTest(DesktopTestCase):
    def work(self, step, language="nl_NL"):
        return self.observe(language, "desktop_forms.py", step)

    def test_what_is_typed_is_stored(self):
        seen = self.work("typing")
        self.assertTrue(seen["expanded"])
        self.assertEqual((seen["may_save_without_name"], seen["too_wide"]), (False, False))
        self.assertEqual(seen["runways"], [["07/25", 1000, None]])
        self.assertEqual(seen["traffic"], [["2030", "ZZ99", 1100, 13000], [None, "ZZ99", 1100, 12.5]])
        self.assertEqual(seen["scenarios"], ["2030"])
        built_in = (ROOT / "metadata/aircraft/types.csv").read_text().splitlines()[1:]
        self.assertEqual(seen["types"], ["ZZ99"] + [line.partition(",")[0] for line in built_in])
        self.assertLess({"SEP training (helikopter)", "MET (helikopter)", "Licht1500"}, set(seen["categories"]))

    def test_number_is_stored_as_meant_or_refused(self):
        meant = {"12 000": 12000, "12,000": 12000, "1,5": 1.5, "2,5000": 2.5, "0,125": 0.125, "12 00": "refused",
                 "12k": "refused"}
        seen = self.observe("en_US", "desktop_forms.py", "numbers", AIRPORTRISK_TEXTS="|".join(meant))
        self.assertEqual({text: seen[text] for text in meant}, meant)

    def test_package_of_an_earlier_release_gets_the_same_editors(self):
        shutil.unpack_archive(ROOT / "tests/releases/1.1.0/stored.zip", self.folder)
        seen = self.work("old_package")
        self.assertEqual(seen["row"], ["2030", 13000])

    def test_routes_snap_and_point_the_way_that_they_are_flown(self):
        seen = self.work("drawing", "en_US")
        self.assertEqual((seen["traffic_layers"], seen["layers"]), (["Traffic – Lelystad", "Traffic – Own"], 26))
        self.assertEqual(seen["snaps_to"], ["Runways – Lelystad"])
        # The example's routes are all drawn from the runway outward, and those named IN towards it.
        drawn_as_flown = {"IN 05 landing": True, "IN 05 takeoff": False, "LOOP 05 landing": True}
        for route, turn in seen["turns"].items():
            self.assertEqual(turn, 0 if drawn_as_flown.get(route, route.endswith("takeoff")) else 180, route)
        self.assertEqual(len(seen["turns"]), 13)

    def test_dialogs_in_dutch(self):
        seen = self.work("dialogs")
        self.assertEqual(seen["too_wide"], [])
        self.assertTrue(all(seen["help"].values()), seen["help"])
        self.assertEqual([seen["help"][name] for name in ("createexample", "study", "stylizecontours", "riskmass")],
                         ["nl/tutorial.html", "nl/study.html", "nl/zones.html", "algorithm-riskmass.html"])
        self.assertEqual(seen["study_shows"], ["OUTPUT_FOLDER", "PACKAGE", "SCENARIO", "TRAFFIC", "RUNWAYS", "ROUTES",
                                               "AIRPORT_CLASS", "BUILDINGS"])
        self.assertEqual(seen["scenarios"], ["2025", "2035", "2045"])
        self.assertEqual(seen["scenarios_in_batch"], seen["scenarios"])
        self.assertNotIn("HTML", seen["log_without_report"])
        self.assertIn("HTML", seen["log_with_report"])
        figures = [line for line in seen["log_without_report"].splitlines() if re.match("Binnen|TRG", line)]
        self.assertEqual([bool(re.search(r"\d,\d+ (km²|ton)", line)) for line in figures], [True] * 4)
        self.assertEqual(seen["classes"]["less_vulnerable"], "Beperkt kwetsbaar")
        self.assertEqual(seen["loaded_by_batch"], [0, 13])
