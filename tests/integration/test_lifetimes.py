"""A run outlives its layers, and a process may fork or wait for it."""
import multiprocessing
import threading

from qgis.core import QgsApplication, QgsProject

from in_qgis import SMALL, Outcome, ProjectTestCase, add_layer, algorithm, new_context, plain, run


class LifetimesTest(ProjectTestCase):
    def test_layers_may_go_once_the_run_is_prepared(self):
        example = run("createexample", {"OUTPUT": self.folder / "e.gpkg", "LOAD": False})
        layers = {name: add_layer(example[name]).id() for name in ("TRAFFIC", "RUNWAYS", "ROUTES")}
        parameters = plain(SMALL | layers | {"EXTENT": layers["ROUTES"], "CRS": layers["RUNWAYS"]})
        expected = run("individualrisk", parameters)["TRG"]
        chosen, context, outcome = algorithm("individualrisk"), new_context(), Outcome()
        self.assertTrue(chosen.prepare(parameters, context, outcome))
        QgsProject.instance().clear()
        self.assertEqual(chosen.runPrepared(parameters, context, outcome)["TRG"], expected)

    def test_forked_child_runs_too(self):
        parameters = SMALL | {"CELL_SIZE": 25, "RISK": self.folder / "r.tif"}
        first = run("individualrisk", parameters)["RISK"]
        child = multiprocessing.get_context("fork").Process(
            target=run, args=("individualrisk", parameters | {"RISK": self.folder / "child.tif"}))
        child.start()
        child.join(60)
        child.kill()
        self.assertEqual(child.exitcode, 0)
        self.assertEqual((self.folder / "child.tif").read_bytes(), (self.folder / first).read_bytes())

    def test_script_that_waits_for_a_thread_gets_the_new_result(self):
        outputs = {"CONTOURS": self.folder / "c.gpkg"}
        layer = add_layer(run("individualrisk", SMALL | outputs)["CONTOURS"])
        self.assertEqual([feature["level"] for feature in layer.getFeatures()], [1e-5, 1e-6])
        parameters = SMALL | outputs | {"LEVELS": "3e-6"}
        thread = threading.Thread(target=run, args=("individualrisk", parameters), daemon=True)
        thread.start()
        thread.join(60)
        QgsApplication.processEvents()
        self.assertEqual([feature["level"] for feature in layer.getFeatures()], [3e-6])
