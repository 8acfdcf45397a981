Feature: A last line with no newline
  GNU sed does not add the missing newline, unless it writes more after that line.

  @clause:gnu.missing-newline.basic @required @gnu
  Rule: A last line that has no newline is written without one
    Source: GNU, 6.1, paragraph 3

    Scenario: by the automatic print
      Given the input
        """
        a
        b«NO-EOL»
        """
      When sed runs the script "s/b/X/"
      Then the output is
        """
        a
        X«NO-EOL»
        """

    Scenario: by p
      Given the input "a«NO-EOL»"
      When sed -n runs the script "p"
      Then the output is "a«NO-EOL»"

    Scenario: after N has appended it
      Given the input
        """
        a
        b«NO-EOL»
        """
      When sed runs the script "N;s/\n/+/"
      Then the output is "a+b«NO-EOL»"

    Scenario: the line before it keeps its own
      Given the input
        """
        a
        b«NO-EOL»
        """
      When sed runs the script "$d"
      Then the output is "a"

    Scenario: by n, which finds no next line
      Given the input "a«NO-EOL»"
      When sed runs the script "n"
      Then the output is "a«NO-EOL»"

    Scenario: by N, which finds none
      Given the input "a«NO-EOL»"
      When sed runs the script "N"
      Then the output is "a«NO-EOL»"

    Scenario: when the line has been emptied
      Given the input "a«LF»b«NO-EOL»"
      When sed runs the script "s/b//"
      Then the output is "a"

    Scenario: after text that comes before it
      Given the input "a«NO-EOL»"
      When sed runs the script
        """
        i\
        T
        """
      Then the output is "T«LF»a«NO-EOL»"

    Scenario: before an empty file
      Given the empty file void
      And the file memo "a«NO-EOL»"
      When sed runs with '' memo void
      Then the output is "a«NO-EOL»"

    Scenario: before a file whose lines are deleted
      Given the file head "H"
      And the file memo "a«NO-EOL»"
      When sed runs with /H/d memo head
      Then the output is "a«NO-EOL»"

    Scenario: P ends the line before it with a newline
      Given the input "a«LF»b«NO-EOL»"
      When sed -n runs the script "N;P"
      Then the output is "a"

    Scenario: the text of c has its own
      Given the input "a«NO-EOL»"
      When sed runs the script
        """
        c\
        T
        """
      Then the output is "T"

    Scenario: after the line has been held and fetched
      Given the input "a«NO-EOL»"
      When sed runs the script "h;G"
      Then the output is "a«LF»a«NO-EOL»"

    Scenario: after all lines have been gathered in the hold space
      Given the input "a«LF»b«NO-EOL»"
      When sed runs the script "1h;1!H;$!d;g"
      Then the output is "a«LF»b«NO-EOL»"

    Scenario: after two exchanges
      Given the input "a«NO-EOL»"
      When sed runs the script "x;x"
      Then the output is "a«NO-EOL»"

    Scenario: after D
      Given the input "a«LF»b«NO-EOL»"
      When sed runs the script "$!N;P;D"
      Then the output is "a«LF»b«NO-EOL»"

    Scenario: by the flag p
      Given the input "a«NO-EOL»"
      When sed -n runs the script "s/a/X/p"
      Then the output is "X«NO-EOL»"

  @clause:gnu.missing-newline.more-output @required @gnu
  Rule: The newline is supplied as soon as more is written to the same stream
    Source: GNU, 6.1 footnotes, paragraph 1

    Scenario: a second print
      Given the input "a«NO-EOL»"
      When sed runs the script "p"
      Then the output is
        """
        a
        a«NO-EOL»
        """

    Scenario: the text of a
      Given the input "a«NO-EOL»"
      When sed runs the script
        """
        a\
        T
        """
      Then the output is
        """
        a
        T
        """

    Scenario: the text of i
      Given the input "a«NO-EOL»"
      When sed -n runs the script
        """
        p;i\
        T
        """
      Then the output is
        """
        a
        T
        """

    Scenario: a line number
      Given the input "a«NO-EOL»"
      When sed -n runs the script "p;="
      Then the output is
        """
        a
        1
        """

    Scenario: a listing
      Given the input "a«NO-EOL»"
      When sed -n runs the script "p;l"
      Then the output is
        """
        a
        a$
        """

    Scenario: the file of r
      Given the input "a«NO-EOL»"
      And the file head "H"
      When sed runs the script "r head"
      Then the output is
        """
        a
        H
        """

    Scenario: a line of the next file
      Given the file head "H"
      And the file memo "a«NO-EOL»"
      When sed runs with '' memo head
      Then the output is
        """
        a
        H
        """

    Scenario: N puts one between it and the next file
      Given the file head "H"
      And the file memo "a«NO-EOL»"
      When sed runs with 'N;s/\n/+/' memo head
      Then the output is "a+H"

    Scenario: only once
      Given the input "a«NO-EOL»"
      When sed -n runs the script "p;=;="
      Then the output is "a«LF»1«LF»1"

    Scenario: an earlier line that is fetched after it
      Given the input "a«LF»b«NO-EOL»"
      When sed -n runs the script "1h;2{p;g;p;=;}"
      Then the output is "b«LF»a«LF»2"

  @clause:gnu.missing-newline.written @customary @gnu
  Rule: A w file follows the same rules, as a stream of its own
    Source: GNU, 6.1 footnotes, paragraph 1

    The manual speaks only of printing.

    Scenario: by w
      Given the input
        """
        a
        b«NO-EOL»
        """
      When sed -n runs the script "w out"
      Then the output is empty
      And the file out holds
        """
        a
        b«NO-EOL»
        """

    Scenario: by the flags p and w
      Given the input "a«NO-EOL»"
      When sed -n runs the script "s/a/X/pw out"
      Then the output is "X«NO-EOL»"
      And the file out holds "X«NO-EOL»"

    Scenario: a second write to a w file
      Given the input "a«NO-EOL»"
      When sed -n runs the script
        """
        w out
        w out
        """
      Then the output is empty
      And the file out holds
        """
        a
        a«NO-EOL»
        """

    Scenario: not when it goes to another stream
      Given the input "a«NO-EOL»"
      When sed runs the script "w out"
      Then the output is "a«NO-EOL»"
      And the file out holds "a«NO-EOL»"

    Scenario: standard error is a stream of its own
      Given the input "a«NO-EOL»"
      When sed runs the script "w /dev/stderr"
      Then the output is "a«NO-EOL»"
      And standard error holds "a«NO-EOL»"

    Scenario: a w file that gets a line of the next file
      Given the file head "H"
      And the file memo "a«NO-EOL»"
      When sed runs with -n 'w out' memo head
      Then the output is empty
      And the file out holds "a«LF»H"
