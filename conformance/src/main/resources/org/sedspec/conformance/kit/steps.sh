# ---- The steps. A trial defines three functions with them: given makes its files, input writes its standard
# ---- input, and call becomes the sed.

# Short forms, since just-bash parses at most 100,000 tokens.
no_files() { given() { :; }; }
no_input() { input() { :; }; }
with_files() { trial "$@"; no_files; }
in_utf8() { unset LC_ALL; variable LC_ALL "$utf8"; "$@"; }
no_files

# What could not be set up is no fault of the sed's.
unable() {
    : >"$home/unable"
    exit 1
}

# variable NAME VALUE. Some shells complain of a locale that they lack, or make a number of COLUMNS.
variable() {
    { export "$1=$2"; } 2>>"$junk"
    eval "[ \"\$$1\" = \"\$2\" ]" || unable
}

skip_lines() {
    left=$1
    while [ "$left" -gt 0 ] && read -r line; do
        left=$((left - 1))
    done
}

close_output() {
    mkfifo "$home/closed" || unable
    exec 4<>"$home/closed"
    exec >"$home/closed" 4<&-
}

# The three ways to give a sed its input. Each sets status.
from_pipe() {
    if [ -z "$watchdog" ]; then
        input | (start) >>"$home/out" 2>>"$home/err"
        status=$?
        case $guard:$status in ?*:124) status=late ;; esac
    elif [ -c /dev/null ]; then
        input | start >>"$home/out" 2>>"$home/err" &
        finish
    else
        : | input | start >>"$home/out" 2>>"$home/err" &
        finish
    fi
}

from_file() {
    input >"$home/in" && from_descriptor 3<"$home/in"
    [ -e "$home/ended" ] || : >"$home/unable"
}

from_fifo() {
    mkfifo "$home/in" || { : >"$home/unable"; return; }
    : | input >"$home/in" &
    # mksh gives up on opening a FIFO when any child ends meanwhile.
    for attempt in 1 2 3 4 5; do
        from_descriptor 3<"$home/in"
        [ -e "$home/ended" ] && return
    done
    : >"$home/unable"
}

from_descriptor() {
    if [ -z "$watchdog" ]; then
        (start) <&3 >>"$home/out" 2>>"$home/err"
        status=$?
        case $guard:$status in ?*:124) status=late ;; esac
    else
        : | { exec <&3 3<&-; start; } >>"$home/out" 2>>"$home/err" &
        echo $! >"$home/process"
        finish
    fi
    : >"$home/ended"
    dump <&3 >"$home/unread"
}

start() {
    [ -z "$watchdog" ] || limit_file_size "$flood_blocks" 2>>"$junk"
    export TMPDIR="$home"
    call
}

# What follows is for input to use while the sed runs.

# The time that is spent here is not held against the sed.
nap() {
    echo + >>"$top/running"
    sleep "$nap_seconds"
}

# Where there is no /proc to ask, a second must do.
is_busy() {
    if [ "$children" != children_by_proc ]; then
        echo + >>"$top/running"
        sleep 1
        return 1
    fi
    for process in $(family "$1"); do
        for thread in /proc/"$process"/task/*/stat; do
            read -r line <"$thread"
            case ${line##*) } in [RD]*) return 0 ;; esac
        done
    done
    return 1
}

# Waits until the sed has started and sleeps, or has ended.
pause() {
    until [ -s "$home/process" ] && [ -e "$home/ready" ] || [ -e "$home/ended" ]; do
        sleep "$nap_seconds"
    done
    read -r sed_process <"$home/process"
    while sleep "$nap_seconds" && is_busy "$sed_process"; do
        :
    done
}

send() {
    pause
    [ -e "$home/ended" ] || kill -s "$1" $(family "$sed_process")
}

# A sed may catch a signal, clear up and then die of it. The end of its input must not come first.
wait_for_end() {
    wait_until false
}

wait_until() {
    left=$((seconds * naps_a_second))
    until "$@" || [ "$left" -le 0 ] || [ -e "$home/ended" ]; do
        nap
        left=$((left - 1))
    done
}

holds() {
    [ "$(dump <"$1")" = "$2" ]
}

# await FILE: waits for the file to hold standard input, and notes what it holds in the end.
await() {
    wanted=$(dump)
    wait_until holds "$1" "$wanted"
    { echo @awaited; dump <"$1"; } >>"$home/awaited"
    holds "$1" "$wanted"
}
