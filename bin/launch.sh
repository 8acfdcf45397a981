# shellcheck shell=sh
# shellcheck disable=SC3013 # POSIX has test -nt since 2024, and shells have had it for decades.
# shellcheck disable=SC2154 # The launcher sets sedspec_bin.
#
# Starts the JVM for the launchers beside it, which set $sedspec_bin to this directory first.
# Variables start with sedspec_, so that none of the caller's is overwritten. Nothing here may run sed: on the
# caller's PATH that can be a broken one, or refsed itself.

# launch_reference NAME [ARG]...: runs the reference sed as if it had been called NAME.
launch_reference() {
    sedspec_name=$1
    shift
    # The JVM would announce these on standard error.
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    # With this and the small reservations below, refsed can run under a limit on address space.
    export MALLOC_ARENA_MAX=1
    sedspec_options="-Xms16m -Xmn8m -Xss8m -XX:CompressedClassSpaceSize=32m -XX:ReservedCodeCacheSize=32m"
    # Signals act as on any other sed. With less inlining, the hot loops are compiled before a short run is over.
    sedspec_options="$sedspec_options -Xrs -XX:+DisableAttachMechanism -XX:InlineSmallCode=500 -XX:FreqInlineSize=60"
    sedspec_options="$sedspec_options ${REFSED_JAVA_OPTIONS-}"
    sedspec_users_options=${REFSED_JAVA_OPTIONS-}
    sedspec_locale=${LC_ALL-}
    keep_exact_bytes "$@"
    sedspec_archive=startup
    prepare reference-impl sedspec-reference org.sedspec.reference.cli.RefsedMain
    # The JVM cannot tell whether SIGPIPE came ignored. A shell can: it may not trap a signal that did.
    sedspec_pipe=ignored
    trap sedspec_pipe=default PIPE
    kill -s PIPE $$
    trap - PIPE
    start "-Dsedspec.SIGPIPE=$sedspec_pipe" \
        "-Dsedspec.name=$sedspec_name" "-Dsedspec.LC_ALL=$sedspec_locale" "$sedspec_main" "$@"
}

# launch_suite [ARG]...: runs the sedspec command.
launch_suite() {
    # A run is too short to repay much compiling, and the cores are better left to the seds.
    sedspec_options="-XX:TieredStopAtLevel=1 -XX:C1MaxInlineLevel=1 -XX:CICompilerCount=1"
    # On a Mac the JVM would take the language of its numbers from the system's settings, whatever LC_ALL is.
    sedspec_options="$sedspec_options -Duser.language=en"
    sedspec_options="$sedspec_options -XX:-UseDynamicNumberOfCompilerThreads -Xss8m ${SEDSPEC_JAVA_OPTIONS-}"
    sedspec_users_options=${JAVA_TOOL_OPTIONS:+$JAVA_TOOL_OPTIONS }${JDK_JAVA_OPTIONS:+$JDK_JAVA_OPTIONS }
    sedspec_users_options=$sedspec_users_options${_JAVA_OPTIONS:+$_JAVA_OPTIONS }${SEDSPEC_JAVA_OPTIONS-}
    keep_exact_bytes "$@"
    # The lint loads other classes than a run does, and its shell parser has methods too long to be compiled unasked.
    sedspec_archive=startup
    [ "${1-}" != lint ] || sedspec_archive=startup-lint sedspec_options="-XX:-DontCompileHugeMethods $sedspec_options"
    prepare tools/cli sedspec-cli org.sedspec.cli.Sedspec
    sedspec_engine=$sedspec_root/lib/playground/engine.js
    if [ -f "$sedspec_root/pom.xml" ]; then
        sedspec_engine=$sedspec_root/tools/playground/target/engine.js
        [ "${1-}" != spec ] || build_playground_if_stale
    fi
    sedspec_stdout=false sedspec_stderr=false
    [ ! -t 1 ] || sedspec_stdout=true
    [ ! -t 2 ] || sedspec_stderr=true
    start "-Dsedspec.home=$sedspec_root" "-Dsedspec.engine=$sedspec_engine" "-Djava.io.tmpdir=${TMPDIR:-/tmp}" \
        "-Dsedspec.stdoutIsTerminal=$sedspec_stdout" "-Dsedspec.stderrIsTerminal=$sedspec_stderr" "$sedspec_main" "$@"
}

