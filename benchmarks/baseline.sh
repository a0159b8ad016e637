#!/usr/bin/env bash
# Regenerates results/, or only the parts that are named: full libraries claims audit asv.
# It needs `pip install -e ".[bench,peers]"`, Valgrind, the libraries to audit, and an idle machine.
# asv records the tuned solvers at the commits in $COMMITS, by default the last two.
set -euo pipefail
cd "$(dirname "$0")/.."

# Each part is made aside, so that a failure leaves the old one in place.
fresh=$(mktemp -d)
trap 'rm -rf "$fresh"' EXIT
parts=(full libraries claims audit asv)
for part in "${@:-${parts[@]}}"; do
    case $part in
    full) tightcut run full --strict --out "$fresh/full" ;;
    libraries) tightcut run libraries --timeout 5 --out "$fresh/libraries" || [ $? = 1 ] ;;
    claims) (cd "$fresh" && tightcut claims --out claims) ;;
    audit)
        mkdir "$fresh/audit" && cp -r results/audit/reviews "$fresh/audit"
        (cd "$fresh" && tightcut audit --out audit) || [ $? = 1 ] # 1: it has found faults
        ;;
    asv)
        for commit in ${COMMITS:-HEAD~ HEAD}; do git rev-parse "$commit"; done >"$fresh/commits"
        asv machine --yes >/dev/null
        asv run --bench __tuned__ "HASHFILE:$fresh/commits"
        continue
        ;;
    *) echo "no such part: $part; choose from ${parts[*]}" >&2 && exit 2 ;;
    esac
    rm -rf "results/$part"
    mv "$fresh/$part" "results/"
done
