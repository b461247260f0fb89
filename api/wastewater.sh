#!/bin/sh
# Chooses where six invented towns treat their sewage.
# Usage: api/wastewater.sh [SERVER] [PLAN_FILE]
set -eu
P="${1:-http://127.0.0.1:8080}/api/v1/projects/wastewater-example"
. "$(dirname "$0")/common.sh"

upload valley towns plants links
solve wastewater '{"horizonYear": 2050}'
call -o "${2:-plan.geojson}" "$job/results/plan.geojson"
call "$job/results/costs.csv"
