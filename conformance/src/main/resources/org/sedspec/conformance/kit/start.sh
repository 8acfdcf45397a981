# ---- The sed, and the start of the run.

# Some shells know [!...] in an expansion, but not in a case.
is_identifier() {
    [ "${1#*[!A-Za-z0-9_]}" = "$1" ] && [ "${1#[A-Za-z_]}" != "$1" ]
}

# The sed gets only the variables that it would get from sedspec itself.
clear_environment() {
    for name in $(export -p | while read -r line; do line=${line%%=*}; echo "${line##* }"; done); do
        case $name in PATH | PWD | TMPDIR) continue ;; esac
        is_identifier "$name" && ! is_passed_on "$name" && said=$(unset "$name" 2>&1) && unset "$name"
    done
    export LC_ALL=C
}

# Trials run in other directories, so a word that names a file, whole or after an equals sign, is made absolute.
make_absolute() {
    absolute=$1
    case $1 in
    '' | /* | *=/*) return ;;
    */*) ;;
    *) exists "$1" && return ;;
    esac
    if [ -e "./$1" ]; then
        absolute=$PWD/${1#./}
    else
        case $1 in *=*/*) [ -e "./${1#*=}" ] && absolute=${1%%=*}=$PWD/${1#*=} ;; esac
    fi
}

# define NAME WORD...: makes run_NAME, which becomes that command. Word N stays in the variable NAME_N.
define() {
    name=$1 count=0 words= become="exec $guard"
    shift
    case $1 in *=*) is_identifier "${1%%=*}" && set -- env "$@" ;; esac
    for word; do
        count=$((count + 1))
        make_absolute "$word"
        [ "$count" = 1 ] && find_program "$word"
        eval "${name}_$count=\$absolute"
        words="$words \"\$${name}_$count\""
    done
    eval "run_$name() { $become $words \"\$@\"; }; ${name}_words=\$words ${name}_count=$count"
}

find_program() {
    case $1 in
    */*)
        [ -f "$absolute" ] || stop "cannot start $1: no such file"
        [ -x "$absolute" ] || stop "cannot start $1: it is not executable"
        ;;
    *)
        absolute=$(command -v "$1")
        case $absolute in
        '') stop "cannot start $1: not found on PATH" ;;
        /*) ;;
        */*) absolute=$PWD/$absolute ;;
        *) case $(type "$1") in *function* | *builtin*) become= ;; esac ;;
        esac
        ;;
    esac
}

# psed is s2p when it is called by that name. A link takes the place of the last word that is a file.
define_translator() {
    [ -n "$s2p_count" ] && return
    count=$sed_count
    while eval "word=\$sed_$count" && [ "$count" -gt 1 ]; do
        case $word in
        /*) [ -f "$word" ] && break ;;
        *psed*) exists "$word" && word=$(command -v "$word") && break ;;
        esac
        count=$((count - 1))
    done
    ln -s "$word" "$top/s2p" && eval "run_s2p() { sed_$count=\$top/s2p; run_sed \"\$@\"; }"
}

run_perl() {
    exec $guard perl ../program.pl "$@"
}

# The first half of a call that runs what s2p has printed. If that fails, the record has its answer instead.
translate() {
    : | (translation) >"$home/program.pl" 2>"$home/s2p-errors" && return
    status=$?
    : >"$home/untranslated"
    cat <"$home/program.pl"
    cat <"$home/s2p-errors" >&2
    exit "$status"
}

note() {
    echo "$1"
    raw "$2" | dump
}

describe() {
    echo "@encoding $encoding"
    echo "@catalog $catalog"
    name_profile
    echo "@chosen $chosen"
    note @system "$(uname -sm || raw unknown)"
    note @locale "$utf8"
    for word; do
        note @typed "$word"
    done
    eval "set -- $sed_words"
    for word; do
        note @word "$word"
    done
    echo @sample
    sample_long | dump
}

prepare() {
    top= watchdog= running= guard= has=' plain-script ' utf8= inspect= s2p_count=
    part=0 batch=0 homes_left=0 runaways=0 entries=0 age=0
    borrow_tools
    make_directory
    trap 'leave 2' HUP INT TERM PIPE 2>>"$junk"
    ulimit -c 0 2>>"$junk"
    choose_tools
    begin_watch 2>>"$junk"
}

begin() {
    [ $# -gt 0 ] || { echo 'usage: sh kit.sh SED [ARG]... >record.txt' >&2; leave 2; }
    define sed "$@"
    name_translator
    basics_work 2>>"$junk" || stop "this shell's pipes, redirections or statuses cannot be relied on"
    relax_flood_limit 2>>"$junk"
    probe_all $needs 2>>"$junk"
    begin_part
    describe "$@" >>"$top/part" 2>>"$junk"
}
