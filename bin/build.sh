# shellcheck shell=sh
# shellcheck disable=SC2154 # launch.sh sets the variables.
#
# Keeps a checkout's jars up to date. Sourced by launch.sh; an installed archive does not need it.

build_if_stale() {
    sedspec_lock=$sedspec_root/target/build.lock
    # While a build is under way, a jar may be new but half written.
    if [ -L "$sedspec_lock" ] || is_stale; then
        (build_alone) </dev/null >&2 || exit 2
    fi
}

# Only the site needs it.
build_playground_if_stale() {
    set -- "$sedspec_module" "$sedspec_jar"
    sedspec_module=tools/playground sedspec_jar=$sedspec_engine
    build_if_stale
    sedspec_module=$1 sedspec_jar=$2
}

# A directory's time changes when a file in it is removed, so removals count too.
is_stale() {
    [ -f "$sedspec_jar" ] || return 0
    [ "$sedspec_module" != reference-impl ] || [ -d "$sedspec_home/lib" ] || return 0
    # A build without npm has no shell parser.
    if [ "$sedspec_module" = tools/cli ] && [ -f "$sedspec_root/tools/scan/target/no-npm" ] && command -v npm >/dev/null; then
        return 0
    fi
    set -- grammar interpreter features portability reference-impl
    [ "$sedspec_module" = reference-impl ] || set -- "$@" reports conformance tools/fuzzer tools/lint tools/scan \
        tools/repository tools/replay tools/cli
    [ "$sedspec_module" != tools/playground ] || set -- grammar interpreter features portability reference-impl tools/lint tools/playground
    for sedspec_part; do
        shift
        set -- "$@" "$sedspec_root/$sedspec_part/pom.xml" "$sedspec_root/$sedspec_part/src/main"
    done
    # Every launcher needs the catalog: the build makes the tables of levels from it.
    set -- "$@" "$sedspec_root/features/catalog"
    if [ "$sedspec_module" = tools/cli ]; then
        set -- "$@" "$sedspec_root/features/texts" "$sedspec_root/features/editions" \
            "$sedspec_root/reports/published/results"
    fi
    [ -n "$(tool find "$sedspec_root/pom.xml" "$@" -newer "$sedspec_jar" 2>/dev/null)" ]
}

# Of several launchers that start together, one builds and the others wait for it.
build_alone() {
    take_lock
    trap 'tool rm -f "$sedspec_lock"' EXIT
    trap 'exit 2' HUP INT TERM
    is_stale || return 0
    sedspec_maven=$(command -v mvn) ||
        fail "$sedspec_module has to be built, which needs Maven: put mvn on PATH"
    check_java_version
    printf '%s: building %s; the first time, Maven downloads its libraries\n' "${0##*/}" "$sedspec_module"
    cd "$sedspec_root" || exit 2
    "$sedspec_maven" -B -q -Dquick -Dmaven.test.skip -pl "$sedspec_module" -am package && return
    # A build can fail after it has written the jar, which must not pass for a good one.
    tool rm -f "$sedspec_jar"
    fail "the build failed; Maven's messages are above"
}

# The lock is a symbolic link to its holder's process id: making one is atomic, and a dead holder can be told.
take_lock() {
    { tool mkdir -p "$sedspec_root/target" && [ -w "$sedspec_root/target" ]; } 2>/dev/null ||
        fail "$sedspec_module has to be built, but $sedspec_root cannot be written"
    until tool ln -s "$$" "$sedspec_lock" 2>/dev/null; do
        if sedspec_holder=$(tool readlink "$sedspec_lock"); then
            if is_running "$sedspec_holder"; then
                tool sleep 1
            elif [ "$(tool readlink "$sedspec_lock")" = "$sedspec_holder" ]; then
                tool rm -f "$sedspec_lock" || fail "cannot remove $sedspec_lock"
            fi
        else
            lock_can_be_made || fail "cannot create $sedspec_lock"
        fi
    done
}

# Others may take and release the lock between any two looks at it, so a link of our own has to tell.
lock_can_be_made() {
    [ ! -f "$sedspec_lock" ] && tool ln -sf "$$" "$sedspec_lock.$$" 2>/dev/null && tool rm -f "$sedspec_lock.$$"
}

# Another user's process takes no signal from us.
# In a new container, this very process may have the id of the one that left the lock.
is_running() {
    [ "$1" != "$$" ] && { kill -0 "$1" 2>/dev/null || [ -d "/proc/$1" ] || tool ps -p "$1" >/dev/null 2>&1; }
}
