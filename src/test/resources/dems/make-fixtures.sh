#!/usr/bin/env bash
# Writes the fixtures beside it with GDAL, so that the reader is tested on files that it had no hand in.
# All hold one generated 45 x 37 grid. positions.csv is where GDAL puts the centre of column 3, row 2.
set -euo pipefail
cd "$(dirname "$0")"
export GDAL_PAM_ENABLED=NO
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
rm -rf encodings heights archives lerc crs unsupported
mkdir encodings heights archives lerc crs unsupported

grid() {
  awk -v offset="$1" 'BEGIN {
    print "ncols 45\nnrows 37\nxllcorner 500000\nyllcorner 9500000\ncellsize 30\nNODATA_value -9999"
    for (r = 0; r < 37; r++) {
      for (c = 0; c < 45; c++) printf "%s ", (r < 16 && c >= 16 && c < 32) ? -9999 : (c * 37 + r * r * 11) % 200 + 1 + offset
      print ""
    }
  }'
}
grid 0 > "$work/whole.asc"
grid -50 > "$work/signed.asc"
grid -49.75 > "$work/fraction.asc"

# The name starts with the grid that the file holds.
encode() { gdal_translate -q -a_srs EPSG:31984 "${@:2}" "$work/${1%%-*}.asc" "encodings/$1.tif"; }
tiles=(-co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16)
encode signed-int16-strips -ot Int16 -co BLOCKYSIZE=5
encode signed-int16-lzw-predictor2-big-endian -ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG
encode signed-int32-deflate-predictor2-tiles -ot Int32 -co COMPRESS=DEFLATE -co PREDICTOR=2 "${tiles[@]}"
encode signed-int16-packbits -ot Int16 -co COMPRESS=PACKBITS
encode signed-int16-sparse -ot Int16 -co SPARSE_OK=TRUE "${tiles[@]}"
encode fraction-float32-lzw -co COMPRESS=LZW
encode fraction-float32-lzw-predictor2 -co COMPRESS=LZW -co PREDICTOR=2
encode fraction-float32-deflate-predictor3-tiles -co COMPRESS=DEFLATE -co PREDICTOR=3 "${tiles[@]}"
encode fraction-float32-bigtiff-big-endian -co BIGTIFF=YES -co ENDIANNESS=BIG -co COMPRESS=DEFLATE
encode fraction-float64-lzw-predictor3 -ot Float64 -co COMPRESS=LZW -co PREDICTOR=3
encode fraction-float64-deflate-predictor2 -ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=2
encode fraction-float32-cog -of COG -co COMPRESS=DEFLATE -co PREDICTOR=YES -co BLOCKSIZE=128 -co OVERVIEW_COUNT=1
encode fraction-float32-pixel-is-point -mo AREA_OR_POINT=Point -co COMPRESS=DEFLATE
encode fraction-uint16-scaled -ot UInt16 -scale -100 0 40000 40400 -a_scale 0.25 -a_offset -10100 -a_nodata 0 -co COMPRESS=DEFLATE
encode whole-byte -ot Byte -a_nodata 0
encode whole-byte-masked -ot Byte -a_nodata none -mask mask --config GDAL_TIFF_INTERNAL_MASK YES
encode signed-int16-zstd-predictor2-level22 -ot Int16 -co COMPRESS=ZSTD -co PREDICTOR=2 -co ZSTD_LEVEL=22
encode fraction-float32-zstd-predictor3-tiles -co COMPRESS=ZSTD -co PREDICTOR=3 "${tiles[@]}"
encode signed-int16-lerc-strips -ot Int16 -co COMPRESS=LERC -co BLOCKYSIZE=20
encode signed-int32-lerc-deflate-tiles -ot Int32 -co COMPRESS=LERC_DEFLATE "${tiles[@]}"
encode fraction-float64-lerc-zstd -ot Float64 -co COMPRESS=LERC_ZSTD
encode whole-byte-lerc -ot Byte -a_nodata 0 -co COMPRESS=LERC
alpha=(-a_nodata none -b 1 -b mask -co ALPHA=YES)
encode whole-byte-alpha-lerc -ot Byte "${alpha[@]}" -co COMPRESS=LERC
encode fraction-float32-alpha-predictor3 "${alpha[@]}" -co COMPRESS=DEFLATE -co PREDICTOR=3
encode signed-int16-alpha-planes -ot Int16 "${alpha[@]}" -co COMPRESS=LZW -co PREDICTOR=2 -co INTERLEAVE=BAND
gdalwarp -q -dstnodata nan "$work/fraction.asc" "$work/nan.tif"
gdal_translate -q -a_srs EPSG:31984 -co COMPRESS=LERC -co MAX_Z_ERROR=0.125 "$work/nan.tif" encodings/fraction-float32-lerc-nan.tif

