#!/bin/sh
# Evens out the pressure in the 34 houses of Colina Verde. The figures are from Silva et al. (2016); see docs/villages.md.
# Usage: api/pressure-equity.sh [SERVER] [PLAN_FILE]
set -eu
P="${1:-http://127.0.0.1:8080}/api/v1/projects/pressure-equity-example"
. "$(dirname "$0")/common.sh"

upload colina-verde houses
# The cheapest parts that keep the whole village within the paper's spread, allowing for the tubes' entry and exit losses.
solve pressure-equity '{"tank": {"groundM": 211.9, "waterDepthM": 11, "diameterM": 2.2}, "manifolds": 2, "perCapitaLpd": 57,
  "spreadOver": "village", "maxSpreadM": 3.44, "rules": {"restrictorLossCoefficient": 1.5}}'
call -o "${2:-plan.geojson}" "$job/results/plan.geojson"
call "$job/results/houses.csv"
