"""For generated files, layer options, filters and selections, we read the very rows that QGIS shows, or refuse.

AIRPORTRISK_SEEDS sets the number of layers in tens.
"""
import os
import random
import re

from qgis.core import NULL, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from in_qgis import ProjectTestCase, count_traffic, text_uri
from workbooks import write_workbook

NOTES = ["", "plain", "two\nlines", "a, b; c", "café", 'said "no"', "007"]
HARMFUL_NOTES = ['5" pipe', '"open']


class Sample:
    """A layer whose rows each have a place of their own, named in its first column, and movements in the fifth."""

    def __init__(self, dice, path):
        self.dice, self.is_harmless = dice, dice.random() < 0.6
        header = dice.choice([["runway", "phase", "category", "mtow_kg", "movements"],
                              ["baan", "vluchtfase", "categorie", "mtow_kg", "aantal"]])
        self.title = dice.choice([[], [], [["Forecast", "", "", "", "", ""]], [["Forecast", "", "", "", "", ""], []]])
        self.rows = self.title + [header + [dice.choice(["note", "note", "2019"])]]
        for number in range(dice.randint(3, 12)):
            self.rows += dice.choice([[], [], [], [[]], [[""] * 6]])
            notes = NOTES if self.is_harmless else NOTES + HARMFUL_NOTES
            self.rows.append([f"P{number}" + dice.choice(["", "", "é"]), "start", "MET", 3000,
                              dice.choice([dice.randint(1, 999), dice.randint(1, 999) + 0.25]), dice.choice(notes)])
        kind = dice.choice(["ogr", "ogr", "text", "text", "text", "xlsx", "ods"])
        self.layer = (QgsVectorLayer(str(write_workbook(path.with_suffix("." + kind), self.rows)))
                      if kind in ("xlsx", "ods") else self.text_layer(path, kind))

    def text_layer(self, path, kind):
        dice = self.dice
        separator, encoding = dice.choice(",;\t"), dice.choice(["utf-8", "utf-8-sig", "cp1252"])

        def cell(value):
            needs_quotes = value not in HARMFUL_NOTES and re.search('[,;"\n]', str(value))
            return '"' + value.replace('"', '""') + '"' if needs_quotes else str(value)

        ending = dice.choice(["\n", "\r\n"])
        path.write_bytes("".join(separator.join(map(cell, row)) + ending for row in self.rows).encode(encoding))
        if kind == "ogr":
            return QgsVectorLayer(str(path) + dice.choice(["", "", "|option:AUTODETECT_TYPE=YES"]))
        skipped = dice.choice([0, len(self.title)]) if self.is_harmless else dice.randint(0, 4)
        options = ["delimiter=" + separator.replace("\t", "%5Ct"), f"skipLines={skipped}", "geomType=none",
                   "useHeader=" + dice.choice(["yes", "yes", "no"]), "detectTypes=" + dice.choice(["yes", "no"]),
                   "trimFields=" + dice.choice(["yes", "no"]),
                   "encoding=" + dice.choice(["UTF-8", "windows-1252" if encoding == "cp1252" else "UTF-8"])]
        return QgsVectorLayer(text_uri(path, "&".join(options)), "layer", "delimitedtext")

    def pick(self):
        """Filters, edits and selects at random; returns the parameter's value and the features that it stands for."""
        dice, layer = self.dice, self.layer
        names = [feature[0] for feature in layer.getFeatures() if str(feature[0]).startswith("P")]
        if dice.random() < 0.4 and names:
            wanted = " OR ".join(f"\"{layer.fields()[0].name()}\" LIKE '{re.match(r'P[0-9]+', name)[0]}%'"
                                 for name in dice.sample(names, dice.randint(1, len(names))))
            layer.setSubsetString(wanted)
        features = [feature for feature in layer.getFeatures()]
        data = [feature for feature in features if str(feature[0]).startswith("P")]
        if dice.random() < 0.3 and len(data) > 1 and layer.startEditing():
            layer.changeAttributeValue(data[0].id(), 4, 4242)
            layer.deleteFeature(data[-1].id())
            features = list(layer.getFeatures())
        if dice.random() < 0.5 and features:
            layer.selectByIds([feature.id() for feature in dice.sample(features, dice.randint(1, len(features)))])
            return QgsProcessingFeatureSourceDefinition(layer.id(), True), layer.selectedFeatures()
        return layer.id(), features


def by_number(movements):
    """Without the accent, which a layer may have lost, and without the line before, which GDAL 3.9 may put in front."""
    return {re.search(r"P[0-9]+", name)[0]: float(count) for name, count in movements if count not in (NULL, "")}


class RandomLayersTest(ProjectTestCase):
    def test_rows_are_those_that_qgis_shows(self):
        count, compared = 10 * int(os.environ.get("AIRPORTRISK_SEEDS", 60)), 0
        for seed in range(count):
            sample = Sample(random.Random(seed), self.folder / f"{seed}.csv")
            if not sample.layer.isValid() or sample.layer.fields().count() < 5:
                continue
            QgsProject.instance().addMapLayer(sample.layer)
            value, features = sample.pick()
            shown = by_number((row[0], row[4]) for row in features if re.search(r"(^|\n)P[0-9]", str(row[0])))
            outcome = count_traffic(value)
            with self.subTest(seed=seed, source=sample.layer.source(), rows=sample.rows):
                if sample.is_harmless and shown:
                    self.assertEqual(outcome.error, "")
                    self.assertNotIn("its file", outcome.warnings.replace("layer's file", "its file"))
                if not outcome.error:
                    compared += 1
                    self.assertEqual(by_number(outcome.movements.items()), shown)
            sample.layer.rollBack()
            QgsProject.instance().clear()
        print(f"{compared} of {count} layers were compared")
        self.assertGreater(compared, 0.6 * count)
