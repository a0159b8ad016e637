#!/usr/bin/env bash
# Regenerates results/: the full campaign, the claims, and asv for the given commits
# (default: the last three). It needs `pip install -e ".[bench,peers]"` and an idle machine.
set -euo pipefail
cd "$(dirname "$0")/.."

# The campaign runs aside, so that a failure leaves the old baseline in place.
fresh=$(mktemp -d)
trap 'rm -rf "$fresh"' EXIT
tightcut run full --out "$fresh/full"
(cd "$fresh" && tightcut claims --out claims)
mkdir -p results
rm -rf results/full results/claims
mv "$fresh/full" "$fresh/claims" results/

if [ $# -eq 0 ]; then
    git rev-list --max-count=3 HEAD
else
    git rev-parse "$@"
fi >"$fresh/commits"
asv machine --yes >/dev/null
asv run "HASHFILE:$fresh/commits"
