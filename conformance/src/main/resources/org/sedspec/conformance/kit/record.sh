# ---- The trials and their record. It goes out in numbered parts, each with a checksum.

begin_part() {
    part=$((part + 1))
    echo "sedspec-record $format part $part" >"$top/part" || stop "cannot write in $top"
}

end_part() {
    echo
    cat <"$top/part" || leave 2
    if [ -n "$checksum" ]; then
        echo "sedspec-sum $($checksum <"$top/part")"
    else
        cat <"$top/part"
        echo sedspec-sum twice
    fi
}

next_part() {
    end_part
    begin_part
    homes_left=0
}

# Each try has a home that nothing has used before. They are made and removed in batches, which saves processes.
enter_home() {
    if [ "$homes_left" -gt 0 ] && home=$top/$batch/$homes_left && cd "$home/work"; then
        homes_left=$((homes_left - 1))
        return
    fi
    cd "$top" || leave 2
    remove "$batch"
    batch=$((batch + 1))
    set --
    while [ $# -lt "$batch_size" ]; do
        set -- "$@" "$batch/$(($# + 1))/work"
    done
    mkdir -p "$@" && home=$top/$batch/$batch_size && cd "$home/work" || return
    homes_left=$((batch_size - 1))
}

# show HEADING FILE. Of a sed that had to be stopped, the start of its output is enough.
show() {
    echo "$1"
    if [ "$status" = 0 ]; then
        dump <"$2"
    elif [ "$status" = late ]; then
        head -c 4096 <"$2" | dump
    elif [ $(wc -c <"$2") -gt "$flood_bytes" ]; then
        head -c 4096 <"$2" | dump
        echo @flood
        status=late
    else
        dump <"$2"
    fi
}

# list PREFIX: all that is in a directory. A name with odd bytes follows as data.
list() {
    for name in "$1"* "$1".*; do
        case /$name in */. | */..) continue ;; esac
        [ -e "$name" ] || [ -h "$name" ] || continue
        entries=$((entries + 1))
        [ "$entries" -le "$flood_entries" ] || { echo @flood; return; }
        label=" $name"
        [ "${name#*[!A-Za-z0-9._/-]}" = "$name" ] || { echo @name; raw "$name" | dump; label=; }
        if [ -h "$name" ]; then
            echo "@link$label"
            readlink "./$name" | dump
        elif [ -f "$name" ]; then
            [ -r "$name" ] || echo @damaged
            show "@file$label" "$name"
            [ -z "$inspect" ] || { echo @listing; ls -ldi "./$name" | dump; }
        else
            echo "@other$label"
            [ -d "$name" ] && list "$name/"
        fi
    done
}

# try NUMBER WAY
try() {
    enter_home && given || { echo "@skip $1 set-up"; status=0; return; }
    "$2"
    if [ -e "$home/unable" ]; then
        echo "@skip $1 set-up"
        status=0
        return
    fi
    echo "@try $1 $status"
    [ -s "$home/out" ] && show @out "$home/out"
    [ -s "$home/err" ] && show @err "$home/err"
    [ "$2$inspect" = from_pipe ] || show_more
    entries=0
    if [ "$status" = late ]; then
        :
    elif [ ! -h "$home/work" ] && cd "$home/work" && [ -r . ]; then
        list ''
    else
        echo @damaged
    fi
}

show_more() {
    [ -e "$home/untranslated" ] && echo @untranslated
    [ -e "$home/unread" ] && echo @unread && cat <"$home/unread"
    [ -e "$home/awaited" ] && cat <"$home/awaited"
}

# trial NUMBER WAY [NEED]... A status other than 0 may be chance, so the judge is given a second try of it.
trial() {
    number=$1 way=$2 inspect=
    shift 2
    for need; do
        has "$need" || { echo "@skip $number $need" >>"$top/part"; return; }
        case $need in modes | hard-links | perl) inspect=yes ;; esac
    done
    {
        try "$number" "$way"
        case $status in 0 | late) ;; *) try "$number" "$way" ;; esac
    } >>"$top/part" 2>>"$junk"
    $pulse
    case $status:$homes_left in
    late:*) after_runaway ;;
    *:0) runaways=0; next_part ;;
    *) runaways=0 ;;
    esac
}

# plain NUMBER INPUT WORD...: a trial with no files, no needs and at most four words.
plain() {
    text=$2 first_word=$3 second_word=$4 third_word=$5 fourth_word=$6
    input() { put "$text"; }
    case $# in
    3) call() { run_sed "$first_word"; } ;;
    4) call() { run_sed "$first_word" "$second_word"; } ;;
    5) call() { run_sed "$first_word" "$second_word" "$third_word"; } ;;
    *) call() { run_sed "$first_word" "$second_word" "$third_word" "$fourth_word"; } ;;
    esac
    trial "$1" from_pipe
}

# A sed that hangs or floods on the plainest script, and on all else, is not waited for to the end.
after_runaway() {
    [ "$number" = 0 ] && has=${has#" plain-script "}
    runaways=$((runaways + 1))
    if ! has plain-script && [ "$runaways" -ge "$most_runaways" ]; then
        conclude @gave-up
    fi
    remove "$home" 2>>"$junk"
    next_part
}

conclude() {
    echo "$1" >>"$top/part"
    end_part
    leave 0
}
