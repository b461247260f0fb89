"""Writes the tables of ESRI's datum names and of State Plane zones, from what GDAL knows. Run it in the project's root."""

import sqlite3
from pathlib import Path

from osgeo import gdal, osr

FOLDER = Path("src/main/resources/io/adutora/formats/crs")


def esri_datums() -> list[str]:
    database = next(path for folder in osr.GetPROJSearchPaths() if (path := Path(folder, "proj.db")).exists())
    rows = sqlite3.connect(f"file:{database}?mode=ro", uri=True).execute(
        "select distinct alt_name, a.code from alias_name a join geodetic_datum d using (auth_name, code)"
        " where source = 'ESRI' and table_name = 'geodetic_datum' and auth_name = 'EPSG' order by 1, d.deprecated, 2"
    )
    return ["# ESRI's name, EPSG datum. From PROJ's database (MIT), which has them from Esri (Apache 2.0)."] + [
        f"{name}\t{code}" for name, code in rows
    ]


def state_plane_code(zone_line: str, datum: str) -> str:
    """The unit must be the system's own for GDAL to keep its code."""
    for unit in ("METERS", "FEET"):
        crs = osr.SpatialReference()
        failed = crs.ImportFromESRI(["Projection STATEPLANE", zone_line, f"Datum {datum}", f"Units {unit}"])
        if not failed and crs.IsProjected() and crs.GetAuthorityCode(None):
            return str(crs.GetAuthorityCode(None))
    return "0"


def state_planes() -> list[str]:
    lines = ["# Keyword, zone, EPSG system on NAD27, EPSG system on NAD83; 0 for none. As GDAL (MIT) reads them."]
    fips_zones = [state * 100 + zone for state in range(1, 55) for zone in range(14)]
    for keyword, zones in (("FIPSZONE", fips_zones), ("ZONE", list(range(3101, 6427, 25)))):
        for zone in zones:
            codes = [state_plane_code(f"{keyword} {zone}", datum) for datum in ("NAD27", "NAD83")]
            if codes != ["0", "0"]:
                lines.append("\t".join([keyword, str(zone), *codes]))
    return lines


if __name__ == "__main__":
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    (FOLDER / "esri-datums.tsv").write_text("\n".join(esri_datums()) + "\n")
    (FOLDER / "state-planes.tsv").write_text("\n".join(state_planes()) + "\n")