small=(gdal_translate -q -srcwin 0 0 6 5 -ot Int16 "$work/whole.asc")
"${small[@]}" -a_srs EPSG:31984 -co COMPRESS=LZMA unsupported/lzma.tif
"${small[@]}" -a_srs EPSG:31984 -b 1 -b 1 unsupported/two-bands.tif
"${small[@]}" -a_srs EPSG:31984 -ot Byte -a_nodata none -b 1 -b 1 -b 1 -b mask -co ALPHA=YES unsupported/rgba.tif
"${small[@]}" -a_srs EPSG:31984 -b 1 -b 1 -b 1 unsupported/three-bands.tif
"${small[@]}" -co PROFILE=BASELINE unsupported/not-georeferenced.tif
"${small[@]}" -a_srs EPSG:27200 unsupported/new-zealand-map-grid.tif
"${small[@]}" unsupported/no-crs.tif

# The first cell of each of these holds 1, and the second 38.
heights() { "${small[@]}" -a_srs "$2" "${@:3}" "heights/$1.tif"; }
heights plain EPSG:31984
heights scale-in-metadata EPSG:31984 -a_scale 0.5 -a_offset 100
heights scale-in-z EPSG:31984+3855 -a_scale 0.5 -a_offset 100
heights offset-in-z EPSG:31984+3855 -a_offset 100
heights scale-in-z-feet EPSG:26916+6360 -a_scale 0.5
heights scale-in-z-version10 EPSG:31984+3855 -a_scale 0.5 -a_offset 100 -co GEOTIFF_VERSION=1.0
for code in 3855 5715 5754 7968 8228; do heights "vertical-$code" "EPSG:31984+$code"; done
for unit in centimeters furlong; do
  heights "unit-$unit" EPSG:31984
  gdal_edit.py -units "$unit" "heights/unit-$unit.tif"
done
gdal_translate -q -a_srs EPSG:31984 -co COMPRESS=LERC -co MAX_Z_ERROR=0.7 "$work/nan.tif" heights/lossy-lerc.tif
gdal_translate -q -of XYZ -srcwin 0 20 45 1 heights/lossy-lerc.tif /vsistdout/ | cut -d' ' -f3 > heights/lossy-lerc-row20.txt

python3 make-lerc-blobs.py

# A grid with every sidecar that GDAL writes, beside a quality layer.
mkdir "$work/packed"
GDAL_PAM_ENABLED=YES gdal_translate -q -of AAIGrid -a_srs EPSG:31984 -a_scale 0.5 -a_nodata none -ot Byte -mask mask \
  "$work/whole.asc" "$work/packed/serra_dem.asc"
