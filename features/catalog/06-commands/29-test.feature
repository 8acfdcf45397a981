Feature: t branches after a substitution
  t looks at a flag that s sets whenever it replaces something.

  @clause:test.branches @required @posix-2017 @posix-2024
  Rule: t branches to its label if a substitution has been made, and otherwise does nothing
    Source: POSIX, sed t, paragraph 1

    Scenario: only on the line where s succeeded
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        s/a/A/
        t on
        s/$/1/
        :on
        s/$/2/
        """
      Then the output is
        """
        A2
        b12
        """

    Scenario: not before any substitution
      Given the input "a"
      When sed runs the script
        """
        t on
        s/$/1/
        :on
        """
      Then the output is "a1"

    Scenario: backwards, until s fails
      Given the input "aaab"
      When sed runs the script
        """
        :top
        s/ab/b/
        t top
        """
      Then the output is "b"

    Scenario Outline: a substitution with <flag> counts
      Given the input "aa"
      When sed runs the script
        """
        s/a/<replacement>/<flags>
        t on
        d
        :on
        """
      Then the output is "<result>"

      Examples:
        | flag                 | replacement | flags   | result |
        | the g flag           | b           | g       | bb     |
        | a number             | b           | 2       | ab     |
        | an empty replacement | «EMPTY»     | «EMPTY» | a      |

    Scenario Outline: <event> does not count
      Given the input "a"
      When sed -n runs the script
        """
        <script>
        t on
        =
        :on
        """
      Then the output is "1"

      Examples:
        | event                             | script  |
        | a matching address                | /a/h    |
        | a change by y                     | y/a/b/  |
        | a match short of the numbered one | s/a/b/2 |
        | an s that is not selected         | 2s/a/b/ |

      Examples:
        | event                             | script  |
        | a change by G                     | h«LF»G  |

    Scenario: a substitution with the p and w flags counts
      Given the input "a"
      When sed -n runs the script
        """
        s/a/b/pw copy
        t
        =
        """
      Then the output is "b"
      And the file copy holds "b"

    Scenario: a global substitution counts though its last search fails
      Given the input "aab"
      When sed runs the script
        """
        s/a/x/g
        t
        d
        """
      Then the output is "xxb"

  @clause:test.to-end @required @posix-2017 @posix-2024
  Rule: t with no label branches to the end of the script
    Source: POSIX, sed t, paragraph 1

    Scenario: the automatic print still happens
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        s/a/A/
        t
        s/$/!/
        """
      Then the output is
        """
        A
        b!
        """

    Scenario: past the end of its block
      Given the input "a"
      When sed runs the script
        """
        {
        s/a/A/
        t
        }
        d
        """
      Then the output is "A"

  @clause:test.reset-by-test @required @posix-2017 @posix-2024
  Rule: t forgets the substitutions made before it
    Source: POSIX, sed t, paragraph 1

    Scenario: a second t does not branch
      Given the input "a"
      When sed runs the script
        """
        s/a/A/
        t on
        :on
        t
        s/$/!/
        """
      Then the output is "A!"

    Scenario: two substitutions buy only one branch
      Given the input "a"
      When sed runs the script
        """
        s/a/b/
        s/b/c/
        t on
        :on
        t
        s/$/!/
        """
      Then the output is "c!"

    Scenario: a later substitution counts afresh
      Given the input "a"
      When sed runs the script
        """
        s/a/b/
        t on
        :on
        s/b/c/
        t
        d
        """
      Then the output is "c"
