#!/bin/sh
# compile.sh TARGET JAVA CLASS_PATH: installs the shell parser with npm, and compiles it to a class in TARGET/classes.
set -eu
here=${0%/*} work=$1/shell-parser classes=$1/classes
rm -f "$1/no-npm"

if [ ! -f "$work/done" ] || [ -n "$(find "$here" -newer "$work/done")" ]; then
    if ! command -v npm >/dev/null; then
        echo "There is no npm, so this build cannot read shell scripts. All but the lint's paths and --for will work." >&2
        : >"$1/no-npm"
        exit 0
    fi
    rm -rf "$work"
    mkdir -p "$work/classes/META-INF"
    cp "$here/package.json" "$here/package-lock.json" "$here/bundle.js" "$work"
    (cd "$work" && npm ci --loglevel=error --ignore-scripts --no-audit --no-fund >/dev/null && node bundle.js unbash.js)
    "$2" -cp "$3" org.mozilla.javascript.tools.jsc.Main -version 200 -opt 9 -nosource \
        -package org.sedspec.scan.shell -o Unbash -d "$work/classes" "$work/unbash.js"
    # The compiler exits with 0 whatever happens.
    [ -f "$work/classes/org/sedspec/scan/shell/Unbash.class" ]
    cp "$work/node_modules/unbash/LICENSE" "$work/classes/META-INF/LICENSE-unbash"
    : >"$work/done"
fi
cp -R "$work/classes/." "$classes"
