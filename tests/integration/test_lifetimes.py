"""A run outlives its layers, and a process may fork or wait for it."""
import multiprocessing
import threading
import time

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProcessingAlgRunnerTask, QgsProject
from qgis.PyQt.QtCore import QThreadPool

from in_qgis import SMALL, Outcome, ProjectTestCase, add_layer, algorithm, new_context, plain, run
from support import only_on_linux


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

    def test_crs_outlives_the_task_that_made_it(self):
        QgsCoordinateReferenceSystem.invalidateCache()
        manager = QgsApplication.taskManager()
        pool = manager.threadPool() if hasattr(manager, "threadPool") else QThreadPool.globalInstance()
        pool.setExpiryTimeout(500)  # for the usual 30 s
        context, outcome = new_context(), Outcome()
        parameters = {"OUTPUT": str(self.folder / "e.gpkg"), "LOAD": False}
        example = algorithm("createexample")
        manager.addTask(QgsProcessingAlgRunnerTask(example, parameters, context, outcome))
        while manager.countActiveTasks():
            QgsApplication.processEvents()
        self.assertIn("Amersfoort", QgsCoordinateReferenceSystem("EPSG:28992").toWkt())
        time.sleep(1.5)
        self.assertIn("Amersfoort", QgsCoordinateReferenceSystem("EPSG:28992").toWkt())

    def test_crs_that_went_with_a_scripts_thread_is_an_error_once(self):
        QgsCoordinateReferenceSystem.invalidateCache()
        made, used = threading.Event(), threading.Event()
        thread = threading.Thread(target=lambda: (QgsCoordinateReferenceSystem("EPSG:32631"), made.set(), used.wait()))
        thread.start()
        made.wait()
        crs = QgsCoordinateReferenceSystem("EPSG:32631")
        crs.toWkt()
        used.set()
        thread.join()
        time.sleep(0.5)  # its data goes after the join
        if crs.toWkt():
            self.skipTest("this QGIS keeps the CRS")
        parameters = SMALL | {"CRS": "EPSG:32631", "RISK": self.folder / "r.tif"}
        self.assertIn("QGIS has lost the definition of EPSG:32631", run("individualrisk", parameters).error)
        raster = add_layer(run("individualrisk", parameters)["RISK"], "gdal")
        self.assertEqual(raster.crs().authid(), "EPSG:32631")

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

    @only_on_linux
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