# prepare MODULE ARTIFACT MAIN_CLASS: finds Java and the module's jars, and brings them up to date.
prepare() {
    sedspec_module=$1 sedspec_main=$3
    [ "${OS-}" != Windows_NT ] || fail "on Windows, run it inside WSL: it needs POSIX processes and files"
    keep_descriptors_apart
    use_utf8_locale
    sedspec_root=$(CDPATH='' cd -P -- "$sedspec_bin/.." && pwd -P) || fail "cannot enter $sedspec_bin/.."
    case $sedspec_root in *:*) fail "Java cannot run from a path with a colon in it: $sedspec_root" ;; esac
    find_java
    if [ -f "$sedspec_root/pom.xml" ]; then
        sedspec_home=$sedspec_root/$1/target
        sedspec_jar=$sedspec_home/$2.jar
        sedspec_libraries=$sedspec_home/lib
        # shellcheck source=bin/build.sh
        . "$sedspec_root/bin/build.sh"
        build_if_stale
    else
        sedspec_home=$sedspec_root/lib/${1##*/}
        sedspec_jar=$sedspec_home/$2.jar
        sedspec_libraries=$sedspec_home
        [ -f "$sedspec_jar" ] || fail "the installation is incomplete: there is no $sedspec_jar"
    fi
    # The inode tells one JDK from another that has taken its path, whatever their dates.
    sedspec_identity="$(tool ls -iL "$sedspec_java" 2>/dev/null) $sedspec_jar"
    if ! archive_is_current && [ -w "$sedspec_home" ]; then
        check_java_starts
        (write_archive) </dev/null >/dev/null 2>&1
    elif start_is_in_doubt; then
        check_java_starts
    fi
}

# A current archive shows that this JVM has run these jars, but not that it will with other options or less memory.
# shellcheck disable=SC3045 # POSIX has ulimit -v since 2024.
start_is_in_doubt() {
    [ -z "$sedspec_users_options" ] || return 0
    [ "$sedspec_module" = tools/cli ] && { ! archive_is_current || [ "$(ulimit -v 2>/dev/null)" != unlimited ]; }
}

# A JVM that cannot start exits with 1, which would read as a verdict. If it dies, the shell's remark is left out.
check_java_starts() {
    { sedspec_said=$(become_java --dry-run "$sedspec_main" </dev/null 2>&1); } 2>/dev/null && return
    check_java_version
    fail "Java cannot start: $sedspec_said"
}

# start [JVM_OPTION]... MAIN_CLASS [ARG]...: becomes the JVM.
start() {
    if [ -s "$sedspec_home/$sedspec_archive.jsa" ] && archive_is_current; then
        set -- "-XX:SharedArchiveFile=$sedspec_home/$sedspec_archive.jsa" "$@"
    fi
    [ -z "$sedspec_bytes" ] || set -- "-Dsedspec.commandLine=$sedspec_bytes" "$@"
    become_java "$@"
}

