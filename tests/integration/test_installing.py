"""The ZIP in QGIS's plugin manager. AIRPORTRISK_ZIP gives another than the build's, such as a merged one."""
import functools
import os
import subprocess
import sys
import threading
import zipfile
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from support import ROOT, DesktopTestCase, built_zip, features


class InstallingTest(DesktopTestCase):
    def setUp(self):
        super().setUp()
        self.package = Path(os.environ.get("AIRPORTRISK_ZIP") or built_zip()).resolve()

    def changed(self, name, change):
        with zipfile.ZipFile(self.package) as given, zipfile.ZipFile(self.folder / name, "w") as copy:
            for entry in given.namelist():
                copy.writestr(*change(entry, given.read(entry)))
        return self.folder / name

    def merge(self, *packages, url="http://localhost"):
        return subprocess.run([sys.executable, ROOT / "tools/merge.py", "--url", url, self.folder / "out", *packages],
                              capture_output=True, text=True)

    def test_zip_installs_runs_upgrades_and_uninstalls(self):
        self.changed("upgrade.zip", lambda name, data: (name, data + b"new" * name.endswith("airportrisk.so")))
        seen = self.observe(script="desktop_installing.py", step="from_zip", plugins="",
                            AIRPORTRISK_ZIP=str(self.package))
        self.assertGreater(seen["study"]["DWELLINGS_1E6"], 0)
        self.assertEqual(len(features(self.folder / "study/results.gpkg")), 2)
        self.assertEqual([Path(path).parents[1] for path in seen["mapped"]],
                         [self.folder / "profiles/default/airportrisk"])
        self.assertEqual(seen["after_the_same"], [True, []])
        self.assertFalse(seen["after_upgrade"][0])
        self.assertIn("Restart QGIS", seen["after_upgrade"][1][0])
        self.assertIn("Restart QGIS", seen["left_open"])
        self.assertNotIn("airportrisk", seen["left"])
        print(Path(seen["mapped"][0]).parent.name, {key: seen["study"][key] for key in ("TRG", "DWELLINGS_1E6")})

    def test_merged_zip_installs_from_a_repository(self):
        other = self.changed("other.zip", lambda name, data: (name.replace("-linux-", "-windows-"),
                                                              b"no library" if name.endswith(".so") else data))
        handler = functools.partial(SimpleHTTPRequestHandler, directory=self.folder / "out")
        server = self.enterContext(ThreadingHTTPServer(("127.0.0.1", 0), handler))
        threading.Thread(target=server.serve_forever).start()
        self.addCleanup(server.shutdown)
        url = f"http://127.0.0.1:{server.server_port}"
        self.assertRegex(self.merge(other, self.package, url=url).stdout, "-linux-.*-windows-")
        seen = self.observe(script="desktop_installing.py", step="from_repository", plugins="", AIRPORTRISK_URL=url)
        self.assertTrue(seen["installed"])

    def test_a_build_without_its_library_is_not_merged(self):
        other = self.changed("other.zip", lambda name, data: (name.replace("airportrisk.so", "lost"), data))
        self.assertIn("with a library in each folder", self.merge(other).stderr)

    def test_builds_of_different_sources_are_not_merged(self):
        for suffix in ("toolbar.py", "airportrisk.so"):
            other = self.changed("other.zip", lambda name, data: (name, data + b"#" * name.endswith(suffix)))
            self.assertRegex(self.merge(self.package, other).stderr, f"differs from an earlier package in .*{suffix}")
            self.assertFalse((self.folder / "out").exists())
