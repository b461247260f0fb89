"""Prints where GDAL puts five points of each EPSG system, as tab-separated lines.

With no arguments it covers every projected and two-dimensional geographic system that GDAL knows, deprecated ones too.
Otherwise it covers the codes that are given. GDAL reads a deprecated code as its successor, if it has just one.

A line holds the code, the kind, the text of ESRI's .prj, the text of OGC's, and then "x y lon lat" for each point.
A text is empty if GDAL cannot write it.
"""

import math
import sys

from osgeo import gdal, osr

# Shares of the width and height of the area of use.
PLACES: list[tuple[float, float]] = [(0.5, 0.5), (0.2, 0.2), (0.8, 0.2), (0.2, 0.8), (0.8, 0.8)]
KINDS: dict[int, str] = {osr.OSR_CRS_TYPE_PROJECTED: "projected", osr.OSR_CRS_TYPE_GEOGRAPHIC_2D: "geographic"}


def system(code: int) -> osr.SpatialReference:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(code)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def text(crs: osr.SpatialReference, dialect: str) -> str:
    try:
        return str(crs.ExportToWkt([f"FORMAT={dialect}"]))
    except RuntimeError:
        return ""


def points(crs: osr.SpatialReference) -> list[str]:
    """Empty if GDAL cannot convert the system."""
    area = crs.GetAreaOfUse()
    if area is None:
        return []
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    height = area.north_lat_degree - area.south_lat_degree
    found: list[str] = []
    try:
        to_wgs84 = osr.CoordinateTransformation(crs, system(4326))
        from_wgs84 = osr.CoordinateTransformation(system(4326), crs)
    except (RuntimeError, TypeError):
        return []
    for across, up in PLACES:
        place = ((area.west_lon_degree + across * width + 180) % 360 - 180, area.south_lat_degree + up * height)
        try:
            x, y = (round(value, 3 if crs.IsProjected() else 8) for value in from_wgs84.TransformPoint(*place)[:2])
            lon, lat = to_wgs84.TransformPoint(x, y)[:2]
        except (RuntimeError, TypeError):
            continue
        if math.isfinite(lon + lat):
            found.append(f"{x} {y} {lon:.8f} {lat:.8f}")
    return found


def main(wanted: list[str]) -> None:
    gdal.UseExceptions()
    osr.UseExceptions()
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    osr.SetPROJEnableNetwork(False)
    for info in sorted(osr.GetCRSInfoListFromDatabase("EPSG"), key=lambda info: int(info.code)):
        if info.type in KINDS and (not wanted or info.code in wanted):
            crs = system(int(info.code))
            print(info.code, KINDS[info.type], text(crs, "WKT1_ESRI"), text(crs, "WKT1_GDAL"), *points(crs), sep="\t")


if __name__ == "__main__":
    main(sys.argv[1:])