# The jars go on the boot class path. It is quicker to load from, and Java 17 archives no class from an ordinary class
# path that has a space in it.
become_java() {
    sedspec_jars=$sedspec_jar
    # The suite's jar holds its libraries.
    [ "$sedspec_module" = tools/cli ] || for sedspec_library in "$sedspec_libraries"/*.jar; do
        [ "$sedspec_library" = "$sedspec_jar" ] || sedspec_jars=$sedspec_jars:$sedspec_library
    done
    # The JVM refuses to start with two garbage collectors.
    case $sedspec_users_options in *-XX:+Use*GC | *-XX:+Use*GC[!A-Za-z]*) ;; *) set -- -XX:+UseSerialGC "$@" ;; esac
    set -f
    # shellcheck disable=SC2086 # The options are a list of words.
    exec "$sedspec_java" -XX:-UsePerfData -Xshare:auto -Xlog:disable -XX:-PrintWarnings \
        -XX:+DisplayVMOutputToStderr -XX:+ErrorFileToStderr $sedspec_options \
        "-Xbootclasspath/a:$sedspec_jars" -cp "$sedspec_jar" "$@"
}

find_java() {
    if [ -n "${JAVA_HOME-}" ]; then
        sedspec_java=$JAVA_HOME/bin/java
        [ -x "$sedspec_java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java"
    else
        sedspec_java=$(command -v java) || fail "Java 17 or later is needed: put java on PATH, or set JAVA_HOME"
        # Every Mac has this java, with or without a JDK. It only starts the one that java_home names.
        if [ "$sedspec_java" = /usr/bin/java ] && [ -x /usr/libexec/java_home ]; then
            sedspec_java=$(/usr/libexec/java_home 2>/dev/null)/bin/java ||
                fail "Java 17 or later is needed: install a JDK, or set JAVA_HOME"
        fi
    fi
}

# In any other locale the JVM cannot open a path with non-ASCII bytes, not even its own class path.
# The usual places are tried first, which saves a process. musl has no locale command, and C.UTF-8 built in.
use_utf8_locale() {
    sedspec_utf8=C.UTF-8
    if ! [ -f /usr/lib/locale/C.utf8/LC_CTYPE ] && ! [ -f /usr/share/locale/C.UTF-8/LC_CTYPE ]; then
        for sedspec_installed in $(tool locale -a 2>/dev/null); do
            case $sedspec_installed in
            C.UTF-8 | C.utf8) sedspec_utf8=C.UTF-8 && break ;;
            en_US.UTF-8 | en_US.utf8) sedspec_utf8=en_US.UTF-8 ;;
            *.UTF-8 | *.utf8) [ "$sedspec_utf8" != C.UTF-8 ] || sedspec_utf8=$sedspec_installed ;;
            esac
        done
    fi
    { export LC_ALL="$sedspec_utf8"; } 2>/dev/null
}

# It costs a start of the JVM, so it is done only before work that is slow anyway. The option is new in 17.
check_java_version() {
    { sedspec_reason=$("$sedspec_java" -XX:-UsePerfData -Xlog:async -version </dev/null 2>&1); } 2>/dev/null && return
    case $sedspec_reason in *"Picked up"*) fail "Java cannot start: $sedspec_reason" ;; esac
    fail "Java 17 or later is needed, but $sedspec_java is older or cannot start${sedspec_reason:+: $sedspec_reason}"
}

# A class-data archive shortens the start-up time. It suits only one JVM and one set of jars in one place,
# which startup.key names.
archive_is_current() {
    [ -r "$sedspec_home/$sedspec_archive.key" ] && IFS= read -r sedspec_key <"$sedspec_home/$sedspec_archive.key" &&
        [ "$sedspec_key" = "$sedspec_identity" ] &&
        ! [ "$sedspec_jar" -nt "$sedspec_home/$sedspec_archive.key" ] && ! [ "$sedspec_java" -nt "$sedspec_home/$sedspec_archive.key" ]
}

# Records the classes of a typical run. If that fails the key is still written, so that it is not tried each time.
write_archive() {
    sedspec_scratch=$sedspec_home/startup.$$
    trap 'tool rm -rf "$sedspec_scratch"' EXIT
    trap exit HUP INT TERM
    tool mkdir -p "$sedspec_scratch" || return
    if [ "$sedspec_archive" = startup-lint ]; then
        sedspec_main=org.sedspec.cli.LintArchiveRun
        set -- "$sedspec_scratch"
    elif [ "$sedspec_module" = tools/cli ]; then
        # With refsed as the subject, its archive is written too, before a real run could time out waiting for it.
        # The -n makes it fail scenarios, as a real sed does.
        set -- run --profile posix-2024 --shard 1/200 --jobs 1 --timeout 60 --out "$sedspec_scratch/report" \
            -- "$sedspec_root/bin/refsed" -n
    else
        sedspec_main=org.sedspec.reference.cli.ArchiveRun
        set -- -e '# Common constructs' -e '1,/^[[:alpha:]]\{2\}.$/!{ h; G; }' -e '$!N;y/a/b/;P;=;l' \
            -e ':a' -e 's/\([^b-d]*\)\(x\)\2/&\1/g;s/\(.\)*e/\1/2p;s/z/x/;ta' -e "\$a\\" -e 'text' "$sedspec_bin/refsed"
    fi
    (become_java "-XX:ArchiveClassesAtExit=$sedspec_scratch/jsa" "-Dsedspec.home=$sedspec_root" "$sedspec_main" "$@")
    tool mv -f "$sedspec_scratch/jsa" "$sedspec_home/$sedspec_archive.jsa" || tool rm -f "$sedspec_home/$sedspec_archive.jsa"
    printf '%s\n' "$sedspec_identity" >"$sedspec_scratch/key" &&
        tool mv -f "$sedspec_scratch/key" "$sedspec_home/$sedspec_archive.key"
}

# The JVM would open its own files on a closed standard descriptor, and refsed would take one of them for its input.
# Opened the wrong way round, the descriptor is taken and still fails as a closed one does.
keep_descriptors_apart() {
    { true 3<&0; } 2>/dev/null || exec 0>/dev/null
    { true 3>&1; } 2>/dev/null || exec 1</dev/null
}

# keep_exact_bytes [ARG]...: the JVM's decoding can lose bytes of the working directory's name and of the arguments.
# It finds them again in /proc. Where there is none, it is given them in hex.
keep_exact_bytes() {
    sedspec_bytes=
    has_proc && return
    export LC_ALL=C
    case $PWD$* in *[![:print:][:space:]]*)
        sedspec_bytes=$(printf '%s\000' "$PWD" "$@" | tool od -An -v -tx1 | tool tr -d ' \t\n')
        ;;
    esac
}

has_proc() {
    [ -r /proc/self/cmdline ]
}

# tool COMMAND [ARG]...: runs a standard utility, even if the caller's PATH has none.
tool() {
    if command -v "$1" >/dev/null; then "$@"; else command -p "$@"; fi
}

fail() {
    printf '%s: %s\n' "${0##*/}" "$1" >&2
    exit 2
}
