"""Writes docs/tutorial-data: an invented airfield, with its wind and its buildings. Every run gives the same files."""
import datetime
import json
import math
import random
import zipfile
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[2] / "docs/tutorial-data"
# The airfield lies in the water of the Markermeer, so that no real home is shown in a zone.
END_06, END_24 = (144000, 504000), (145040, 504600)
LENGTH = math.dist(END_06, END_24)
YEARS = range(2020, 2025)
TRAFFIC = """aircraft,category,mtow_kg,movements
C172,Licht1500,1100,40000
PC12,Licht5700,4700,4000
C56X,Business Jet,9200,3000
"""
ROUTE_USE = """runway,phase,route,share
24,takeoff,SOUTH,40
24,takeoff,,60
"""
WIND_HEADER = """INVENTED for the tutorial of Airport Risk, in the format of KNMI's hourly files. Nothing was measured.

YYYYMMDD  = date
HH        = hour in UT; hour 5 runs from 04:00 to 05:00
DD        = wind direction in degrees (360=north, 90=east, 0=calm)
FH        = hourly mean wind speed (in 0.1 m/s)
FX        = highest gust (in 0.1 m/s)

# STN,YYYYMMDD,   HH,   DD,   FH,   FX

"""
# Each street has a name, and the place of its first and last house as `place` takes them.
STREETS = [("Voorbeeldweg", (-150, -150), (-150, 150), 11),
           ("Verzonnenlaan", (-600, -210), (-600, 210), 15),
           ("Fictiestraat", (-1000, -210), (-1000, 210), 15),
           ("Nergensdijk", (LENGTH + 400, -240), (LENGTH + 400, 240), 13)]
# The buildings that are no single home: their use, and their number of verblijfsobjecten.
SPECIAL = {("Verzonnenlaan", 8): ("woonfunctie", 6), ("Fictiestraat", 15): ("onderwijsfunctie", 1),
           ("Nergensdijk", 7): ("industriefunctie", 1)}
EXTENSION = [(-630, 0), (-570, 0), (-570, 135), (-630, 135)]


def place(along, left):
    """Returns the coordinates of a point that lies `along` metres from end 06 towards end 24, and `left` aside."""
    east, north = ((b - a) / LENGTH for a, b in zip(END_06, END_24))
    return [round(END_06[0] + along * east - left * north, 2), round(END_06[1] + along * north + left * east, 2)]


def polygon(corners):
    return {"type": "Polygon", "coordinates": [[*corners, corners[0]]]}


def write_layer(name, rows):
    """Writes GeoJSON in the Dutch grid, as PDOK's web feature service does. A row is its fields and its geometry."""
    lines = ",\n".join(json.dumps({"type": "Feature", "properties": fields, "geometry": geometry})
                       for fields, geometry in rows)
    (FOLDER / f"{name}.geojson").write_text(
        f'{{"type": "FeatureCollection", "name": "{name}",\n'
        '"crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::28992"}},\n'
        f'"features": [\n{lines}\n]}}\n')


def write_airfield():
    write_layer("runway", [({"runway": "06/24"}, {"type": "LineString", "coordinates": [END_06, END_24]})])
    # The route goes straight on for 500 m past the runway, and then turns left through 60° with a radius of 1 km.
    angles = [math.radians(degrees) for degrees in range(0, 61, 5)]
    turn = [(-500 - 1000 * math.sin(angle), -1000 + 1000 * math.cos(angle)) for angle in angles]
    last = (turn[-1][0] - 5000 * math.cos(angles[-1]), turn[-1][1] - 5000 * math.sin(angles[-1]))
    line = {"type": "LineString", "coordinates": [place(*point) for point in [(0, 0), *turn, last]]}
    write_layer("route", [({"route": "SOUTH", "runway": "24", "phase": "takeoff"}, line)])
    write_layer("extension", [({"level": 1e-6}, polygon([[round(x) for x in place(*at)] for at in EXTENSION]))])
    (FOLDER / "traffic.csv").write_text(TRAFFIC)
    (FOLDER / "route_use.csv").write_text(ROUTE_USE)


def write_wind(chance):
    """The wind drifts around a mean from the south-west, which is stronger in one year than in another."""
    rows, east, north = [], 0, 0
    for year in YEARS:
        mean, day = chance.uniform(1.2, 2.6), datetime.date(year, 1, 1)
        while day.year == year:
            for hour in range(1, 25):
                east, north = (0.98 * part + chance.gauss(0, 0.7) for part in (east, north))
                from_east, from_north = east - 0.8 * mean, north - 0.6 * mean
                speed = round(math.hypot(from_east, from_north))
                direction = round(math.degrees(math.atan2(from_east, from_north)) / 10) % 36 * 10 or 360
                rows.append(f"  999,{day:%Y%m%d},{hour:5},{direction if speed else 0:5},{10 * speed:5},"
                            f"{10 * round(1.5 * speed + 1):5}\n")
            day += datetime.timedelta(days=1)
    with zipfile.ZipFile(FOLDER / "wind.zip", "w") as archive:
        archive.writestr(zipfile.ZipInfo("uurgeg_999_2020-2024.txt"), WIND_HEADER + "".join(rows),
                         zipfile.ZIP_DEFLATED, compresslevel=9)


def write_buildings(chance):
    """No municipality has the code 0000, and no postcode begins with 0."""
    panden, units = [], []
    for letter, (street, first, last, count) in zip("ABCDEFGH", STREETS):
        for number in range(1, count + 1):
            along, left = (a + (b - a) * (number - 1) / (count - 1) for a, b in zip(first, last))
            use, unit_count = SPECIAL.get((street, number), ("woonfunctie", 1))
            half = 9 if (street, number) in SPECIAL else 6
            pand_id, year, area = f"000010{len(panden) + 1:010}", chance.randint(1930, 2010), chance.randint(80, 140)
            outline = [place(along + a * half, left + b * half) for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
            panden.append(({"identificatie": pand_id, "bouwjaar": year, "status": "Pand in gebruik",
                            "gebruiksdoel": use, "oppervlakte_min": area, "oppervlakte_max": area,
                            "aantal_verblijfsobjecten": unit_count}, polygon(outline)))
            for unit in range(unit_count):
                units.append(({"identificatie": f"000001{len(units) + 1:010}", "oppervlakte": area,
                               "status": "Verblijfsobject in gebruik", "gebruiksdoel": use, "openbare_ruimte": street,
                               "huisnummer": number, "huisletter": "ABCDEF"[unit] if unit_count > 1 else "",
                               "toevoeging": "", "postcode": f"0000A{letter}", "woonplaats": "Verzinseldorp",
                               "bouwjaar": year, "pandidentificatie": pand_id, "pandstatus": "Pand in gebruik"},
                              {"type": "Point", "coordinates": place(along + unit - (unit_count - 1) / 2, left)}))
    write_layer("pand", panden)
    write_layer("verblijfsobject", units)


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    write_airfield()
    write_wind(random.Random(1))
    write_buildings(random.Random(2))
