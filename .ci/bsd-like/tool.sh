# shellcheck shell=dash
# A tool of the BSD-like host. Its arguments are the tool's name, its line of tools.txt, and then the caller's.
tool_name=$1 tool_options=$2 tool_path=/.linux/usr/bin/$1
shift 2
while getopts "$tool_options" tool_option; do
    if [ "$tool_option" = '?' ]; then
        echo "$tool_name: illegal option -- $OPTARG" >&2
        exit 1
    fi
done

case $tool_name in
env | nice | xargs) exec "$tool_path" "$@" ;;
find)
    for tool_word; do
        case $tool_word in -printf | -fprint* | -regextype | -readable | -writable | -executable | -xtype)
            echo "find: $tool_word: unknown primary or operator" >&2
            exit 1
            ;;
        esac
    done
    exec "$tool_path" "$@"
    ;;
sed) exec /.linux/usr/bin/busybox sed "$@" ;;
ps)
    # It stands for a ps that asks the kernel. Linux's spells -E as e.
    for tool_word; do
        shift
        [ "$tool_word" != -E ] || tool_word=e
        set -- "$@" "$tool_word"
    done
    exec /.linux/usr/sbin/chroot /.linux /usr/bin/ps "$@"
    ;;
esac

# Options end at the first operand.
export POSIXLY_CORRECT=1
case $tool_name in
base64) if [ $# = 0 ]; then "$tool_path" -w 0 && echo; else exec "$tool_path" "$@"; fi ;;
md5) /.linux/usr/bin/md5sum "$@" | /.linux/usr/bin/cut -d ' ' -f 1 ;;
od) "$tool_path" "$@" && echo ;;
wc) tool_counts=$("$tool_path" "$@") && echo "       $tool_counts" ;;
*) exec "$tool_path" "$@" ;;
esac
