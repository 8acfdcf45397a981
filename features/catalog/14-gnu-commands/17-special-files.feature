Feature: The special files
  Three file names stand for the standard streams.

  @clause:gnu.special-files.basic @required @gnu
  Rule: Writing to /dev/stdout is printing
    Source: GNU, 3.3 w, paragraph 1
    Source: GNU, 3.3 footnotes, paragraph 1
    Source: GNU, 3.5 w, paragraph 1
    Source: GNU, 3.5 footnotes, paragraph 1

    Scenario: w, in order with other output
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        =;w /dev/stdout
        s/^/-/
        """
      Then the output is
        """
        1
        a
        -a
        2
        b
        -b
        """

    Scenario: the flag w, in order with other output
      Given the input
        """
        a
        b
        """
      When sed runs the script "=;s/b/X/w /dev/stdout"
      Then the output is
        """
        1
        a
        2
        X
        X
        """

    Scenario: under -n
      Given the input "a"
      When sed -n runs the script "w /dev/stdout"
      Then the output is "a"

    Scenario: two commands, and queued text
      Given the input "a«LF»b"
      And the file head "H"
      When sed -n runs the script
        """
        r head
        w /dev/stdout
        s/a/X/w /dev/stdout
        """
      Then the output is
        """
        a
        X
        H
        b
        H
        """

    Scenario: a file named stdout is a file
      Given the input "a"
      When sed -n runs the script "w stdout"
      Then the output is empty
      And the file stdout holds "a"

  @clause:gnu.special-files.standard-error @required @gnu
  Rule: Writing to /dev/stderr goes to standard error
    Source: GNU, 3.3 w, paragraph 1
    Source: GNU, 3.5 w, paragraph 1

    Scenario: w
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        w /dev/stderr
        s/^/-/
        """
      Then the output is
        """
        -a
        -b
        """
      And standard error holds
        """
        a
        b
        """

    Scenario: the flag w
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "s/b/X/w /dev/stderr"
      Then the output is empty
      And standard error holds "X"

    Scenario: two commands, in their order
      Given the input "a«LF»b"
      When sed -n runs the script
        """
        w /dev/stderr
        s/^/-/w /dev/stderr
        """
      Then the output is empty
      And standard error holds "a«LF»-a«LF»b«LF»-b"

  @clause:gnu.special-files.standard-input @required @gnu
  Rule: r /dev/stdin copies standard input
    Source: GNU, 3.5 r, paragraph 3

    Scenario: into the lines of a file
      Given the input
        """
        x
        y
        """
      And the file one
        """
        a
        b
        """
      When sed runs with '1r /dev/stdin' one
      Then the output is
        """
        a
        x
        y
        b
        """

    Scenario: a pipe has nothing left the second time
      Given the input "x"
      And the file one "a«LF»b"
      When sed runs with 'r /dev/stdin' one
      Then the output is "a«LF»x«LF»b"

    Scenario: it waits for the end of the cycle
      Given the input "x"
      And the file head "H"
      When sed runs with -e 'r /dev/stdin' -e p head
      Then the output is "H«LF»H«LF»x"

  @clause:gnu.special-files.in-place @required @gnu
  Rule: With -i, /dev/stdout is still standard output
    Source: GNU, 2.2 footnotes, paragraph 1
    Source: GNU, 3.3 footnotes, paragraph 1
    Source: GNU, 3.5 footnotes, paragraph 1

    Scenario: w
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
      When sed runs with -i '1w /dev/stdout' one two
      Then the output is
        """
        a
        c
        """

    Scenario: the flag w
      Given the file one
        """
        a
        b
        """
      When sed runs with -i 's/a/X/w /dev/stdout' one
      Then the output is "X"
      And the file one holds
        """
        X
        b
        """

    Scenario: standard error is still standard error
      Given the file one "a«LF»b"
      When sed runs with -i '1w /dev/stderr' one
      Then the output is empty
      And standard error holds "a"

    Scenario: standard input goes into the file
      Given the input "x"
      And the file one "a«LF»b"
      When sed runs with -i '1r /dev/stdin' one
      Then the output is empty
      And the file one holds "a«LF»x«LF»b"

    Scenario: under -n the file gets nothing
      Given the file one "a«LF»b"
      When sed runs with -i -n 'w /dev/stdout' one
      Then the output is "a«LF»b"
      And the file one is empty

  @clause:gnu.special-files.null-data @required @gnu
  Rule: With -z, a NUL ends what is written to them
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 3.5 w, paragraph 1

    Scenario: standard output
      Given the input "a«NUL»«NO-EOL»"
      When sed -z -n runs the script "w /dev/stdout"
      Then the output is "a«NUL»«NO-EOL»"

    Scenario: standard error
      Given the input "a«NUL»«NO-EOL»"
      When sed -z -n runs the script "w /dev/stderr"
      Then the output is empty
      And standard error holds "a«NUL»«NO-EOL»"

  @clause:gnu.read-line.standard-input @required @gnu
  Rule: R /dev/stdin reads a line of standard input
    Source: GNU, 3.7 R, paragraph 2

    Scenario: one for each line of a file
      Given the input
        """
        x
        y
        z
        """
      And the file one
        """
        a
        b
        """
      When sed runs with 'R /dev/stdin' one
      Then the output is
        """
        a
        x
        b
        y
        """

    Scenario: it runs out
      Given the input "x"
      And the file one "a«LF»b"
      When sed runs with 'R /dev/stdin' one
      Then the output is "a«LF»x«LF»b"

    Scenario: two commands take turns
      Given the input "x«LF»y«LF»z"
      And the file one "a«LF»b"
      When sed runs with -n -e '1R /dev/stdin' -e '2R /dev/stdin' one
      Then the output is "x«LF»y"

  @clause:gnu.special-files.missing-newline @open @gnu
  Rule: Whether /dev/stdout shares a missing newline with other output is open
    Source: GNU, 3.5 footnotes, paragraph 1
    Source: GNU, 6.1 footnotes, paragraph 1

    Scenario: w and then the automatic print
      Given the input "a«NO-EOL»"
      When sed runs the script "w /dev/stdout"
      Then one outcome is "as p does, as the manual says"
      And the output is
        """
        a
        a«NO-EOL»
        """
      But another outcome is "the lines run together, as in GNU sed 4.10"
      And the output is "aa«NO-EOL»"

  @clause:gnu.special-files.missing-newline-bound @required @gnu
  Rule: A line with no newline reaches /dev/stdout, and gets none at the end
    Source: GNU, 3.5 footnotes, paragraph 1
    Source: GNU, 6.1 footnotes, paragraph 1

    Scenario: w and then the automatic print
      Given the input "a«NO-EOL»"
      When sed runs the script "w /dev/stdout"
      Then one outcome is "as p does, as the manual says"
      And the output is
        """
        a
        a«NO-EOL»
        """
      But another outcome is "the lines run together, as in GNU sed 4.10"
      And the output is "aa«NO-EOL»"
