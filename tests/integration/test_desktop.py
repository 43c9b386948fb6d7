"""Starts the real desktop under Xvfb. Set AIRPORTRISK_SCREENSHOTS to a folder to keep pictures of it."""
import json
import os
import subprocess

from support import BUILD, ROOT, FolderTestCase


class DesktopTest(FolderTestCase):
    def observe(self, language="en_US", script="desktop_session.py", step=""):
        settings = self.folder / "profiles/default/QGIS/QGIS3.ini"
        settings.parent.mkdir(parents=True)
        settings.write_text("[PythonPlugins]\nairportrisk=true\nprocessing=true\n[qgis]\ncheckVersion=false\n"
                            f"[locale]\noverrideFlag=true\nuserLocale={language}\n"
                            "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
                            "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n")
        environment = os.environ | {"QGIS_PLUGINPATH": str(BUILD / "plugins"), "AIRPORTRISK_WORK": str(self.folder),
                                    "AIRPORTRISK_ROOT": str(ROOT), "XDG_RUNTIME_DIR": str(self.folder),
                                    "QT_QPA_PLATFORM": "xcb", "PATH": "/usr/bin:/bin", "AIRPORTRISK_STEP": step,
                                    "PYTHONPATH": str(ROOT / "tests/integration"), "PYTHONDONTWRITEBYTECODE": "1",
                                    "MALLOC_PERTURB_": "165"}  # so that freed memory is not used unnoticed
        done = subprocess.run(["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", "timeout", "300", "qgis", "--nologo",
                               "--noversioncheck", "--profiles-path", self.folder,
                               "--code", ROOT / "tests/integration" / script],
                              env=environment, capture_output=True, text=True)
        self.assertTrue((self.folder / "seen.json").exists(), done.stdout + done.stderr)
        seen = json.loads((self.folder / "seen.json").read_text())
        self.assertIsNone(seen.get("failure"), seen.get("failure"))
        return seen

    def test_english(self):
        seen = self.observe("en_US")
        self.assertEqual(seen["provider_after_disable_and_enable"], [False, True])
        self.assertEqual(seen["example_layers"], 8)
        self.assertTrue(seen["ran_in_background"])
        self.assertGreater(seen["progress_steps"], 3)
        self.assertEqual(seen["results"], {"Demo – Individual risk": "singlebandpseudocolor",
                                           "Demo – Risk contours": "RuleRenderer", "Demo – Total risk weight": None})
        self.assertEqual(seen["alias"], "Area (km²)")
        self.assertTrue(seen["labelled"])
        self.assertIn("10⁻⁶ – 10⁻⁵", seen["legend"])
        self.assertEqual(seen["loaded_by_model"], ["Buildings", "Contours"])
        self.assertEqual(seen["batch_files"], ["A.gpkg", "A.tif", "B.gpkg"])
        self.assertEqual(seen["batch_airports"], ["A", "B"])

    def test_dutch(self):
        seen = self.observe("nl_NL")
        self.assertIn("Demo – Plaatsgebonden risico", seen["results"])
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

    def test_rerun_of_a_model(self):
        seen = self.observe(script="desktop_project.py", step="rerun_model")
        self.assertEqual((set(seen["grew"]), seen["copies"]), ({True}, 1))

    def test_inputs_removed_during_a_run(self):
        seen = self.observe(script="desktop_project.py", step="remove_inputs")
        self.assertEqual(seen["loaded"], ["contours", "risk", "trg"])

    def test_run_after_the_plugin_is_disabled(self):
        seen = self.observe(script="desktop_project.py", step="disable_plugin")
        self.assertEqual(seen["loaded"], ["contours", "risk", "trg"])
