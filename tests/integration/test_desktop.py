"""Starts the real desktop under Xvfb. Set AIRPORTRISK_SCREENSHOTS to a folder to keep pictures of it."""
import subprocess

from support import EXAMPLE, ROOT, DesktopTestCase, features, results_of, start

# For a landing on runway 23 of the example.
DROP_DOWNS = {"runway": ["05", "23", "H1"], "route": ["CIRCUIT", "ILS"]}


class DesktopTest(DesktopTestCase):
    def test_english(self):
        seen = self.observe("en_US")
        self.assertEqual(seen["provider_after_disable_and_enable"], [False, True])
        self.assertEqual(seen["example_layers"], 13)
        self.assertEqual(seen["defaults_not_shown"], [])
        self.assertTrue(seen["ran_in_background"])
        self.assertGreater(seen["progress_steps"], 3)
        self.assertEqual(seen["results"], {"Individual risk – Demo, 2025": "singlebandpseudocolor",
                                           "Risk contours – Demo, 2025": "RuleRenderer",
                                           "Total risk weight – Demo, 2025": None})
        self.assertEqual(seen["alias"], "Area (km²)")
        self.assertTrue(seen["labelled"])
        self.assertIn("10⁻⁶ – 10⁻⁵ per year", seen["legend"])
        self.assertEqual(seen["loaded_by_model"], ["Buildings", "Contours – Lelystad, 2025"])
        self.assertEqual(seen["batch_files"], ["A.gpkg", "A.tif", "B.gpkg"])
        self.assertEqual(seen["batch_airports"], ["A", "B"])
        self.assertEqual(seen["batch_pages"], ["Report [0]", "individualrisk [summary]"])

    def test_from_an_empty_project_to_the_map_by_pressing_run(self):
        seen = self.observe(script="desktop_short_way.py", step="short_way")
        for name, log in seen["logs"].items():
            self.assertIn("Execution completed", log, name)
        pictures = subprocess.check_output(["pdfimages", "-list", self.folder / "study/report.pdf"], text=True)
        for picture in pictures.splitlines()[2:] or self.fail("no picture"):
            self.assertAlmostEqual(*map(int, picture.split()[-4:-2]), delta=2, msg="dots per inch, across and down")
        self.assertTrue(seen["sees_runway"] and seen["view_km"] < 15)
        self.assertEqual(list(seen["first_tree"]), ["Lelystad – Inputs", "Lelystad, 2025"])
        self.assertEqual(seen["first_tree"]["Lelystad, 2025"],
                         ["Risk contours", "Total risk weight", "Individual risk"])
        contours = self.folder / "expected.gpkg"
        results_of(start("airportrisk:individualrisk",
                         EXAMPLE | {"METEO": ROOT / "examples/lelystad/meteo.csv", "CONTOURS": contours}))
        for areas in seen["areas"]:
            for area, expected in zip(areas, features(contours), strict=True):
                self.assertAlmostEqual(area, expected["area_km2"], 5)
        self.assertIn(["10⁻⁵ per year, with meteo surcharge", "10⁻⁶ per year", "10⁻⁷ per year"], seen["legends"])
        self.assertNotIn("Band", str(seen["legends"]))
        self.assertEqual(seen["drop_downs"], DROP_DOWNS)
        self.assertEqual(seen["receptor_table"]["Risk per year"], f"{seen['receptor_risk']:.9e}"[:3] + "e-08")
        self.assertEqual([name for name in seen["compare_shows"] if "Lelystad, " in name],
                         ["Areas gained and lost – Lelystad, 2035 against 2025"])
        self.assertIn("FN plot", seen["viewer"])
        self.assertEqual(seen["loaded"]["individualriskall"][0], "Individual risk")
        self.assertEqual(seen["without_help"], [])

    def test_results_look_the_same_in_a_fresh_project(self):
        seen = self.observe(script="desktop_short_way.py", step="reopen")
        self.assertEqual(len(seen["before"]), 19)
        for source, before in seen["before"].items():
            with self.subTest(source):
                after = seen["after"][source]
                self.assertTrue(before["title"].startswith("Lelystad, 20"))
                if source.endswith(".tif"):  # the order and choice of legend entries belong to a project
                    self.assertNotIn("Gray", after["legend"][0])
                    self.assertLess(set(before["legend"]), set(after["legend"]))
                    after["legend"] = before["legend"]
                self.assertEqual(after, before)
        self.assertEqual(seen["drop_downs"], DROP_DOWNS)

    def test_an_empty_airport_is_filled_in_and_calculated(self):
        seen = self.observe(script="desktop_short_way.py", step="own_airport")
        self.assertEqual(seen["drop_downs"]["runway"], ["05", "23"])
        self.assertIn("Execution completed", seen["logs"]["individualrisk"])
        self.assertEqual(list(seen["tree"]), ["Own – Inputs", "Own (2)", "Own"])
        self.assertEqual([len(layers) for layers in seen["tree"].values()][1:], [3, 2])

    def test_dutch(self):
        seen = self.observe("nl_NL")
        self.assertIn("Plaatsgebonden risico – Demo, 2025", seen["results"])
        self.assertEqual(seen["alias"], "Oppervlak (km²)")

    def test_rerun_to_loaded_files(self):
        seen = self.observe(script="desktop_project.py", step="rerun")
        self.assertEqual((seen["added"], seen["added_by_example"], seen["old_files_open"]), ([], [], []))
        self.assertAlmostEqual(seen["weight_ratio"], 3)
        self.assertEqual(seen["grew"], [True, True])
        self.assertEqual(seen["renderers"], ["RuleRenderer", "singlebandpseudocolor"])
        for areas in (seen["shown"], seen["in_table"], seen["envelope"]):
            for area, expected in zip(areas, seen["expected"], strict=True):
                self.assertAlmostEqual(area, expected)
        self.assertIn("is in edit mode", seen["log_in_edit_mode"])
        self.assertAlmostEqual(seen["movements_ratio"], 3)

    def test_two_studies_at_once(self):
        self.assertEqual(self.observe(script="desktop_project.py", step="studies_at_once")["succeeded"], [True, True])

    def test_rerun_of_a_model(self):
        seen = self.observe(script="desktop_project.py", step="rerun_model")
        self.assertEqual((set(seen["grew"]), seen["copies"]), ({True}, 1))

    def test_inputs_removed_during_a_run(self):
        seen = self.observe(script="desktop_project.py", step="remove_inputs")
        self.assertEqual(seen["loaded"], ["contours", "risk", "trg"])

    def test_run_after_the_plugin_is_disabled(self):
        seen = self.observe(script="desktop_project.py", step="disable_plugin")
        self.assertEqual(seen["loaded"], ["contours", "risk", "trg"])
