#!/bin/sh
# Guards a nightly load by its row count: exits with 3 if FILE has far fewer rows than is usual for that weekday.
# Usage: nightly-load.sh DATE FILE STATE && load FILE
# To start with a history, run the last command once on a file of earlier dates and counts.
set -eu
rows=$(($(wc -l < "$2") - 1))

# A date that the state has seen is not learned again, so the job is safe to run twice.
printf 'date,rows\n%s,%s\n' "$1" "$rows" |
  "${MIXSIFT:-mixsift}" incidents - --time date --columns rows --direction down --min-change 10% \
    --state "$3" --exit-code --format ndjson
