# Sourced by the launchers beside it, which set $root first.

# launch MODULE ARTIFACT MAIN_CLASS [ARG]...: builds the module if it is missing or stale, then runs it.
launch() {
    module=$1 jar=$root/$1/target/$2.jar main=$3
    shift 3
    if is_stale; then
        echo "${0##*/}: building $module" >&2
        (cd "$root" && mvn -B -q -Dquick -Dmaven.test.skip -pl "$module" -am package) </dev/null >&2 || exit 2
    fi
    exec java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp "$jar:$root/$module/target/lib/*" "$main" "$@"
}

is_stale() {
    [ -f "$jar" ] || return 0
    set -- pom.xml grammar/src/main reference-impl/src/main
    [ "$module" = reference-impl ] || set -- "$@" features/src/main reports/src/main conformance/src/main features/catalog
    [ -n "$(cd "$root" && find "$@" -newer "$jar" 2>/dev/null)" ]
}
