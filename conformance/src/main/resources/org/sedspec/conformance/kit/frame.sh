#!/bin/sh
# A sedspec kit. It runs scenarios on a sed and prints a record of what happened. It judges nothing.
#
#     sh kit.sh SED [ARG]... >record.txt
#     sedspec run --profile PROFILE --recorded record.txt
#
# It works in a directory of its own, and removes it.

# A login shell may be reading this. If that is zsh, which is no POSIX shell, sh reads on.
unalias -a 2>&- || :
unset HISTFILE
case ${ZSH_VERSION-}:$- in ?*:*s*) exec sh -s -- "$@" ;; esac

# All the rest is one command. So half a kit does nothing, and a terminal has echoed it all before the record starts.
(
set +e +u +f +C
# <LIBRARY>

is_passed_on() {
    case $1 in
# <PASSED ON>
    *) return 1 ;;
    esac
}

clear_environment
newline='
'

# <SETTINGS>

prepare
# <ARGUMENTS>
begin "$@"
# <TRIALS>

conclude @end
); exit