cp heights/plain.tif "$work/packed/serra_num.tif"
(cd "$work/packed" && python3 -m zipfile -c ../sidecars.zip ./*)
mv "$work/sidecars.zip" archives
tar --format=pax --owner=0 --group=0 --numeric-owner -czf archives/sidecars.tar.gz -C "$work/packed" .

echo "file,lon,lat" > crs/positions.csv
place() {
  local file=$1 crs=$2 lon=$3 lat=$4 cell=$5 x y
  read -r x y _ < <(echo "$lon $lat" | gdaltransform -s_srs EPSG:4326 -t_srs "$crs")
  "${small[@]}" -a_srs "$crs" -a_ullr $(awk "BEGIN { printf \"%f %f %f %f\", $x, $y, $x + 6 * $cell, $y - 5 * $cell }") "${@:6}" "crs/$file"
  echo "3.5 2.5" | gdaltransform -t_srs EPSG:4326 "crs/$file" | awk -v file="$file" '{ printf "%s,%.9f,%.9f\n", file, $1, $2 }' >> crs/positions.csv
}
place sirgas-utm.tif EPSG:31984 -39 -5 30
place sirgas-degrees.tif EPSG:4674 -39 -5 0.001
place brazil-polyconic.tif EPSG:5880 -39 -5 30
place sad69-utm.tif EPSG:29194 -39 -5 30
place sad69-degrees.tif EPSG:4618 -39 -5 0.001
place corrego-alegre-utm.tif EPSG:22523 -45 -21 30
place web-mercator.tif EPSG:3857 10 60 30
place british-grid.tif EPSG:27700 -2 53 30
place europe-laea.tif EPSG:3035 20 45 30
place gauss-krueger.tif EPSG:31467 9 50 30
place lambert-paris.tif EPSG:27572 3 46 30
place swiss.tif EPSG:2056 8 47 30
place dutch.tif EPSG:28992 5 52 30
place nad27-utm.tif EPSG:26713 -105 40 30
place state-plane-feet.tif EPSG:2227 -122 37.5 100
place conus-albers.tif EPSG:5070 -100 40 30
place arctic.tif EPSG:3413 -50 70 30
place new-zealand.tif EPSG:2193 174 -41 30
place compound-feet.tif EPSG:26916+6360 -87 38 30
place own-albers.tif "+proj=aea +lat_0=-12 +lon_0=-54 +lat_1=-2 +lat_2=-22 +x_0=5000000 +y_0=10000000 +ellps=GRS80" -39 -5 30
place own-lambert-feet.tif "+proj=lcc +lat_0=36 +lon_0=-85 +lat_1=37 +lat_2=38.5 +x_0=1500000 +y_0=1000000 +datum=WGS84 +units=us-ft" -84 38 100
place own-shift3.tif "+proj=tmerc +lon_0=-38.5 +k=0.9999 +x_0=200000 +y_0=5000000 +ellps=aust_SA +towgs84=-57,1,-41" -39 -5 30
place own-shift7.tif "+proj=tmerc +lon_0=9.5 +x_0=3500000 +ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7" 9 50 30
place own-degrees-shift.tif "+proj=longlat +ellps=intl +towgs84=-206,172,-6" -45 -21 0.001
place own-sinusoidal.tif "+proj=sinu +datum=WGS84" -39 -25 30
place own-laea.tif "+proj=laea +lat_0=-10 +lon_0=-50 +datum=WGS84" -39 -5 30
place own-mercator.tif "+proj=merc +lat_ts=-10 +lon_0=-50 +datum=WGS84" -39 -5 30
place own-polar.tif "+proj=stere +lat_0=-90 +lat_ts=-70 +lon_0=20 +datum=WGS84" 40 -75 30
place own-stereographic.tif "+proj=sterea +lat_0=-4 +lon_0=-38 +k=0.9999 +datum=WGS84" -39 -5 30
place own-cassini.tif "+proj=cass +lat_0=-4 +lon_0=-38 +datum=WGS84" -39 -5 30
place own-equirectangular.tif "+proj=eqc +lat_ts=-4 +lon_0=-38 +datum=WGS84" -39 -5 30
place own-equidistant.tif "+proj=aeqd +lat_0=-4 +lon_0=-38 +datum=WGS84" -39 -5 30
place own-polyconic.tif "+proj=poly +lon_0=-54 +datum=WGS84" -39 -5 30
place own-cylindrical.tif "+proj=cea +lat_ts=30 +datum=WGS84" -39 -5 30
place own-mollweide.tif "+proj=moll +datum=WGS84" -39 -5 30
place own-sphere.tif "+proj=sinu +R=6371007.181" -39 -5 30
place south-african-lo.tif EPSG:2053 29 -26 30
place esri-lambert-paris.asc EPSG:27572 3 46 30 -of AAIGrid
place esri-sad69-utm.asc EPSG:29194 -39 -5 30 -of AAIGrid
place esri-sirgas-utm.asc EPSG:31984 -39 -5 30 -of AAIGrid
place esri-wgs84.asc EPSG:4326 -39 -5 0.001 -of AAIGrid
place esri-state-plane-feet.asc EPSG:2227 -122 37.5 100 -of AAIGrid
place esri-web-mercator.asc EPSG:3857 10 60 30 -of AAIGrid
place esri-british-grid.asc EPSG:27700 -2 53 30 -of AAIGrid
place esri-polyconic.asc EPSG:5880 -39 -5 30 -of AAIGrid
place esri-swiss.asc EPSG:2056 8 47 30 -of AAIGrid
place esri-arc1960-utm.asc EPSG:21037 37 -2 30 -of AAIGrid
