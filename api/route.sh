#!/bin/sh
# Uploads a small generated DEM, routes a main across it, and saves the plan.
# Usage: api/route.sh [SERVER] [PLAN_FILE]
set -eu
P="${1:-http://127.0.0.1:8080}/api/v1/projects/route-example"
. "$(dirname "$0")/common.sh"

call -T "$here/hills.asc" "$P/dems/hills?crs=EPSG:4326"
echo
solve route '{"from": [-39.055, -5.025], "to": [-39.005, -5.02], "flowLps": 60}'
call -o "${2:-plan.geojson}" "$job/results/plan.geojson"
call "$job/results/costs.csv"
