import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from unittest import mock, skipIf

from osgeo import gdal

from support import BUILD, EXAMPLE, ROOT, FolderTestCase, built_zip, results_of, start


class PackagesTest(FolderTestCase):
    def start_weight(self, plugins):
        (self.folder / "traffic.csv").write_text("runway,phase,category,mtow_kg,movements\n6,start,Licht1500,1000,1000")
        return start("airportrisk:totalriskweight", {"TRAFFIC": self.folder / "traffic.csv"}, plugins)

    def assert_works(self, plugins):
        self.assertAlmostEqual(results_of(self.start_weight(plugins))["TRG"], 1.58e-3, places=14)

    def unpack_zip(self):
        with zipfile.ZipFile(built_zip()) as archive:
            archive.extractall(self.folder)
        return self.folder / "airportrisk"

    def test_zip(self):
        self.assert_works(self.unpack_zip().parent)

    def test_zip_has_the_libraries_that_qgis_lacks(self):
        library = next(self.unpack_zip().glob("lib/*/airportrisk.so"))
        found = subprocess.check_output(["ldd", library], text=True)
        for name in ("libhwy.so.1", "libgomp.so.1"):
            self.assertIn(f"{name} => {library.parent / name}", found)

    def test_another_python_in_front(self):
        """It has QGIS's minor version and a standard library, but none of the system's packages."""
        other = self.folder / "other python"
        standard = Path(os.__file__).parent
        (other / "bin").mkdir(parents=True)
        (other / "lib").mkdir()
        (other / "lib" / standard.name).symlink_to(standard)
        shutil.copy(sys.executable, other / "bin/python3")
        with mock.patch.dict(os.environ, PATH=f"{other}/bin:{os.environ['PATH']}"):
            self.assert_works(BUILD / "plugins")

    @skipIf("AIRPORTRISK_CONDA" in os.environ, "This QGIS is no Debian package.")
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
        own, = (self.unpack_zip() / "lib").iterdir()
        own.rename(own.with_name("qgis-3.28.0-qt5-windows-x86_64"))
        process = self.start_weight(self.folder)
        self.assertRegex(process.communicate()[1],
                         r"no library for QGIS .*linux.*only for: QGIS 3.28.0 \(qt5, windows, x86_64\).*tools/build")
        self.assertEqual(process.returncode, 1)

    def test_damaged_library_is_reported_and_not_opened(self):
        for name in ("airportrisk.so", "libhwy.so.1", "build.json"):
            file = next(self.unpack_zip().glob(f"lib/*/{name}"))
            os.truncate(file, file.stat().st_size // 2)
            process = self.start_weight(self.folder)
            self.assertIn(f"{name} is missing or damaged", process.communicate()[1])
            self.assertEqual(process.returncode, 1)

    def test_library_for_another_gdal_is_reported(self):
        build = next(self.unpack_zip().glob("lib/*/build.json"))
        build.write_text(json.dumps(json.loads(build.read_text()) | {"gdal": "2.4.0"}))
        self.assertIn(f"built for GDAL 2.4.0, but this QGIS uses GDAL {gdal.__version__}",
                      self.start_weight(self.folder).communicate()[1])

    def test_runs_side_by_side(self):
        rasters = [self.folder / f"{number}.tif" for number in range(3)]
        for process in [start("airportrisk:individualrisk", EXAMPLE | {"RISK": raster}) for raster in rasters]:
            results_of(process)
        self.assertEqual(len({raster.read_bytes() for raster in rasters}), 1)
