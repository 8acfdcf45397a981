#!/bin/sh
# The logic of the GitHub Action: turns its inputs into a sedspec run, and the result into a job summary and outputs.
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
out=${INPUT_OUT:-sedspec-report}

# The two inputs that are shell text are read one by one, since a YAML block ends in a newline.
eval "set -- ${INPUT_OPTIONS:-}"
set -- --profile "${INPUT_PROFILE:-posix-2017}" --level "${INPUT_LEVEL:-required}" --out "$out" "$@"
[ -z "${INPUT_BASELINE:-}" ] || set -- "$@" --baseline "$INPUT_BASELINE"
[ -z "${INPUT_SHARD:-}" ] || set -- "$@" --shard "$INPUT_SHARD"
eval "set -- \"\$@\" -- ${INPUT_SED:-}"

# What a sed prints must not be taken for a workflow command.
token=sedspec-$(od -An -N8 -tx1 /dev/urandom | tr -d ' \n')
echo "::stop-commands::$token"
"$root/bin/sedspec" run "$@" 2>&1
status=$?
echo "::$token::"

# With no verdict, any summary in the directory is an earlier run's.
if [ "$status" -le 1 ]; then
    cat "$out/summary.md"
else
    echo "sedspec gave no verdict; the log of this step says why."
fi >>"${GITHUB_STEP_SUMMARY:-/dev/null}"
printf 'status=%s\nreport=%s\n' "$status" "$out" >>"${GITHUB_OUTPUT:-/dev/null}"
exit "$status"
