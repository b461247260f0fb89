#!/bin/sh
# Saves the CSV and GeoJSON samples here as GDAL does, with every kind in each file. Needs ogr2ogr and python3.
set -eu
cd "$(dirname "$0")"
work=$(mktemp -d)
rm -f all.* utm.*

for kind in towns sources plants houses links; do
  ogr2ogr -update -append -f XLSX -oo AUTODETECT_TYPE=YES -nln "$kind" all.xlsx "$kind.csv"
  [ "$kind" = links ] || ogr2ogr -update -append -f GPKG -oo AUTODETECT_TYPE=YES -oo X_POSSIBLE_NAMES=lon -oo Y_POSSIBLE_NAMES=lat \
    -oo KEEP_GEOM_COLUMNS=NO -a_srs EPSG:4326 -lco SPATIAL_INDEX=NO -nln "$kind" all.gpkg "$kind.csv"
done
for kind in links zones; do ogr2ogr -update -lco SPATIAL_INDEX=NO -nln "$kind" all.gpkg "$kind.geojson"; done

# The files named utm are projected, with heights, and with every geometry a Multi one.
awkward="-t_srs EPSG:31984 -dim XYZ -nlt PROMOTE_TO_MULTI"
ogr2ogr $awkward -lco SPATIAL_INDEX=NO utm.gpkg all.gpkg
ogr2ogr -f "ESRI Shapefile" "$work/all" all.gpkg
ogr2ogr -f "ESRI Shapefile" $awkward -lco ENCODING=UTF-8 "$work/utm" all.gpkg
(cd "$work" && python3 -m zipfile -c all.zip all/* && python3 -m zipfile -c utm.zip utm)
mv "$work"/*.zip .
ogr2ogr -f KML -dim XYZ -nlt PROMOTE_TO_MULTI all.kml all.gpkg
ogr2ogr -f LIBKML all.kmz all.gpkg
rm -r "$work"
