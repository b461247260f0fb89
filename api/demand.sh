#!/bin/sh
# Projects the census counts of six invented towns to 2050, and gives their design flows.
# Usage: api/demand.sh [SERVER] [PLAN_FILE]
set -eu
P="${1:-http://127.0.0.1:8080}/api/v1/projects/demand-example"
. "$(dirname "$0")/common.sh"

upload valley towns
solve demand '{"horizonYear": 2050}'
call -o "${2:-plan.geojson}" "$job/results/plan.geojson"
call "$job/results/demand.csv"
