#!/bin/sh
# The GitHub Action with its input lint: annotates each error, and leaves the same errors as SARIF for code scanning.
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
out=${INPUT_OUT:-sedspec-report}

lint() {
    format=$1
    eval "set -- ${INPUT_OPTIONS:-}"
    eval "set -- \${1+\"\$@\"} $(printf %s "$INPUT_LINT" | tr '\n' ' ')"
    [ -z "${INPUT_FOR:-}" ] || set -- --for "$INPUT_FOR" "$@"
    "$root/bin/sedspec" lint --format "$format" "$@"
}

rm -f -- "$out/lint.sarif"
(lint github)
status=$?
if [ "$status" -le 1 ]; then
    mkdir -p -- "$out" && (lint sarif) >"$out/lint.sarif"
    [ -s "$out/lint.sarif" ] || status=2
else
    status=2
fi
printf 'status=%s\nreport=%s\n' "$status" "$out" >>"${GITHUB_OUTPUT:-/dev/null}"
exit "$status"
