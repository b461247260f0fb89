#!/bin/sh
# Supplies the 18 towns of Banabuiú from two reservoirs. The figures are from Oliveira (2023); see docs/networks.md.
# Usage: api/network.sh [SERVER] [PLAN_FILE]
set -eu
P="${1:-http://127.0.0.1:8080}/api/v1/projects/network-example"
. "$(dirname "$0")/common.sh"

upload banabuiu towns sources links
solve network '{"sizing": "bresse", "tradeOff": true}'
call -o "${2:-plan.geojson}" "$job/results/plan.geojson"
call "$job/results/costs.csv"
