Feature: Options that POSIX lacks

  @clause:option.extensions @open @posix-2017 @posix-2024
  Rule: A sed may have further options
    Source: POSIX, XCU 1.4 OPTIONS, paragraph 2

    Scenario: -r
      Given the input "aa+"
      When sed runs with -r s/a+/X/
      Then one outcome is "extended regular expressions"
      And the output is "X+"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: -s
      Given the file one "a"
      And the file two "b"
      When sed runs with -s -n '$p' one two
      Then one outcome is "files are separate"
      And the output is
        """
        a
        b
        """
      But another outcome is "no effect"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: -i
      Given the file pets "cat"
      When sed runs with -i.old s/c/b/ pets
      Then one outcome is "edits in place"
      And the output is empty
      And the file pets holds "bat"
      And the file pets.old holds "cat"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: -u
      Given the input "a"
      When sed runs with -u p
      Then one outcome is "accepted"
      And the output is
        """
        a
        a
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: -z
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      When sed runs with -z 1d
      Then one outcome is "NUL ends a line"
      And the output is "b«NUL»«NO-EOL»"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a long option
      Given the input "a"
      When sed runs with --quiet p
      Then one outcome is "the same as -n"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario Outline: <what>
      Given the file one "a«LF»b«LF»c"
      When sed runs with <arguments>
      Then one outcome is "edits in place"
      And the file one holds "<first>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                                    | arguments          | first  |
        | -i with no suffix, then the script      | -i 1d one          | b«LF»c |
        | -i with no suffix, then -e twice        | -i -e 1d -e 2d one | c      |
        | -i with no suffix, last in a group      | -Ei 1d one         | b«LF»c |
        | -i with no suffix, after the expression | -e 1d -i one       | b«LF»c |
        | -i with an empty word, then the script  | -i '' 1d one       | b«LF»c |
        | --in-place                              | --in-place 1d one  | b«LF»c |

    Scenario: -i with no suffix, and a file name that is a script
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

    Scenario: -i with no suffix, then -e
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

    Scenario: -i with no suffix, then the option for EREs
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

    Scenario: -i with no suffix, then -n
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

    Scenario: -i with an empty word, then -e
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

    Scenario: -i with a suffix as the next word
      Given the file one "a«LF»b«LF»c"
      When sed runs with -i .old 1d one
      Then one outcome is "edits in place, with a backup"
      And the file one holds "b«LF»c"
      And the file one.old holds "a«LF»b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: -i with a joined letter e
      Given the file one "a«LF»b«LF»c"
      When sed runs with -ie 1d one
      Then one outcome is "e is the suffix of a backup"
      And the file one holds "b«LF»c"
      And the file onee holds "a«LF»b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: -i with an asterisk in the suffix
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

    Scenario: -i with a symbolic link
      Given the file one "a«LF»b«LF»c"
      And the symbolic link link to one
      When sed runs with -i.old 1d link
      Then one outcome is "a regular file takes its place"
      And the file link holds "b«LF»c"
      And link.old is a symbolic link to one
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario Outline: <what>
      Given the input "<input>"
      When sed runs with <arguments>
      Then one outcome is "<meaning>"
      And the output is "<first>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                    | input                | arguments                   | meaning             | first          |
        | -b                      | a                    | -b p                        | accepted            | a«LF»a         |
        | -l with a width         | abcdef               | -n -l 5 l                   | the width of l      | abcd\«LF»ef$   |
        | --expression            | a                    | --expression=p              | the same as -e      | a«LF»a         |
        | --silent                | a                    | --silent p                  | the same as -n      | a              |
        | --regexp-extended       | aa                   | --regexp-extended 's/a+/X/' | the same as -E      | X              |
        | --null-data             | a«NUL»b«NUL»«NO-EOL» | --null-data 1d              | lines end in NUL    | b«NUL»«NO-EOL» |
        | --line-length           | abcdef               | -n --line-length=5 l        | the width of l      | abcd\«LF»ef$   |
        | a long option cut short | a                    | --quie p                    | the same as in full | a              |

    Scenario: --file
      Given the input "a"
      And the file edit.sed "p"
      When sed runs with --file=edit.sed
      Then one outcome is "the same as -f"
      And the output is "a«LF»a"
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

    Scenario Outline: <what>
      Given the file one "a"
      When sed runs with <arguments>
      Then one outcome is "accepted"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what              | arguments               |
        | --unbuffered      | --unbuffered p one      |
        | --binary          | --binary p one          |
        | --posix           | --posix p one           |
        | --sandbox         | --sandbox p one         |
        | --follow-symlinks | --follow-symlinks p one |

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
      But another outcome is "accepted, but written to standard error"
      And the output is empty
      And standard error is not empty
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: -l with a number as the next word
      Given the input "a"
      When sed runs with -l 5 s/a/X/
      Then one outcome is "takes the number"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
