Feature: Commands under -i
  Whatever a command would print goes into the file.

  @clause:gnu.in-place.output @required @gnu
  Rule: All that commands print goes into the file
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 2.2 footnotes, paragraph 1

    Scenario Outline: <what>
      Given the file memo "a"
      When sed runs with -i <command> memo
      Then the output is empty
      And the file memo holds "<result>"

      Examples:
        | what                | command | result  |
        | the print of p      | p       | a«LF»a  |
        | the first line by P | P       | a«LF»a  |
        | the number by =     | =       | 1«LF»a  |
        | the listing by l    | l       | a$«LF»a |
        | the flag p          | s/a/X/p | X«LF»X  |

    Scenario Outline: the text of <command>
      Given the file memo "a"
      When sed runs with -i '<command>\«LF»T' memo
      Then the output is empty
      And the file memo holds "<result>"

      Examples:
        | command | result |
        | a       | a«LF»T |
        | i       | T«LF»a |
        | c       | T      |

    Scenario: the file of r
      Given the file head "H"
      And the file memo "a"
      When sed runs with -i 'r head' memo
      Then the output is empty
      And the file memo holds
        """
        a
        H
        """

    Scenario: the print of n
      Given the file one
        """
        a
        b
        """
      When sed runs with -i 'n;d' one
      Then the output is empty
      And the file one holds "a"

    Scenario: the text of c for a range
      Given the file odd "x«LF»y«LF»z"
      When sed runs with -i '1,2c\«LF»T' odd
      Then the output is empty
      And the file odd holds "T«LF»z"

  @clause:gnu.in-place.quiet @required @gnu
  Rule: With -n, the file keeps only what commands print
    Source: GNU, 2.2 -i, paragraph 9

    Scenario: nothing is printed
      Given the file one
        """
        a
        b
        """
      When sed runs with -n -i s/a/X/ one
      Then the output is empty
      And the file one is empty

    Scenario: one line is printed
      Given the file one
        """
        a
        b
        """
      When sed runs with -i -n 2p one
      Then the output is empty
      And the file one holds "b"

    Scenario: #n does as -n does
      Given the file one "a«LF»b"
      And the file my.sed "#n«LF»2p"
      When sed runs with -i -f my.sed one
      Then the output is empty
      And the file one holds "b"

  @clause:gnu.in-place.other-files @required @gnu
  Rule: r and w work on their own files, and the old file is whole until its end
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 2.2 -i, paragraph 3
    Source: GNU, 3.5 w, paragraph 2

    Scenario: w gathers the lines of all files
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -i '1w out' one two
      Then the output is empty
      And the file out holds
        """
        a
        c
        """

    Scenario: w keeps to its file when that is renamed
      The file of w is the first operand, so it becomes a backup, and an empty file takes its name.

      Given the file one "a«LF»b"
      When sed runs with -i.old 'w out' out one
      Then the output is empty
      And the file out is empty
      And the file out.old holds "a«LF»b"
      And the file one.old holds "a«LF»b"

    Scenario: r copies the old contents of the file being edited
      Given the file one
        """
        a
        b
        """
      When sed runs with -i -e s/^/-/ -e '$r one' one
      Then the output is empty
      And the file one holds
        """
        -a
        -b
        a
        b
        """

    Scenario: r copies the new contents of a file that is done
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -i -e s/a/X/ -e '/d/r one' one two
      Then the output is empty
      And the file one holds
        """
        X
        b
        """
      And the file two holds
        """
        c
        d
        X
        b
        """

    Scenario: the flag w takes nothing from the file
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with -i 's/[ad]/X/w out' one two
      Then the output is empty
      And the file one holds "X«LF»b"
      And the file two holds "c«LF»X"
      And the file out holds "X«LF»X"

    Scenario: the hold space serves within each file
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with -i '1h;1!G' one two
      Then the output is empty
      And the file one holds "a«LF»b«LF»a"
      And the file two holds "c«LF»d«LF»c"
