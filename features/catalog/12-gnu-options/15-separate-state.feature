Feature: What lasts from file to file under -s
  -s restarts line numbers and ranges for each file, but most other state carries over.

  @clause:gnu.separate.one-run @required @gnu
  Rule: With -s the files are still edited by one run of one script
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 3.4 q, paragraph 1
    Source: GNU, 3.5 w, paragraph 2

    Scenario: q ends it for all files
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
      When sed runs with -s 1q one two
      Then the output is "a"

    Scenario: a w file is not started afresh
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
      When sed runs with -s -n '1w out' one two
      Then the output is empty
      And the file out holds
        """
        a
        c
        """

    Scenario: a missing file is passed over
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
      When sed runs with -s -n 1p one missing two
      Then the output is
        """
        a
        c
        """
      And sed fails with a diagnostic

    Scenario: a missing file gives status 2
      Given the file one "a«LF»b"
      When sed runs with -s -n '$p' one missing
      Then the output is "b"
      And the exit status is 2
      And standard error is not empty

    Scenario: the hold space serves within each file
      Given the file one "a«LF»b"
      And the file odd "x«LF»y«LF»z"
      When sed runs with -s -n '1h;1!H;${x;s/\n/+/g;p;}' one odd
      Then the output is "a+b«LF»x+y+z"

  @clause:gnu.separate.next-at-end @customary @gnu
  Rule: With -s, n and N on the last line of a file end the cycle, and the next file is edited
    Source: GNU, 2.2 -s, paragraph 1

    Scenario: n
      Given the file one
        """
        a
        b
        """
      And the file odd
        """
        x
        y
        z
        """
      When sed runs with -s 'n;s/^/-/' odd one
      Then the output is
        """
        x
        -y
        z
        a
        -b
        """

    Scenario: a joining N
      Given the file one
        """
        a
        b
        """
      And the file odd
        """
        x
        y
        z
        """
      When sed runs with -s 'N;s/\n/+/' odd one
      Then the output is
        """
        x+y
        z
        a+b
        """

    Scenario: n prints nothing under -n
      Given the file one "a«LF»b"
      And the file odd "x«LF»y«LF»z"
      When sed runs with -s -n 'n;p' odd one
      Then the output is "y«LF»b"

  @clause:gnu.separate.hold-space @open @gnu
  Rule: Whether the hold space lasts from one file to the next is open
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 6.1, paragraph 4

    The manual has the hold space keep its contents between cycles, and does not list it among what -s changes.

    Scenario: under -s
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
      When sed runs with -s x one two
      Then one outcome is "it lasts, as the manual says"
      And the output is
        """
        «EMPTY»
        a
        b
        c
        """
      But another outcome is "it is emptied, as in GNU sed 4.10"
      And the output is
        """
        «EMPTY»
        a
        «EMPTY»
        c
        """

  @clause:gnu.separate.hold-space-bound @required @gnu
  Rule: The next file finds the hold space as it was, or empty
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 6.1, paragraph 4

    Scenario: under -s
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
      When sed runs with -s x one two
      Then one outcome is "it lasts, as the manual says"
      And the output is
        """
        «EMPTY»
        a
        b
        c
        """
      But another outcome is "it is emptied, as in GNU sed 4.10"
      And the output is
        """
        «EMPTY»
        a
        «EMPTY»
        c
        """
