from osgeo import ogr

from support import BUILDINGS, EXAMPLE, ROOT, FolderTestCase, features, results_of, start


class ModelsTest(FolderTestCase):
    def run_model(self, name, parameters, outputs):
        """QGIS 3.22 names a model's output after its step too; later versions use the name alone."""
        paths = {key.split(":")[1]: self.folder / file for key, file in outputs.items()}
        both_names = {key: self.folder / file for key, file in outputs.items()}
        both_names |= {key.lower(): path for key, path in paths.items()}
        results_of(start(str(ROOT / f"examples/models/{name}.model3"), EXAMPLE | parameters | both_names))
        return paths

    def test_buildings_inside_each_contour(self):
        paths = self.run_model("buildings_in_contours", {"BUILDINGS": BUILDINGS},
                               {"risk:Contours": "contours.gpkg", "join:Buildings": "buildings.gpkg"})
        expected = {(building["name"], contour["level"]) for contour in features(paths["Contours"])
                    for building in features(BUILDINGS)
                    if contour["geometry"].Intersects(ogr.CreateGeometryFromWkt(building["WKT"]))}
        self.assertEqual({level for _, level in expected}, {1e-5, 1e-6})
        self.assertEqual({(row["name"], row["level"]) for row in features(paths["Buildings"])}, expected)

    def test_compare_parameter_sets(self):
        outputs = {"compare:Ratio": "ratio.tif", "compare:Changes": "changes.gpkg", "compare:Areas": "areas.gpkg"}
        compared = features(self.run_model("compare_parameter_sets", {}, outputs)["Areas"])
        for model, column in enumerate(("ref_km2", "area_km2")):
            path = self.folder / f"set{model}.gpkg"
            results_of(start("airportrisk:individualrisk", EXAMPLE | {"MODEL": model, "CONTOURS": path}))
            self.assertEqual([row[column] for row in compared], [row["area_km2"] for row in features(path)])

    def test_results_drive_a_conditional_branch(self):
        outputs = {"trg:TRG": "trg.csv", "risk:Contours": "contours.gpkg"}
        self.assertFalse(self.run_model("contours_when_over_limit", {"LIMIT": 1.5}, outputs)["Contours"].exists())
        paths = self.run_model("contours_when_over_limit", {"LIMIT": 0.5}, outputs)
        self.assertEqual(len(features(paths["Contours"])), 3)
