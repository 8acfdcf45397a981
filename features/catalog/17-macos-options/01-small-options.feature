Feature: -r, -l, -u and -f -

  @clause:macos.options.extended @required @macos
  Rule: -r is another name for -E
    Source: macOS, sed -r, paragraph 1

    Scenario: an operator
      Given the input "aa+"
      When sed -r runs the script "s/a+/X/"
      Then the output is "X+"

    Scenario: an escaped parenthesis is plain
      Given the input "a (a)"
      When sed -r runs the script "s/\(a\)/X/"
      Then the output is "a X"

    Scenario: a group and a choice
      Given the input "bc"
      When sed -r runs the script "s/(a|b)(c)/\2\1/"
      Then the output is "cb"

    Scenario: grouped with -n
      Given the input "a«LF»c«LF»b"
      When sed -nr runs the script "/a|b/p"
      Then the output is "a«LF»b"

    Scenario: after the expression that it governs
      Given the input "aa+"
      When sed runs with -e s/a+/X/ -r
      Then the output is "X+"

  @clause:macos.options.line-buffered @required @macos
  Rule: With -l, each line of output is written as soon as it is whole
    Source: macOS, sed -l, paragraph 1

    Each scenario gives a line more than it waits for, since a sed may read ahead.

    Scenario: the automatic print
      Given the input "a«LF»b"
      When sed -l runs the script "2d"
      And the output so far is "a"
      And more input arrives "c"
      Then the output is "a«LF»c"

    Scenario: p
      Given the input "a«LF»b"
      When sed -l -n runs the script "/[ac]/p"
      And the output so far is "a"
      And more input arrives "c"
      Then the output is "a«LF»c"

    Scenario: a line number
      Given the input "a«LF»b"
      When sed -l -n runs the script "/[ac]/="
      And the output so far is "1"
      And more input arrives "c"
      Then the output is "1«LF»3"

    Scenario: appended text
      Given the input "a«LF»b"
      When sed runs with -l -n '/[ac]/a\«LF»T'
      And the output so far is "T"
      And more input arrives "c"
      Then the output is "T«LF»T"

    Scenario: a listing
      Given the input "a«LF»b"
      When sed runs with -l -n '/[ac]/l'
      And the output so far is "a$"
      And more input arrives "c"
      Then the output is "a$«LF»c$"

  @clause:macos.options.line-buffered-form @required @macos
  Rule: -l takes no argument, and changes no byte of the output
    Source: macOS, sed SYNOPSIS, paragraph 1
    Source: macOS, sed -l, paragraph 1

    GNU sed takes the next word as a width for l.

    Scenario: the script follows it
      Given the input "a"
      When sed -l runs the script "p"
      Then the output is "a«LF»a"

    Scenario: grouped with -n
      Given the input "a«LF»b"
      When sed -ln runs the script "2p"
      Then the output is "b"

  @clause:macos.options.unbuffered @required @macos
  Rule: With -u, output is written at once, and is otherwise the same
    Source: macOS, sed -u, paragraph 1

    Scenario: the automatic print
      Given the input "a«LF»b"
      When sed -u runs the script "2d"
      And the output so far is "a"
      And more input arrives "c"
      Then the output is "a«LF»c"

    Scenario: inserted text
      Given the input "a«LF»b"
      When sed -u -n runs the script
        """
        /[ac]/i\
        T
        """
      And the output so far is "T"
      And more input arrives "c"
      Then the output is "T«LF»T"

    Scenario: the last line is still known
      Given the input "a«LF»b"
      When sed -u runs the script "$s/^/-/"
      Then the output is "a«LF»-b"

    Scenario: p
      Given the input "a«LF»b"
      When sed runs with -u -n '/[ac]/p'
      And the output so far is "a"
      And more input arrives "c"
      Then the output is "a«LF»c"

    Scenario: a line number
      Given the input "a«LF»b"
      When sed runs with -u -n '/[ac]/='
      And the output so far is "1"
      And more input arrives "c"
      Then the output is "1«LF»3"

  @clause:macos.options.unbuffered-part @customary @macos
  Rule: With -u, output that ends in no newline is written at once too
    Source: macOS, sed -u, paragraph 1
    Source: macOS, sed r, paragraph 1

    This tells -u from -l. It is a custom, since a file that ends in no newline is not text.

    Scenario: a file that r copies
      Given the input "a«LF»b"
      And the file extra "x«NO-EOL»"
      When sed runs with -u -n '/[ac]/r extra'
      And the output so far is "x«NO-EOL»"
      And more input arrives "c"
      Then the output is "xx«NO-EOL»"

  @clause:macos.options.script-from-input @required @macos
  Rule: -f - reads the script from standard input
    Source: macOS, sed -f, paragraph 1
    Source: macOS, sed STANDARDS, paragraph 2

    Scenario Outline: <what>
      Given the input "<input>"
      And the file one "a«LF»b«LF»c"
      When sed runs with <arguments>
      Then the output is "<result>"

      Examples:
        | what                    | input        | arguments                    | result      |
        | two commands            | s/a/A/«LF»2d | -f - one                     | A«LF»c      |
        | between two expressions | s/x/y/       | -e s/a/x/ -f - -e s/y/z/ one | z«LF»b«LF»c |
        | a first line of #n      | #n«LF»2p     | -f - one                     | b           |

    Scenario: not from a file of that name
      Given the input "1d"
      And the file one "a«LF»b«LF»c"
      And the file - "2d"
      When sed runs with -f - one
      Then the output is "b«LF»c"

  @clause:macos.options.all-flags @required @macos
  Rule: The flags of the synopsis may be given together
    Source: macOS, sed SYNOPSIS, paragraph 1
    Source: macOS, sed SYNOPSIS, paragraph 2

    Scenario: in one word
      Given the input "a12«LF»b"
      When sed -EHalnu runs the script "s/\d+/X/p"
      Then the output is "aX"

    Scenario: in a word each
      Given the input "a12«LF»b"
      When sed -u -n -l -a -H -r runs the script "s/\d+/X/p"
      Then the output is "aX"

  @clause:macos.options.repeated-flag @customary @macos
  Rule: A flag that is given twice counts once
    Source: macOS, sed DESCRIPTION, paragraph 3

    A wrapper often adds a flag that its caller gave too.

    Scenario: -n
      Given the input "a"
      When sed -n -n runs the script "p"
      Then the output is "a"

    Scenario: -E
      Given the input "aa"
      When sed -E -E runs the script "s/a+/X/"
      Then the output is "X"
