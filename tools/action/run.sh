#!/bin/sh
# The logic of the GitHub Action: turns its inputs into a sedspec run, and the result into a job summary and outputs.
# With the dialect input, it first puts the reference sed on PATH.
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
out=${INPUT_OUT:-sedspec-report}

if [ -n "${INPUT_LINT:-}" ]; then
    exec sh "$root/tools/action/lint.sh"
fi

# The two inputs that are shell text are read one by one, since a YAML block ends in a newline.
# Where sh is bash, as on a Mac, it goes on after a syntax error in eval.
judge() {
    eval "set -- ${INPUT_OPTIONS:-}" || exit 2
    set -- --profile "${INPUT_PROFILE:-posix-2017}" --level "${INPUT_LEVEL:-required}" ${1+"$@"} --out "$out"
    [ -z "${INPUT_BASELINE:-}" ] || set -- "$@" --baseline "$INPUT_BASELINE"
    [ -z "${INPUT_SHARD:-}" ] || set -- "$@" --shard "$INPUT_SHARD"
    eval "set -- \"\$@\" -- ${INPUT_SED:-}" || exit 2
    "$root/bin/sedspec" run "$@"
}

# An --out among the options has the last word, as it would on a command line.
chosen_out() {
    eval "set -- ${INPUT_OPTIONS:-}"
    previous=
    for word; do
        case $previous:$word in --out:*) out=$word ;; *:--out=*) out=${word#--out=} ;; esac
        previous=$word
    done
    printf %s "$out"
}

# A word in single quotes, for a shell to read.
quoted() {
    printf "'%s'" "$(printf '%s\n' "$1" | sed "s/'/'\\\\''/g")"
}

# Puts refsed on the PATH of later steps as sed. Its first run refuses an unknown dialect, and builds it now: Maven's
# own launcher calls sed. It keeps this step's Java, whichever one a later step sets up.
put_on_path() {
    "$root/bin/refsed" --dialect "$1" '' </dev/null || return
    directory=$(mktemp -d "${RUNNER_TEMP:-${TMPDIR:-/tmp}}/sedspec.XXXXXX") || return
    printf '#!/bin/sh\n%sexec %s --dialect %s "$@"\n' "${JAVA_HOME:+JAVA_HOME=$(quoted "$JAVA_HOME") }" \
        "$(quoted "$root/bin/refsed")" "$(quoted "$1")" >"$directory/sed" &&
        chmod 755 "$directory" "$directory/sed" &&
        printf '%s\n' "$directory" >>"${GITHUB_PATH:?the dialect input needs GITHUB_PATH}"
}

if [ -n "${INPUT_DIALECT:-}" ]; then
    status=0
    put_on_path "$INPUT_DIALECT" || status=2
    if [ "$status" -ne 0 ] || [ -z "${INPUT_SED:-}" ]; then
        printf 'status=%s\n' "$status" >>"${GITHUB_OUTPUT:-/dev/null}"
        exit "$status"
    fi
fi

chosen=$(chosen_out 2>/dev/null) && out=$chosen
# Whatever becomes of this run, an earlier one's reports must not be shown or uploaded as its own.
for report in summary.md index.html results.json junit.xml badge.svg; do
    rm -f -- "$out/$report"
done

# What a sed prints must not be taken for a workflow command.
token=sedspec-$(od -An -N8 -tx1 /dev/urandom | tr -d ' \n')
echo "::stop-commands::$token"
(judge) 2>&1
status=$?
echo "::$token::"

if [ "$status" -le 1 ] && [ -f "$out/summary.md" ]; then
    cat -- "$out/summary.md"
else
    status=2
    echo "sedspec gave no verdict; the log of this step says why."
fi >>"${GITHUB_STEP_SUMMARY:-/dev/null}"
printf 'status=%s\nreport=%s\n' "$status" "$out" >>"${GITHUB_OUTPUT:-/dev/null}"
exit "$status"
