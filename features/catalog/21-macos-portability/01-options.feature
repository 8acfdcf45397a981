Feature: GNU's options on macOS
  One construct a scenario, so that the results of any sed say what it does with that construct. The open points of
  POSIX, which this profile inherits, have the others.

  @clause:macos.gnu-scripts.in-place @open @macos
  Rule: What the spellings of -i do is open
    Source: macOS, sed SYNOPSIS, paragraph 2
    Source: macOS, sed -i, paragraph 1

    macOS always takes a suffix, from the next word if need be. GNU sed takes one only if it is joined to the option.

    Scenario: no suffix, then the script
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i 1d one
      Then one outcome is "edits in place"
      And the file one holds "b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: no suffix, and a file name that is a script
      Given the file p "x«LF»y"
      And the file one "a«LF»b«LF»c"
      When sed runs with -i 1d p one
      Then one outcome is "edits both files"
      And the file p holds "y"
      And the file one holds "b«LF»c"
      But another outcome is "the script is the suffix, and the first file the script"
      And the file one holds "a«LF»a«LF»b«LF»b«LF»c«LF»c"
      And the file one1d holds "a«LF»b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: no suffix, then -e
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i -e 1d one
      Then one outcome is "edits in place"
      And the file one holds "b«LF»c"
      But another outcome is "-e is the suffix of a backup"
      And the file one holds "b«LF»c"
      And the file one-e holds "a«LF»b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: no suffix, then -e twice
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i -e 1d -e 2d one
      Then one outcome is "edits in place"
      And the file one holds "c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: no suffix, then the option for EREs
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i -E 's/a+/X/' one
      Then one outcome is "edits in place"
      And the file one holds "X«LF»b«LF»c"
      But another outcome is "-E is the suffix of a backup, and the RE a BRE"
      And the file one holds "a«LF»b«LF»c"
      And the file one-E holds "a«LF»b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: no suffix, then -n
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i -n 1p one
      Then one outcome is "edits in place"
      And the file one holds "a"
      But another outcome is "-n is the suffix of a backup, and every line is printed"
      And the file one holds "a«LF»a«LF»b«LF»c"
      And the file one-n holds "a«LF»b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: no suffix, last in a group
      Given the file one "a«LF»b«LF»c"
      When sed runs with -Ei 1d one
      Then one outcome is "edits in place"
      And the file one holds "b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: no suffix, after the expression
      Given the file one "a«LF»b«LF»c"
      When sed runs with -e 1d -i one
      Then one outcome is "edits in place"
      And the file one holds "b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an empty word, then the script
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i '' 1d one
      Then one outcome is "edits in place"
      And the file one holds "b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an empty word, then -e
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i '' -e 1d one
      Then one outcome is "edits in place"
      And the file one holds "b«LF»c"
      But another outcome is "edits in place, but fails on the empty word as a file"
      And sed fails with a diagnostic
      And the file one holds "b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a suffix as the next word
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i .old 1d one
      Then one outcome is "edits in place, with a backup"
      And the file one holds "b«LF»c"
      And the file one.old holds "a«LF»b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a joined suffix
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i.old 1d one
      Then one outcome is "edits in place, with a backup"
      And the file one holds "b«LF»c"
      And the file one.old holds "a«LF»b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a joined letter e
      Given the file one "a«LF»b«LF»c"
      When sed runs with -ie 1d one
      Then one outcome is "e is the suffix of a backup"
      And the file one holds "b«LF»c"
      And the file onee holds "a«LF»b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an asterisk in the suffix
      Given the file one "a«LF»b«LF»c"
      When sed runs with '-iold_*' 1d one
      Then one outcome is "it stands for the name"
      And the file one holds "b«LF»c"
      And the file old_one holds "a«LF»b«LF»c"
      But another outcome is "it is part of the suffix"
      And the file one holds "b«LF»c"
      And the file oneold_* holds "a«LF»b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a symbolic link
      Given the file one "a«LF»b«LF»c"
      And the symbolic link link to one
      When sed runs with -i.old 1d link
      Then one outcome is "a regular file takes its place"
      And the file link holds "b«LF»c"
      And link.old is a symbolic link to one
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the long form
      Given the file one "a«LF»b«LF»c"
      When sed runs with --in-place 1d one
      Then one outcome is "edits in place"
      And the file one holds "b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.options @open @macos
  Rule: What GNU's other options do is open
    Source: macOS, sed SYNOPSIS, paragraph 2
    Source: POSIX 2024, sed OPTIONS, paragraph 1

    macOS has no long option, and its -l takes no width.

    Scenario: -r
      Given the input "aa+"
      When sed runs with -r 's/a+/X/'
      Then one outcome is "extended regular expressions"
      And the output is "X+"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: -u
      Given the input "a"
      When sed runs with -u p
      Then one outcome is "accepted"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: -b
      Given the input "a"
      When sed runs with -b p
      Then one outcome is "accepted"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: -l with a width
      Given the input "abcdef"
      When sed runs with -n -l 5 l
      Then one outcome is "the width of l"
      And the output is "abcd\«LF»ef$"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: -f with a hyphen
      Given the input "1d"
      And the file one "a«LF»b«LF»c"
      When sed runs with -f - one
      Then one outcome is "the script is standard input"
      And the output is "b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a flag twice
      Given the input "a"
      When sed runs with -n -n p
      Then one outcome is "the same as once"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: -E after the expression
      Given the input "aa+"
      When sed runs with -e 's/a+/X/' -E
      Then one outcome is "it governs the expression"
      And the output is "X+"
      But another outcome is "it does not"
      And the output is "aX"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an option after the script
      Given the input "a"
      When sed runs with p -n
      Then one outcome is "an option"
      And the output is "a"
      But another outcome is "a missing file"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an option after a file
      Given the file one "a"
      When sed runs with p one -n
      Then one outcome is "an option"
      And the output is "a"
      But another outcome is "a missing file"
      And sed fails with a diagnostic
      And the output is "a«LF»a"

    Scenario: a hyphen as the only file
      Given the input "a"
      When sed runs with p -
      Then one outcome is "standard input"
      And the output is "a«LF»a"
      But another outcome is "a missing file"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: --expression
      Given the input "a"
      When sed runs with --expression=p
      Then one outcome is "the same as -e"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: --file
      Given the input "a"
      And the file edit.sed "p"
      When sed runs with --file=edit.sed
      Then one outcome is "the same as -f"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: --silent
      Given the input "a"
      When sed runs with --silent p
      Then one outcome is "the same as -n"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: --regexp-extended
      Given the input "aa"
      When sed runs with --regexp-extended 's/a+/X/'
      Then one outcome is "the same as -E"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: --separate
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with --separate 1d one two
      Then one outcome is "each file starts at line 1"
      And the output is "b«LF»c«LF»e«LF»f"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: --null-data
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      When sed runs with --null-data 1d
      Then one outcome is "lines end in NUL"
      And the output is "b«NUL»«NO-EOL»"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: --line-length
      Given the input "abcdef"
      When sed runs with -n --line-length=5 l
      Then one outcome is "the width of l"
      And the output is "abcd\«LF»ef$"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: --unbuffered
      Given the file one "a"
      When sed runs with --unbuffered p one
      Then one outcome is "accepted"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: --binary
      Given the file one "a"
      When sed runs with --binary p one
      Then one outcome is "accepted"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: --posix
      Given the file one "a"
      When sed runs with --posix p one
      Then one outcome is "accepted"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: --sandbox
      Given the file one "a"
      When sed runs with --sandbox p one
      Then one outcome is "accepted"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: --follow-symlinks
      Given the file one "a"
      When sed runs with --follow-symlinks p one
      Then one outcome is "accepted"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: --debug
      Given the input "a"
      When sed runs with --debug p
      Then one outcome is "accepted"
      And the output is not empty
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: --version
      Given the input "a"
      When sed runs with --version
      Then one outcome is "accepted"
      And the output is not empty
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: --help
      Given the input "a"
      When sed runs with --help
      Then one outcome is "accepted"
      And the output is not empty
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
