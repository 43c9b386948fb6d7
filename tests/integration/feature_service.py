"""A small WFS 1.1, WFS 2.0 and OGC API Features for the tests, on a free port of the loopback address.

It runs as a process of its own, since QGIS may hold Python's lock while it waits for an answer.
"""
import json
import os
import re
import subprocess
import sys
import tempfile
import uuid
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qsl, urlencode, urlsplit

from osgeo import ogr, osr

RD_NEW = "urn:ogc:def:crs:EPSG::28992"
SOUND = {
    "page": 10,  # the most features in one answer
    "pages": True,  # whether it offers the next page
    "tells_page": True,  # whether a WFS has `page` in its capabilities
    "counts": True,  # whether it says how many features match
    "counts_to_page": False,  # whether that count stops at `page`
    "takes_area": True,
    "fails_from": None,  # a page that starts at or after this feature gets the status 503
}


class FeatureService:
    """Runs inside a `with` block. `layers` has, by name, rows of text with a geometry in EPSG:28992 under "WKT"."""

    def __init__(self, layers):
        self.layers = layers

    def __enter__(self):
        os.environ["no_proxy"] = "127.0.0.1"
        self.temporary = tempfile.TemporaryDirectory()
        self.folder = Path(self.temporary.name)
        (self.folder / "layers.json").write_text(json.dumps(self.layers))
        self.behave()
        self.server = subprocess.Popen([sys.executable, "-B", __file__, self.folder], text=True,
                                       stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.address = f"http://127.0.0.1:{int(self.server.stdout.readline())}"
        return self

    def __exit__(self, *_):
        self.server.communicate()  # it stops when its input closes, so also if the test's process is killed
        self.temporary.cleanup()

    def behave(self, **changes):
        """Sets how it differs from SOUND, and forgets what it has served."""
        (self.folder / "behaviour.json").write_text(json.dumps(SOUND | changes))
        (self.folder / "served").write_text("")

    def served(self):
        """The ids of the features that it has sent, such as "houses.3"."""
        return set((self.folder / "served").read_text().split())

    def source(self, kind, layer, options=""):
        """A layer's source and provider. The kind is 1.1.0, 2.0.0, auto, api, gdal-wfs or gdal-api."""
        if kind == "api":
            return f"url='{self.address}/api' typename='{layer}' {options}", "OAPIF"
        if kind == "gdal-api":
            return f"OAPIF:{self.address}/api|layername={layer}", "ogr"
        if kind == "gdal-wfs":
            return f"WFS:{self.address}/wfs?VERSION=2.0.0|layername=test:{layer}", "ogr"
        # QGIS remembers the capabilities of an address for a while, so each layer gets its own.
        return f"url='{self.address}/wfs/{uuid.uuid4()}' typename='test:{layer}' version='{kind}' {options}", "WFS"


class Feature:
    def __init__(self, layer, number, row, to_degrees):
        self.layer, self.id = layer, f"{layer}.{number}"
        self.values = {name: value for name, value in row.items() if name != "WKT"}
        self.shape = ogr.CreateGeometryFromWkt(row["WKT"])
        self.in_degrees = self.shape.Clone()
        self.in_degrees.Transform(to_degrees)

    def as_gml(self):
        shape = self.shape.ExportToGML(["FORMAT=GML32", f"GMLID=shape.{self.id}"])
        cells = "".join(f"<test:{name}>{value}</test:{name}>" for name, value in self.values.items())
        placed = shape.replace(" ", f' srsName="{RD_NEW}" ', 1)
        return f'<test:{self.layer} gml:id="{self.id}">{cells}<test:shape>{placed}</test:shape></test:{self.layer}>'

    def as_json(self):
        return {"type": "Feature", "id": self.id, "properties": self.values,
                "geometry": json.loads(self.in_degrees.ExportToJson())}


def meets(shape, corners):
    west, east, south, north = shape.GetEnvelope()
    return west <= corners[2] and east >= corners[0] and south <= corners[3] and north >= corners[1]


class Request(BaseHTTPRequestHandler):
    def do_GET(self):
        self.behaviour = json.loads((self.server.folder / "behaviour.json").read_text())
        address = urlsplit(self.path)
        self.query = {name.lower(): value for name, value in parse_qsl(address.query)}
        if address.path.startswith("/wfs"):
            kind, answer = "text/xml", self.wfs()
        else:
            content = self.api(address.path.strip("/").split("/")[1:])
            kind = "application/geo+json" if address.path.endswith("/items") else "application/json"
            answer = content and json.dumps(content)
        if answer is None:
            return self.send_error(503)
        self.send_response(200)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Length", str(len(answer.encode())))
        self.send_header("Cache-Control", "no-store")
        self.end_headers()
        self.wfile.write(answer.encode())

    def log_message(self, *_):
        pass

    def matches(self, layer, in_degrees=False):
        """Of an OGC filter, it knows a box and one test for equality."""
        features, condition = self.server.layers[layer], self.query.get("filter", "")
        corners = self.query.get("bbox", "").split(",")[:4] if "bbox" in self.query else re.findall(
            r"[-\d.]+", " ".join(re.findall(r"(?:erCorner|coordinates)[^<>]*>([^<]*)</", condition)))
        if corners and self.behaviour["takes_area"]:
            box = [float(corner) for corner in corners]
            features = [one for one in features if meets(one.in_degrees if in_degrees else one.shape, box)]
        if equality := re.search(r"IsEqualTo.*?>(?:\w+:)?(\w+)</.*?Literal[^>]*>([^<]*)<", condition, re.DOTALL):
            features = [one for one in features if one.values[equality[1]] == equality[2]]
        return features

    def page_of(self, features, start, wanted):
        """None if this page fails."""
        if self.behaviour["fails_from"] is not None and start >= self.behaviour["fails_from"]:
            return None
        page = features[start:start + min(self.behaviour["page"], int(wanted or len(features)))]
        with open(self.server.folder / "served", "a") as served:
            served.writelines(f"{one.id}\n" for one in page)
        return page

    def count_of(self, features):
        return min(len(features), self.behaviour["page"]) if self.behaviour["counts_to_page"] else len(features)

    def wfs(self):
        self.is_old = self.query.get("version") == "1.1.0"
        wfs, ows, gml = ("wfs", "ows", "gml") if self.is_old else ("wfs/2.0", "ows/1.1", "gml/3.2")
        self.spaces = (f'xmlns:wfs="http://www.opengis.net/{wfs}" xmlns:ows="http://www.opengis.net/{ows}" '
                       f'xmlns:gml="http://www.opengis.net/{gml}" xmlns:test="urn:test"')
        names = re.findall(r"test:(\w+)", self.query.get("typenames") or self.query.get("typename", ""))
        if self.query["request"] == "GetCapabilities":
            return self.capabilities()
        if self.query["request"] == "DescribeFeatureType":
            return (f'<schema xmlns="http://www.w3.org/2001/XMLSchema" {self.spaces} targetNamespace="urn:test" '
                    f'elementFormDefault="qualified">{"".join(map(self.schema_of, names))}</schema>')
        return self.collection(self.matches(names[0]))

    def capabilities(self):
        def constraint(name, value):
            tag = "ows:Value" if self.is_old else "ows:DefaultValue"
            return f'<ows:Constraint name="{name}"><{tag}>{value}</{tag}></ows:Constraint>'

        hits = "<ows:Value>hits</ows:Value>" if self.behaviour["counts"] else ""
        constraints = ""
        if self.behaviour["tells_page"]:
            constraints += constraint("DefaultMaxFeatures" if self.is_old else "CountDefault", self.behaviour["page"])
        if self.behaviour["pages"] and not self.is_old:
            constraints += constraint("ImplementsResultPaging", "TRUE")
        crs = "DefaultSRS" if self.is_old else "DefaultCRS"
        types = "".join(
            f"<wfs:FeatureType><wfs:Name>test:{name}</wfs:Name><wfs:{crs}>{RD_NEW}</wfs:{crs}><ows:WGS84BoundingBox>"
            "<ows:LowerCorner>3 50</ows:LowerCorner><ows:UpperCorner>8 54</ows:UpperCorner></ows:WGS84BoundingBox>"
            "</wfs:FeatureType>" for name in self.server.layers)
        return (f'<wfs:WFS_Capabilities version="{"1.1.0" if self.is_old else "2.0.0"}" {self.spaces}>'
                '<ows:OperationsMetadata><ows:Operation name="GetFeature"><ows:Parameter name="resultType">'
                f"{hits}</ows:Parameter>{constraints}</ows:Operation>{constraints}</ows:OperationsMetadata>"
                f"<wfs:FeatureTypeList>{types}</wfs:FeatureTypeList></wfs:WFS_Capabilities>")

    def schema_of(self, layer):
        first = self.server.layers[layer][0]
        shape = "Point" if first.shape.GetDimension() == 0 else "Surface"
        columns = "".join(f'<element name="{name}" type="string"/>' for name in first.values)
        return (f'<element name="{layer}" type="test:{layer}Type" substitutionGroup="gml:AbstractFeature"/>'
                f'<complexType name="{layer}Type"><complexContent><extension base="gml:AbstractFeatureType"><sequence>'
                f'{columns}<element name="shape" type="gml:{shape}PropertyType"/>'
                "</sequence></extension></complexContent></complexType>")

    def collection(self, features):
        only_counts, page = self.query.get("resulttype") == "hits", []
        if not only_counts:
            page = self.page_of(features, int(self.query.get("startindex", 0)),
                                self.query.get("count") or self.query.get("maxfeatures"))
        if page is None:
            return None
        count = self.count_of(features) if self.behaviour["counts"] else "unknown"
        member, numbers = "wfs:member", f'numberMatched="{count}" numberReturned="{len(page)}"'
        if self.is_old:
            member, numbers = "gml:featureMember", f'numberOfFeatures="{count if only_counts else len(page)}"'
        members = "".join(f"<{member}>{one.as_gml()}</{member}>" for one in page)
        return f"<wfs:FeatureCollection {self.spaces} {numbers}>{members}</wfs:FeatureCollection>"

    def link(self, relation, path, kind="application/json"):
        return {"rel": relation, "type": kind, "href": f"http://127.0.0.1:{self.server.server_port}/api/{path}"}

    def api(self, path):
        def described(name):
            return {"id": name, "extent": {"spatial": {"bbox": [[3, 50, 8, 54]]}},
                    "links": [self.link("items", f"collections/{name}/items", "application/geo+json")]}

        if not path:
            return {"links": [self.link("service-desc", "openapi", "application/vnd.oai.openapi+json;version=3.0"),
                              self.link("data", "collections"), self.link("conformance", "conformance")]}
        if path == ["collections"]:
            return {"collections": [described(name) for name in self.server.layers]}
        if path[0] != "collections":
            return {"openapi": "3.0.0", "paths": {}, "conformsTo": []}
        return described(path[1]) if len(path) == 2 else self.items(path[1])

    def items(self, layer):
        features, start = self.matches(layer, True), int(self.query.get("offset", 0))
        page = self.page_of(features, start, self.query.get("limit"))
        if page is None:
            return None
        answer = {"type": "FeatureCollection", "features": [one.as_json() for one in page], "links": []}
        if self.behaviour["counts"]:
            answer["numberMatched"] = self.count_of(features)
        if self.behaviour["pages"] and start + len(page) < len(features):
            query = urlencode(self.query | {"offset": start + len(page)})
            answer["links"].append(self.link("next", f"collections/{layer}/items?{query}", "application/geo+json"))
        return answer


def serve(folder):
    rd_new, degrees = osr.SpatialReference(), osr.SpatialReference()
    rd_new.ImportFromEPSG(28992)
    degrees.SetFromUserInput("OGC:CRS84")
    to_degrees = osr.CoordinateTransformation(rd_new, degrees)
    server = ThreadingHTTPServer(("127.0.0.1", 0), Request)
    server.folder = folder
    server.layers = {name: [Feature(name, number, row, to_degrees) for number, row in enumerate(rows)]
                     for name, rows in json.loads((folder / "layers.json").read_text()).items()}
    threading.Thread(target=server.serve_forever, daemon=True).start()
    print(server.server_port, flush=True)
    sys.stdin.read()


if __name__ == "__main__":
    serve(Path(sys.argv[1]))
