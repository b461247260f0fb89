#!/bin/sh
# Uploads a small generated DEM, routes a main across it, and saves the plan.
# Usage: api/route.sh [SERVER] [PLAN_FILE]
set -eu
P="${1:-http://127.0.0.1:8080}/api/v1/projects/route-example"
call() { curl --silent --show-error --fail-with-body "$@"; }

call -X PUT "$P"
echo
call -T "$(dirname "$0")/hills.asc" "$P/dems/hills?crs=EPSG:4326"
echo
job=$(call -o /dev/null -D - "$P/processes/route/execution" \
  -d '{"inputs": {"from": [-39.055, -5.025], "to": [-39.005, -5.02], "flowLps": 60}}' | tr -d '\r' | sed -n 's/^[Ll]ocation: //p')
call "$job?wait=60"
echo
call -o "${2:-plan.geojson}" "$job/results/plan.geojson"
call "$job/results/costs.csv"
