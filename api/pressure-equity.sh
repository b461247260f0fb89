#!/bin/sh
# Evens out the pressure in the 34 houses of Colina Verde. The figures are from Silva et al. (2016); see docs/villages.md.
# Usage: api/pressure-equity.sh [SERVER] [PLAN_FILE]
set -eu
P="${1:-http://127.0.0.1:8080}/api/v1/projects/pressure-equity-example"
. "$(dirname "$0")/common.sh"

upload colina-verde houses
solve pressure-equity '{"tank": {"groundM": 211.9, "waterDepthM": 11, "diameterM": 2.2}, "manifolds": 2, "perCapitaLpd": 57}'
call -o "${2:-plan.geojson}" "$job/results/plan.geojson"
call "$job/results/houses.csv"
