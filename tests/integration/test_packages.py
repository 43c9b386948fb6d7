import json
import os
import subprocess
import zipfile

from support import BUILD, EXAMPLE, ROOT, FolderTestCase, results_of, start


class PackagesTest(FolderTestCase):
    def start_weight(self, plugins):
        (self.folder / "traffic.csv").write_text("runway,phase,category,mtow_kg,movements\n6,start,Licht1500,1000,1000")
        return start("airportrisk:totalriskweight", {"TRAFFIC": self.folder / "traffic.csv"}, plugins)

    def assert_works(self, plugins):
        self.assertAlmostEqual(results_of(self.start_weight(plugins))["TRG"], 1.58e-3, places=14)

    def unpack_zip(self):
        package = max(BUILD.glob("airportrisk-*-qgis?.*-linux-*.zip"), key=os.path.getmtime)
        with zipfile.ZipFile(package) as archive:
            archive.extractall(self.folder)
        return self.folder / "airportrisk"

    def test_zip(self):
        self.assert_works(self.unpack_zip().parent)

    def test_debian_package(self):
        subprocess.run(["cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder], check=True)
        package, = self.folder.glob("*.deb")
        self.assertIn("libqgis-core", subprocess.check_output(["dpkg-deb", "--field", package, "Depends"], text=True))
        subprocess.run(["dpkg-deb", "--extract", package, self.folder / "root"], check=True)
        self.assert_works(self.folder / "root/usr/share/qgis/python/plugins")

    def test_install_into_a_profile(self):
        subprocess.run([ROOT / "tools/install", self.folder], check=True)
        self.assertIn("airportrisk=true", (self.folder / "QGIS/QGIS3.ini").read_text())
        self.assert_works(self.folder / "python/plugins")

    def test_another_qgis_is_told_what_to_do(self):
        record = self.unpack_zip() / "build.json"
        record.write_text(json.dumps(json.loads(record.read_text()) | {"qgis": "3.28.0"}))
        process = self.start_weight(self.folder)
        self.assertRegex(process.communicate()[1], "built for QGIS 3.28.0 .* Install the package for QGIS")
        self.assertEqual(process.returncode, 1)

    def test_broken_library_is_reported(self):
        (self.unpack_zip() / "libairportrisk.so").write_text("not a library")
        self.assertIn("The library cannot be loaded", self.start_weight(self.folder).communicate()[1])

    def test_runs_side_by_side(self):
        rasters = [self.folder / f"{number}.tif" for number in range(3)]
        for process in [start("airportrisk:individualrisk", EXAMPLE | {"RISK": raster}) for raster in rasters]:
            results_of(process)
        self.assertEqual(len({raster.read_bytes() for raster in rasters}), 1)
