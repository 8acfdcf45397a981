# ---- The watch over a sed that hangs or floods.

# The process and its descendants, as far as this system shows them.
family() {
    echo "$1"
    for child in $("$children" "$1"); do
        family "$child"
    done
}

children_by_proc() {
    for list in /proc/"$1"/task/*/children; do
        cat <"$list"
    done
}

children_by_ps() {
    ps -A -o pid= -o ppid= | while read -r process parent; do
        [ "$parent" = "$1" ] && echo "$process"
    done
}

# A /proc or a ps that numbers processes otherwise than we do, as in some sandboxes, would name innocent ones.
choose_children() {
    children=:
    : | { read -r process rest </proc/self/stat; echo "$process" >"$top/self"; } &
    wait $!
    read -r process <"$top/self"
    if [ "$process" = $! ] && [ -r "/proc/$$/task/$$/children" ]; then
        children=children_by_proc
    elif [ "${process:-$!}" = $! ] && [ -n "$(ps -A -o pid= -o ppid=)" ]; then
        children=children_by_ps
    fi
}

destroy() {
    kill -s STOP "$1" && kill -s KILL $(family "$1")
}

# Each start of a sed appends its process id to the file that this reads, and each end an empty line.
# A plus sign sets the clock back. If the shell that ran the kit is killed, this clears up.
watch() {
    process=
    while sleep 1 && [ -d "$top" ]; do
        age=$((age + 1))
        while read -r line; do
            age=0
            [ "$line" = + ] || process=$line
        done
        if kill -0 $$; then
            if [ -n "$process" ] && [ "$age" -ge "$seconds" ]; then
                echo >"$top/late"
                destroy "$process"
                process=
            fi
        else
            [ -z "$process" ] || destroy "$process"
            remove "$top"
        fi
    done
}

# The first process of a job reads /dev/null, and fails where there is none. So each job starts with a colon.
can_kill() {
    : | sleep 0 &
    case $! in '' | 0) return 1 ;; esac
    wait $! || return
    : | sleep 1 &
    kill -s KILL $!
    wait $!
    [ $? -gt 128 ]
}

# One watchdog serves the whole run. An in-memory shell has no processes, but may have a timeout command.
begin_watch() {
    if can_kill; then
        has="$has processes "
        choose_children
        : >"$top/running"
        : | watch <"$top/running" >>"$junk" &
        watchdog=$!
    elif sample_ascii | (exec timeout "$seconds" cat) | is ascii; then
        guard="timeout $seconds"
    fi
}

end_watch() {
    if [ -n "$watchdog" ]; then
        [ -z "$running" ] || destroy "$running"
        destroy "$watchdog"
        wait "$watchdog"
    fi 2>>"$junk"
}

# In blocks of 512 bytes, which bash uses only in its POSIX mode.
limit_file_size() {
    [ -z "$BASH_VERSION" ] || set -o posix
    ulimit -f "$1"
}

# Waits for the job that was just started, and takes its status.
finish() {
    running=$!
    echo "$running" >>"$top/running"
    wait "$running"
    status=$?
    running=
    echo >>"$top/running"
    if [ -e "$top/late" ]; then
        status=late
        rm -f "$top/late"
    fi
}
