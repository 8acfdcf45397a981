# ---- The tools. Each is tested before it is trusted, and most have a stand-in.

# Ends the run with no verdict, and says why in the record and to the user.
stop() {
    echo
    echo "sedspec-stop $1"
    echo "sedspec kit: $1" >&2
    leave 2
}

leave() {
    if [ -n "$top" ]; then
        trap '' HUP INT TERM PIPE 2>>"$junk"
        end_watch
        cd /
        remove "$top" 2>&-
    fi
    exit "$1"
}

remove() {
    rm -rf "$@" || { chmod -R u+rwx "$@" && rm -rf "$@"; }
}

exists() {
    [ -n "$(command -v "$1")" ]
}

# A system may have BusyBox or Toybox and no links to them.
borrow_tools() {
    for tool in base64 cat chmod head hexdump ln ls md5sum mkdir mkfifo od readlink rm sleep uname wc xxd; do
        for box in busybox toybox; do
            if exists "$tool"; then
                break
            elif exists "$box"; then
                eval "$tool() { $box $tool \"\$@\"; }"
            fi
        done
    done
    exists cat || eval 'cat() { while IFS= read -r line; do echo "$line"; done; }'
}

# mkdir fails on a name that is taken, so the directory is ours alone.
make_directory() {
    for place in ${TMPDIR:+"$TMPDIR"} /tmp /data/local/tmp /var/tmp "$PWD"; do
        case $place in /*) ;; *) place=$PWD/$place ;; esac
        for suffix in a b c d e f g h; do
            if said=$(umask 077 2>&1; mkdir "${place%/}/sedspec-kit-$$$suffix" 2>&1); then
                top=${place%/}/sedspec-kit-$$$suffix
                junk=$top/junk
                return
            fi
        done
    done
    stop "cannot make a directory to work in (TMPDIR chooses the place): $said"
}

# The writers take bytes as escapes and, if any is NUL or beyond ASCII, also in base64.
by_printf() { printf %b "$1"; }
by_base64() { case $# in 1) printf %b "$1" ;; *) echo "$2" | base64 -d ;; esac; }
by_print() { print -n -- "$1"; }
by_echo() { echo -n -e "$1"; }
by_old_echo() { echo "$1\\c"; }

# repeat COUNT ESCAPES [BASE64]
repeat() {
    left=$1
    shift
    while [ "$left" -gt 0 ]; do
        put "$@" || return
        left=$((left - 1))
    done
}

# Whether the reader shows standard input to be the named sample.
is() {
    eval "wanted=\$${1}_$encoding"
    set -- $(dump)
    [ "$(IFS=; echo "$*")" = "$wanted" ]
}

carries() {
    "sample_$1" | is "$1" && "sample_$1" >"$top/sample" && is "$1" <"$top/sample"
}

# What follows in the record must start a line of its own.
ends_its_line() {
    case $(sample_ascii | dump; echo .) in *"$newline".) ;; *) return 1 ;; esac
}

# Defines put and dump as the first writer and reader that carry all the named samples unharmed.
choose_codec() {
    for reader in base64 'od -An -v -tx1' "hexdump -v -e '/1 \"%02x\"'; echo" 'xxd -p'; do
        eval "dump() { $reader; }"
        case $reader in base64) encoding=base64 ;; *) encoding=hex ;; esac
        # Outside the Korn shells, print may be a program that starts a printer.
        for writer in ${KSH_VERSION:+by_print} by_printf by_base64 by_echo by_old_echo; do
            eval "put() { $writer \"\$@\"; }"
            faithful=yes
            ends_its_line || faithful=
            for sample; do
                carries "$sample" || { faithful=; break; }
            done
            [ -n "$faithful" ] && return
        done
    done
    return 1
}

# Defines raw, which writes its argument as it is.
choose_raw() {
    for writer in ${KSH_VERSION:+'print -rn -- "$1"'} 'printf %s "$1"' 'echo -n "$1"'; do
        eval "raw() { $writer; }"
        word_ascii raw | is ascii && return
    done
    return 1
}

# With no program for a checksum, each part of the record is written twice.
choose_checksum() {
    for checksum in md5sum md5; do
        case $(sample_ascii | $checksum) in "$ascii_md5"*) return ;; esac
    done
    checksum=
}

choose_tools() {
    if choose_codec ascii utf8 all 2>>"$junk"; then
        has="$has utf8-bytes all-bytes "
    elif choose_codec ascii utf8 2>>"$junk"; then
        has="$has utf8-bytes "
    elif choose_codec ascii 2>>"$junk"; then
        :
    else
        stop "no tools here carry bytes unharmed: printf or echo, with base64, od, hexdump or xxd"
    fi
    choose_raw 2>>"$junk" || stop "this shell does not pass arguments on unharmed"
    choose_checksum 2>>"$junk"
}
