Feature: W writes the first line
  W writes the pattern space to a file, up to its first newline.

  @clause:gnu.write-first.basic @required @gnu
  Rule: W adds the first line of the pattern space to its file
    Source: GNU, 3.2 W, paragraph 1
    Source: GNU, 3.7 W, paragraph 1
    Source: GNU, 3.8.1 files, paragraph 1

    Scenario: the first of three, and the pattern space is unchanged
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script "N;N;W out"
      Then the output is
        """
        a
        b
        c
        """
      And the file out holds "a"

    Scenario: all of it when there is no newline
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "W out"
      Then the output is empty
      And the file out holds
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
      When sed -n runs the script "N;W out"
      Then the output is empty
      And the file out holds ""

    Scenario: on a range
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script "2,3W out"
      Then the output is empty
      And the file out holds
        """
        b
        c
        """

    Scenario: each time as the pattern space then is
      Given the input "a«LF»b«LF»c"
      When sed -n runs the script
        """
        $!N;W out
        D
        """
      Then the output is empty
      And the file out holds "a«LF»b«LF»c"

    Scenario: an empty pattern space
      Given the input "a"
      When sed -n runs the script "s/a//;W out"
      Then the output is empty
      And the file out holds ""

    Scenario: a comment is part of the name
      Given the input "a"
      When sed -n runs the script "W out # note"
      Then the output is empty
      And the file 'out # note' holds "a"

    Scenario: a name of 255 bytes
      Given the input "a"
      When sed -n runs the script "W «255*m»"
      Then the output is empty
      And the file «255*m» holds "a"

  @clause:gnu.write-first.file @required @gnu
  Rule: The file of W is handled as that of w is
    Source: GNU, 3.7 W, paragraph 1
    Source: GNU, 3.5 w, paragraph 2
    Source: GNU, 3.8.1 files, paragraph 1

    Scenario: it is created though W never runs
      Given the input "a"
      When sed -n runs the script "/q/W out"
      Then the output is empty
      And the file out is empty

    Scenario: it is emptied first
      Given the input "a"
      And the file out "stale text"
      When sed -n runs the script "W out"
      Then the output is empty
      And the file out holds "a"

    Scenario: w and the flag w share it
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        N;W out
        s/a/X/w out
        W out
        w out
        """
      Then the output is empty
      And the file out holds
        """
        a
        X
        b
        X
        X
        b
        """

    Scenario: the name takes in the rest of its line
      Given the input "a"
      When sed -n runs the script "Wout; p"
      Then the output is empty
      And the file 'out; p' holds "a"

    Scenario: two files
      Given the input "a«LF»b"
      When sed -n runs the script
        """
        1W 1.out
        2W 2.out
        """
      Then the output is empty
      And the file 1.out holds "a"
      And the file 2.out holds "b"

    Scenario: it is complete after q
      Given the input "a«LF»b"
      When sed -n runs the script
        """
        W out
        q
        """
      Then the output is empty
      And the file out holds "a"

  @clause:gnu.write-first.null-data @customary @gnu
  Rule: With -z, W writes as far as the first NUL
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 3.7 W, paragraph 1

    W is to w as P is to p, but its entry names only the newline.

    Scenario: a newline does not stop it
      Given the input "a«LF»b«NUL»c«NUL»«NO-EOL»"
      When sed -z -n runs the script "N;W out"
      Then the output is empty
      And the file out holds "a«LF»b«NUL»«NO-EOL»"

    Scenario: all of it when there is no NUL
      Given the input "a«LF»b«NUL»«NO-EOL»"
      When sed -z -n runs the script "W out"
      Then the output is empty
      And the file out holds "a«LF»b«NUL»«NO-EOL»"

  @clause:gnu.write-first.special-files @required @gnu
  Rule: W knows the names of standard output and standard error
    Source: GNU, 3.7 W, paragraph 1
    Source: GNU, 2.2 footnotes, paragraph 1

    Scenario: standard output
      Given the input
        """
        a
        b
        c
        d
        """
      When sed runs the script "N;W /dev/stdout"
      Then the output is
        """
        a
        a
        b
        c
        c
        d
        """

    Scenario: standard error
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "N;W /dev/stderr"
      Then the output is empty
      And standard error holds "a"

  @clause:gnu.write-first.in-place @required @gnu
  Rule: With -i, W still writes to its own file, or to standard output
    Source: GNU, 2.2 footnotes, paragraph 1
    Source: GNU, 3.7 W, paragraph 1

    Scenario: a file for all the input
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with -i 'N;W out' one two
      Then the output is empty
      And the file out holds "a«LF»c"

    Scenario: standard output
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with -i 'N;W /dev/stdout' one two
      Then the output is "a«LF»c"
