"""A layer means what QGIS shows; only a bare path is read by our own rules."""
import gzip
import struct

from osgeo import gdal, ogr, osr
from qgis.core import (QgsCoordinateReferenceSystem, QgsFeature, QgsProcessingFeatureSourceDefinition, QgsRasterRange,
                       QgsSingleBandGrayRenderer, QgsVectorLayerJoinInfo)

from in_qgis import HEADER, SMALL, ProjectTestCase, add_layer, add_text_layer, count_traffic, run, selection_of
from workbooks import Percent, write_workbook

ROWS = "A,takeoff,MET,3000,1{}\nB,takeoff,MET,3000,20{}\nC,takeoff,MET,3000,300{}\n"
PLAIN = f"{HEADER}\n{ROWS.format('', '', '')}"


def other_warnings(outcome):
    """These tables have take-offs only, which always gives one warning."""
    return [line for line in outcome.warnings.splitlines() if "do not balance" not in line]


class TableLayersTest(ProjectTestCase):
    def test_header_with_a_number_keeps_selection_and_filter(self):
        layer = add_layer(self.write("t.csv", f"{HEADER},2019\n{ROWS.format(',x', ',x', ',x')}"))
        self.assertEqual(count_traffic(selection_of(layer, "field_1 = 'B'")).movements, {"B": 20})
        layer.setSubsetString("field_1 = 'A'")
        self.assertEqual(count_traffic(layer.id()).movements, {"A": 1})

    def test_stray_quotation_marks_move_no_selection(self):
        rows = ROWS.format(',5" pipe', ',6" pipe', ",none")
        path = self.write("t.csv", f"{HEADER},note\n{rows}")
        for layer in (add_layer(path), add_text_layer(path)):
            with self.subTest(layer.providerType()):
                self.assertEqual(count_traffic(selection_of(layer, "runway = 'C'")).movements, {"C": 300})
                whole = count_traffic(layer.id())
                self.assertEqual(set(whole.movements), {feature["runway"] for feature in layer.getFeatures()})
                # Newer GDAL reads such a file whole.
                self.assertEqual("file" in whole.warnings, "B" not in whole.movements)

    def test_skipped_lines_stay_skipped(self):
        path = self.write("t.csv", f"{HEADER}\nOLD,takeoff,MET,3000,7\n{PLAIN}")
        outcome = count_traffic(add_text_layer(path, "skipLines=2").id())
        self.assertEqual((outcome.movements, other_warnings(outcome)), ({"A": 1, "B": 20, "C": 300}, []))
        self.assertIn("no column named runway", count_traffic(add_text_layer(path, "skipLines=3&useHeader=no")).error)

    def test_layer_without_a_header_keeps_its_filter(self):
        layer = add_text_layer(self.write("t.csv", PLAIN), "useHeader=no")
        layer.setSubsetString("field_1 = 'B'")
        self.assertEqual(count_traffic(layer.id()).movements, {"B": 20})

    def test_code_page_of_the_layer(self):
        path = self.write("t.csv", f"{HEADER}\nŁódź,takeoff,MET,3000,5\n", "cp1250")
        self.assertEqual(count_traffic(add_text_layer(path, "encoding=windows-1250")).movements, {"Łódź": 5})

    def test_lost_accents_and_zeros_come_back_with_a_note(self):
        path = self.write("t.csv", f"{HEADER}\nHéli,takeoff,MET,3000,5\n", "cp1252")
        outcome = count_traffic(add_layer(path).id())
        self.assertEqual(outcome.movements, {"Héli": 5})
        self.assertIn("accents that QGIS lost", outcome.notes)
        layer = add_text_layer(self.write("r.csv", "id,x,y\n0363010000000001,165000,497000\n"),
                               "xField=x&yField=y&crs=EPSG:28992")
        outcome = run("riskatreceptors", SMALL | {"RECEPTORS": layer.id(), "OUTPUT": "TEMPORARY_OUTPUT"})
        self.assertEqual(outcome.rows("OUTPUT")[0]["id"], "0363010000000001")

    def test_number_is_the_one_shown(self):
        path = self.write("t.csv", "baan;vluchtfase;categorie;mtow_kg;aantal\nA;start;MET;3000;12.125\n")
        bare = count_traffic(path)
        self.assertEqual(bare.movements, {"A": 12125})
        self.assertIn("this is read as 12125", bare.notes)
        shown = count_traffic(add_text_layer(path, "delimiter=;").id())
        self.assertEqual(shown.movements, {"A": 12.125})
        self.assertIn("row 2, aantal '12.125': it is used as the layer shows it", shown.warnings)

    def test_cells_past_the_last_field_are_not_dropped(self):
        layer = add_layer(self.write("t.csv", f"{HEADER}\nA,takeoff,MET,3000,12,5\n"))
        self.assertIn("row 2: it has more cells than the header", count_traffic(layer.id()).error)

    def receptor_places(self, receptors):
        outcome = run("riskatreceptors", SMALL | {"RECEPTORS": receptors, "OUTPUT": "TEMPORARY_OUTPUT"})
        return [row.geometry().asWkt() for row in outcome.rows("OUTPUT")]

    def test_geometry_is_the_one_shown(self):
        path = self.write("r.csv", "WKT,moved,east,north\nPOINT(165000 497000),POINT(165001 497001),165002,497002\n")
        for options, place in (("wktField=moved", "165001 497001"), ("xField=east&yField=north", "165002 497002")):
            layer = add_text_layer(path, options + "&crs=EPSG:28992")
            self.assertEqual(self.receptor_places(layer.id()), [f"Point ({place})"])

    def test_one_geometry_type_of_a_mixed_file(self):
        path = self.write("r.csv", 'id,WKT\na,POINT(165000 497000)\nb,"POLYGON((0 0,9 0,9 9,0 0))"\n')
        self.write("r.prj", QgsCoordinateReferenceSystem("EPSG:28992").toWkt())
        self.assertEqual(self.receptor_places(f"{path}|geometrytype=Point"), ["Point (165000 497000)"])

    def test_log_and_report_tell_of_filter_selection_limit_and_edits(self):
        layer = add_layer(run("createexample", {"OUTPUT": self.folder / "e.gpkg", "LOAD": False})["TRAFFIC"])
        layer.setSubsetString("phase = 'landing'")
        layer.startEditing()
        self.addCleanup(layer.rollBack)
        added = QgsFeature(next(layer.getFeatures()))
        added["fid"] = None
        layer.addFeature(added)
        layer.selectAll()
        outcome = run("individualrisk", SMALL | {"TRAFFIC": QgsProcessingFeatureSourceDefinition(layer.id(), True, 5),
                                                 "REPORT": self.folder / "r.html"})
        for words in ("a filter is in force", "only the selection is used", "only the first 5", "unsaved edits"):
            self.assertIn(words, outcome.warnings)
            self.assertIn(words, (self.folder / "r.html").read_text())

    def test_file_that_changed_under_its_layer_is_reported(self):
        rows = [HEADER.split(","), ["A", "takeoff", "MET", 3000, 1]]
        layer = add_layer(write_workbook(self.folder / "t.xlsx", rows))
        list(layer.getFeatures())
        write_workbook(self.folder / "t.xlsx", [rows[0], ["A", "takeoff", "MET", 3000, 2]])
        outcome = count_traffic(layer.id())
        self.assertEqual(outcome.movements, {"A": next(layer.getFeatures())["movements"]})
        self.assertEqual("reload the layer" in outcome.warnings, outcome.movements == {"A": 1})

    def test_text_file_that_changed_is_read_afresh(self):
        layer = add_layer(self.write("t.csv", PLAIN))
        count_traffic(layer.id())
        self.write("t.csv", PLAIN.replace(",20\n", ",2000\n"))
        outcome = count_traffic(layer.id())
        self.assertEqual((outcome.movements["B"], other_warnings(outcome)), (2000, []))

    def test_path_of_a_filtered_layer_gets_a_warning(self):
        path = self.write("t.csv", PLAIN)
        add_layer(path).setSubsetString("runway = 'A'")
        outcome = count_traffic(path)
        self.assertEqual(len(outcome.movements), 3)
        self.assertIn("without the filter or unsaved edits of the project's layer", outcome.warnings)

    def test_joined_table_is_an_input_too(self):
        layer = add_layer(self.write("t.csv", "runway,phase,category,mtow_kg\nA,takeoff,MET,3000\n"))
        counts = add_layer(self.write("counts.csv", "name,movements\nA,7\n"))
        join = QgsVectorLayerJoinInfo()
        join.setJoinLayer(counts)
        join.setJoinFieldName("name")
        join.setTargetFieldName("runway")
        join.setPrefix("")
        layer.addJoin(join)
        refused = run("totalriskweight", {"TRAFFIC": layer.id(), "TRG_TABLE": counts.source()})
        self.assertIn("is also joined to TRAFFIC", refused.error)
        counts.startEditing()
        counts.changeAttributeValue(1, 1, "9")
        outcome = count_traffic(layer.id())
        counts.rollBack()
        self.assertEqual(outcome.movements, {"A": 9})
        self.assertIn("joined to it has unsaved edits", outcome.warnings)

    def test_second_count_column_is_mentioned(self):
        for header, rival in (("aantal", "aantal"), ("movements", "movements_1")):
            layer = add_layer(self.write(f"{header}.csv", f"{HEADER},{header}\nA,takeoff,MET,3000,1,2\n"))
            self.assertIn(f"'movements' is read as movements, and '{rival}' is not", count_traffic(layer.id()).warnings)

    def test_edited_percentage_is_not_mixed_with_the_others(self):
        rows = [["runway", "surcharge"], ["05", Percent(0.09)], ["23", Percent(0.11)]]
        layer = add_layer(write_workbook(self.folder / "m.xlsx", rows))
        layer.startEditing()
        layer.changeAttributeValue(next(layer.getFeatures()).id(), 1, 0.08)
        self.assertIn("If it holds fractions", run("checkinputs", SMALL | {"METEO": layer.id()}).warnings)
        layer.rollBack()

    def test_file_that_is_cut_off_is_refused(self):
        text = HEADER + "".join(f"\nP{row},takeoff,MET,3000,{row * 7919 % 1000}" for row in range(20000))
        packed = gzip.compress(text.encode())
        self.assertEqual(len(count_traffic(self.write("two.csv.gz", gzip.compress(PLAIN.encode()) + gzip.compress(
            b"D,takeoff,MET,3000,4\n"))).movements), 4)
        for name, content in (("half", packed[:len(packed) // 2]), ("end", packed[:-4]),
                              ("checksum", packed[:-8] + b"\0\0\0\0" + packed[-4:])):
            self.assertIn("is cut off or damaged", count_traffic(self.write(f"{name}.csv.gz", content)).error)
        self.assertIn("is cut off or damaged", count_traffic(add_layer(self.folder / "half.csv.gz").id()).error)
        gdal.VectorTranslate(str(self.folder / "t.dbf"), str(self.write("t.csv", text)), format="ESRI Shapefile")
        table = (self.folder / "t.dbf").read_bytes()
        self.assertIn("cannot be read to its end", count_traffic(self.write("t.dbf", table[:len(table) // 2])).error)

    def test_cell_formatted_as_a_percentage(self):
        def surcharged_area(meteo):
            outcome = run("individualrisk", SMALL | {"METEO": meteo, "CONTOURS": "TEMPORARY_OUTPUT"})
            self.assertNotIn("surcharges sum", outcome.warnings)
            return outcome.rows("CONTOURS")[0]["area_km2"]

        expected = surcharged_area(self.write("m.csv", "runway,surcharge\n05,9\n23,11\n"))
        for suffix in ("xlsx", "ods"):
            for title in ([], [[], [], ["Forecast"], []]):
                with self.subTest(suffix=suffix, title=title):
                    path = write_workbook(self.folder / f"m{len(title)}.{suffix}",
                                          title + [["runway", "surcharge"], ["05", Percent(0.09)], [], ["23", 11]])
                    self.assertEqual(surcharged_area(path), expected)
                    self.assertEqual(surcharged_area(f"{path}|layername=data"), expected)
                    self.assertEqual(surcharged_area(add_layer(path).id()), expected)

    def test_fractions_in_a_percent_column_get_a_warning(self):
        outcome = run("checkinputs", SMALL | {"METEO": self.write("m.csv", "runway,surcharge\n05,0.09\n23,0.11\n")})
        self.assertIn("If it holds fractions", outcome.warnings)

    def test_findings_that_are_cut_off_are_counted(self):
        rows = "".join(f"A,takeoff,B738,Pax Gen.3,{20000 + number},1\n" for number in range(1004))
        traffic = self.write("t.csv", "runway,phase,aircraft,category,mtow_kg,movements\n" + rows)
        warnings = count_traffic(traffic).warnings  # each weight is far from that of its type
        self.assertIn("999 more of this kind", warnings)
        self.assertIn("and 979 more\n4 more warning(s) are not shown", warnings)

    def test_many_remarks_are_counted(self):
        remarks = "".join(f"# remark number {number}\n" for number in range(1003))
        self.assertIn("983 more row(s) are taken for", count_traffic(self.write("t.csv", PLAIN + remarks)).warnings)


class RasterLayersTest(ProjectTestCase):
    def raster(self, name, bands, no_data=None):
        """Of 2 x 2 cells of 100 m beside the example's runway."""
        dataset = gdal.GetDriverByName("GTiff").Create(str(self.folder / name), 2, 2, len(bands), gdal.GDT_Float64)
        dataset.SetGeoTransform([165000, 100, 0, 497000, 0, -100])
        crs = osr.SpatialReference()
        crs.ImportFromEPSG(28992)
        dataset.SetSpatialRef(crs)
        for number, values in enumerate(bands, 1):
            dataset.GetRasterBand(number).WriteRaster(0, 0, 2, 2, struct.pack("4d", *values))
            if no_data is not None:
                dataset.GetRasterBand(number).SetNoDataValue(no_data)
        return self.folder / name

    def deaths(self, raster):
        return run("societalrisk", SMALL | {"DAY_RASTER": raster})["EXPECTED_DEATHS"]

    def test_no_data_of_the_layer_is_nobody(self):
        layer = add_layer(self.raster("a.tif", [[10, 65535, 0, 3]]), "gdal")
        layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(65535, 65535)])
        self.assertEqual(self.deaths(layer.id()), self.deaths(self.raster("b.tif", [[10, 0, 0, 3]])))

    def test_band_and_no_data_switch_of_the_layer(self):
        layer = add_layer(self.raster("a.tif", [[1, 1, 1, 1], [10, 7, 0, 3]], no_data=7), "gdal")
        layer.setRenderer(QgsSingleBandGrayRenderer(layer.dataProvider(), 2))
        self.assertEqual(self.deaths(layer.id()), self.deaths(self.raster("b.tif", [[10, 0, 0, 3]])))
        layer.dataProvider().setUseSourceNoDataValue(2, False)
        self.assertEqual(self.deaths(layer.id()), self.deaths(self.raster("c.tif", [[10, 7, 0, 3]])))

    def test_lowest_double_as_no_data(self):
        lowest = -1.7976931348623157e308
        outcome = run("contours", {"RISK": self.raster("a.tif", [[2e-6, 2e-6, lowest, lowest]], no_data=lowest),
                                   "LEVELS": "1e-6", "CONTOURS": "TEMPORARY_OUTPUT"})
        # Between the four centres, 100 m wide, the level lies halfway.
        self.assertAlmostEqual(ogr.CreateGeometryFromWkt(
            outcome.rows("CONTOURS")[0].geometry().asWkt()).Area(), 5000, 2)
        self.assertIn("2 cells have no data", outcome.warnings)

    def test_extent_away_from_the_airport_is_an_error(self):
        people = {"DAY_RASTER": self.raster("a.tif", [[1, 1, 1, 1]])}
        for name in ("individualrisk", "societalrisk"):
            outcome = run(name, SMALL | people | {"EXTENT": "660000,690000,6915000,6935000"})
            self.assertIn("EXTENT does not touch the airport", outcome.error)
