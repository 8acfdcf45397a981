Feature: p and P print
  Both write to standard output at once and change nothing.

  @clause:print.pattern-space @required @posix-2017 @posix-2024
  Rule: p writes the pattern space
    Source: POSIX, sed p, paragraph 1

    Scenario: in addition to the automatic print
      Given the input
        """
        a
        b
        """
      When sed runs the script "p"
      Then the output is
        """
        a
        a
        b
        b
        """

    Scenario: as it is at that moment
      Given the input "a"
      When sed -n runs the script
        """
        p
        s/a/b/
        p
        """
      Then the output is
        """
        a
        b
        """

    Scenario: all of its lines
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        N
        p
        """
      Then the output is
        """
        a
        b
        """

  @clause:print-first.line @required @posix-2017 @posix-2024
  Rule: P writes the pattern space as far as its first newline
    Source: POSIX, sed P, paragraph 1
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3

    Scenario: the first of three lines
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script
        """
        N
        N
        P
        """
      Then the output is "a"

    Scenario: all of it when there is no newline
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "P"
      Then the output is
        """
        a
        b
        """

    Scenario: an empty first line
      Given the input
        """
        «EMPTY»
        b
        """
      When sed -n runs the script
        """
        N
        P
        """
      Then the output is ""

    Scenario: the pattern space is unchanged
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N
        P
        """
      Then the output is
        """
        a
        a
        b
        """

  @clause:output.no-format @required @posix-2017 @posix-2024
  Rule: What sed writes is never taken for a format
    Source: POSIX, sed STDOUT, paragraph 1
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3
    Source: POSIX, sed Editing Commands, paragraph 2
    Source: POSIX, sed l, paragraph 1

    Scenario Outline: the pattern space by <way>
      Given the input "%s %d %% {} {0} $1 100%"
      When sed -n runs the script "<script>"
      Then the output is "%s %d %% {} {0} $1 100%"

      Examples:
        | way              | script |
        | print            | p      |
        | print first line | P      |
        | the print flag   | s/^//p |

    Scenario: the pattern space by the automatic print, n and q
      Given the input "%s {} %%«LF»%d {0} \t«LF»%c $1 %"
      When sed runs the script
        """
        1b
        n
        q
        """
      Then the output is "%s {} %%«LF»%d {0} \t«LF»%c $1 %"

    Scenario: the pattern space by l
      Given the input "%s %d %% {}"
      When sed -n runs the script "l"
      Then the unfolded output is "%s %d %% {}$"

    Scenario: the pattern space to a file
      Given the input "%s %d %% {} \t"
      When sed runs with -n -e 'w one' -e 's/^//w two'
      Then the file one holds "%s %d %% {} \t"
      And the file two holds "%s %d %% {} \t"

    Scenario Outline: the text of <command>
      Given the input "a"
      When sed -n runs the script
        """
        <function>\
        %s %d %% {} {0} $1 $x @x "&" 100%
        """
      Then the output is "%s %d %% {} {0} $1 $x @x "&" 100%"

      Examples:
        | command | function |
        | append  | a        |
        | change  | c        |
        | insert  | i        |

    Scenario: the file of r
      Given the file extra "%s %d %% {} \t"
      And the input "a"
      When sed -n runs the script "r extra"
      Then the output is "%s %d %% {} \t"
