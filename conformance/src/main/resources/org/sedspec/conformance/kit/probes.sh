# ---- What this system has. A scenario that needs what it lacks is skipped.

# Runs the functions of a trial as a real one would be run.
dry_run() {
    enter_home || return
    "$1"
    [ ! -e "$home/unable" ]
}

# Pipes, redirections, statuses, variables and the listing of a directory. Nothing can be judged without them.
basics_work() {
    input() { sample_ascii; }
    call() { variable PROBE 'a b'; is ascii && sample_ascii >.made; sample_ascii; put e >&2; put f >&2; exit 42; }
    dry_run from_pipe && [ "$status" = 42 ] && [ -z "$PROBE" ] &&
        is ascii <"$home/out" && is ascii <.made && [ "$(dump <"$home/err")" = "$(put ef | dump)" ] &&
        [ "$(list '')" = "$(echo @file .made; dump <.made)" ] || return
    call() { :; }
    dry_run from_pipe && [ "$status" = 0 ] && [ ! -s "$home/out" ] && [ -z "$(list '')" ]
}

passes_word() {
    "word_$1" raw | is "$1"
}

keeps_name() {
    enter_home && "word_$1" make_empty && raw * | is "$1"
}

# A file system may refuse the name. With the special built-in ":" that would end the shell.
make_empty() {
    true >"$1"
}

# A program that reads moves the offset for the next reader, and one that does not read leaves it.
shares_input() {
    input() { put 'a\nb\n'; }
    call() { skip_lines 1; }
    dry_run "$1" && [ "$(cat <"$home/unread")" = "$(put 'b\n' | dump)" ] || return
    call() { skip_lines 1; dump; }
    dry_run "$1" && [ "$(cat <"$home/out")" = "$(put 'b\n' | dump)" ] &&
        [ "$(cat <"$home/unread")" = "$(: | dump)" ]
}

# The signal ends a process that is started as a sed is, unless it is ignored. A shell may have inherited it so.
has_signal() {
    signal=$1
    input() { send "$signal"; }
    # A program must get it, if there is one: mksh's own read does not die of a signal.
    call() {
        : | (exec cat) && set -- exec cat || set -- read -r line
        : >"$home/ready"
        "$@"
    }
    has processes && has_fifos && dry_run from_fifo && [ "$status" != late ] && [ "$status" -gt 128 ]
}

has_fifos() {
    has processes && enter_home && mkfifo fifo && [ -p fifo ]
}

mode_is() {
    case $(ls -ld "$1") in -"$2"*) ;; *) return 1 ;; esac
}

inode() {
    set -- $(ls -di "$1")
    [ $# = 2 ] && echo "$1"
}

# C.UTF-8 if it is there, since it collates like the POSIX locale. musl has it built in, and no locale command.
find_utf8_locale() {
    installed=$(locale -a)
    for wanted in C en_US '*'; do
        for name in $installed; do
            case $name in $wanted.[Uu][Tt][Ff]8 | $wanted.[Uu][Tt][Ff]-8)
                utf8=${name%.*}.UTF-8
                return
                ;;
            esac
        done
    done
    exists locale && return 1
    [ -e /etc/alpine-release ] && utf8=C.UTF-8
}

# runs_under FILES-BLOCKS. A runtime or a wrapper may need more than a limit allows, just to start.
runs_under() {
    files=${1%-*} blocks=${1#*-}
    input() { put 'a\n'; }
    call() {
        [ "$blocks" = any ] || { trap '' XFSZ; limit_file_size "$blocks"; } || unable
        [ "$files" = any ] || ulimit -n "$files" || unable
        run_sed p
    }
    dry_run from_pipe && [ "$status" = 0 ]
}

# Some runtimes map a huge file as they start. The limit that stops floods must not stop them.
relax_flood_limit() {
    runs_under any-any && return
    [ "$status" != late ] && [ -z "$(list '')" ] && [ $(cat "$home/out" "$home/err" | wc -c) -lt 65536 ] || return
    usual=$flood_blocks flood_blocks=unlimited
    runs_under any-any || flood_blocks=$usual
}

probe() {
    input() { :; }
    case $1 in
    nul-bytes) carries nul ;;
    utf8-words) passes_word utf8 ;;
    byte-words) passes_word high ;;
    utf8-names) keeps_name utf8 ;;
    byte-names) keeps_name high ;;
    letter-case) enter_home && : >a && [ ! -e A ] ;;
    utf8-locale) find_utf8_locale ;;
    full-device) [ -c /dev/full ] && [ -w /dev/full ] && ! (put a >/dev/full) ;;
    /dev/stdin | /dev/stdout | /dev/stderr | /dev/fd)
        input() { put a; }
        call() { cat </dev/stdin >>/dev/stdout; put b >>/dev/stderr; }
        [ -e "$1" ] && [ -e /dev/stdin ] && [ -e /dev/stdout ] && [ -e /dev/stderr ] &&
            dry_run from_pipe && [ -s "$home/out" ] && [ -s "$home/err" ]
        ;;
    /dev/*) [ -c "$1" ] ;;
    translator) define_translator ;;
    perl) exists perl ;;
    seekable-input) shares_input from_file ;;
    shared-input) has_fifos && shares_input from_fifo ;;
    stages) has_fifos ;;
    symbolic-links) enter_home && ln -s a b && [ -h b ] && [ "$(readlink b)" = a ] ;;
    hard-links)
        enter_home && : >a && : >c && ln a b && put x >>a && [ -s b ] &&
            [ "$(inode a)" = "$(inode b)" ] && [ "$(inode a)" != "$(inode c)" ]
        ;;
    modes) enter_home && : >a && chmod 751 a && mode_is a rwxr-x--x ;;
    umask) enter_home && (umask 027 && : >a) && mode_is a rw-r----- ;;
    open-file-limit) has processes && [ "$(ulimit -n 64 && ulimit -n)" = 64 ] ;;
    file-size-limit)
        call() { trap '' XFSZ; limit_file_size 1; repeat 64 0123456789abcdef; }
        has processes && dry_run from_pipe &&
            [ "$(dump <"$home/out")" = "$(repeat 32 0123456789abcdef | dump)" ]
        ;;
    runs-under-*) runs_under "${1#runs-under-}" ;;
    closed-pipe)
        call() { close_output; trap '' PIPE; put a || exit 42; }
        has_fifos && dry_run from_pipe && [ "$status" = 42 ]
        ;;
    signals) has processes ;;
    signal-PIPE) has_signal PIPE ;;
    signal-*) [ "$children" != : ] && has_signal "${1#signal-}" ;;
    *) return 1 ;;
    esac
}

has() {
    case $has in *" $1 "*) ;; *) return 1 ;; esac
}

probe_all() {
    if sleep 0.02; then
        nap_seconds=0.02 naps_a_second=50
    else
        nap_seconds=1 naps_a_second=1
    fi
    for need; do
        has "$need" || { probe "$need" && has="$has $need "; }
    done
}
