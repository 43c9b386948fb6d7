"""Merges the ZIPs of several builds into one, and writes the plugins.xml of a plugin repository beside it."""
import argparse
import configparser
import sys
import zipfile
from pathlib import Path
from urllib.parse import quote
from xml.etree import ElementTree

LIBRARIES = "airportrisk/lib/"
METADATA = "airportrisk/metadata.txt"


def merged_files(packages: list[Path]) -> dict[str, bytes]:
    """All but the libraries must be the same in each, as they are when built from one commit."""
    files: dict[str, bytes] = {}
    shared: set[str] = set()
    for package in packages:
        try:
            with zipfile.ZipFile(package) as archive:
                own = {entry.filename: archive.read(entry) for entry in archive.infolist() if not entry.is_dir()}
        except (OSError, zipfile.BadZipFile) as reason:
            sys.exit(f"{package} cannot be read: {reason}")
        builds = {name.rpartition("/")[0] for name in own if name.startswith(LIBRARIES)}
        if METADATA not in own or not builds or any(
                f"{build}/airportrisk.so" not in own and f"{build}/airportrisk.dll" not in own for build in builds):
            sys.exit(f"{package} is not a package of Airport Risk with a library in each folder under lib.")
        own_shared = {name for name in own if not name.startswith(LIBRARIES)}
        differing = {name for name in own if files.get(name, own[name]) != own[name]}
        if files and (differing := differing | (shared ^ own_shared)):
            sys.exit(f"{package} differs from an earlier package in {min(differing)}. Build all from one commit, "
                     "and give each QGIS version and platform once.")
        shared = own_shared
        files |= own
    return files


def repository(metadata: configparser.SectionProxy, file_name: str, url: str) -> bytes:
    plugins = ElementTree.Element("plugins")
    plugin = ElementTree.SubElement(plugins, "pyqgis_plugin", name=metadata["name"], version=metadata["version"])
    for tag, text in {"description": metadata["description"], "about": metadata["about"],
                      "version": metadata["version"], "author_name": metadata["author"], "tags": metadata["tags"],
                      "qgis_minimum_version": metadata["qgisMinimumVersion"],
                      "qgis_maximum_version": metadata["qgisMaximumVersion"], "supports_qt6": "True",
                      "experimental": "False", "deprecated": "False", "file_name": file_name,
                      "download_url": f"{url.rstrip('/')}/{quote(file_name)}"}.items():
        ElementTree.SubElement(plugin, tag).text = text
    ElementTree.indent(plugins)
    return bytes(ElementTree.tostring(plugins, encoding="utf-8", xml_declaration=True))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--url", required=True, help="the address at which the folder will be served")
    parser.add_argument("folder", type=Path)
    parser.add_argument("packages", type=Path, nargs="+")
    arguments = parser.parse_args()
    if "://" not in arguments.url or arguments.url.endswith(".xml"):
        parser.error("--url is the whole address of the folder, such as https://example.org/plugins")
    if arguments.folder.is_file():
        parser.error(f"{arguments.folder} is a file; the folder to write to comes first")
    files = merged_files(arguments.packages)
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read_string(files[METADATA].decode())
    name = f"airportrisk.{metadata['general']['version']}.zip"  # QGIS takes all before the first dot for the id
    arguments.folder.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(arguments.folder / name, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in sorted(files):
            archive.writestr(path, files[path])
    (arguments.folder / "plugins.xml").write_bytes(repository(metadata["general"], name, arguments.url))
    builds = sorted({path.split("/")[2] for path in files if path.startswith(LIBRARIES)})
    print(f"{arguments.folder / name}: {', '.join(builds)}")


if __name__ == "__main__":
    main()
