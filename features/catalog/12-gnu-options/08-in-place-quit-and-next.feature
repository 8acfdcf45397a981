Feature: q, n and N under -i
  What q, n and N leave in each file.

  @clause:gnu.in-place.quit @required @gnu
  Rule: After q the file holds the output so far, and later files are left alone
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 3.4 q, paragraph 1
    Source: GNU, 3.4 q, paragraph 3

    Scenario: the unread lines are gone
      Given the file odd
        """
        x
        y
        z
        """
      When sed runs with -i 2q odd
      Then the output is empty
      And the file odd holds
        """
        x
        y
        """

    Scenario: the next file is not touched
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
      When sed runs with -i 's/^/-/;1q' one two
      Then the output is empty
      And the file one holds "-a"

    Scenario: in the second file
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
      When sed runs with -i 's/^/-/;/c/q' one two
      Then the output is empty
      And the file one holds
        """
        -a
        -b
        """
      And the file two holds "-c"

    Scenario: queued text goes into the file
      Given the file one
        """
        a
        b
        """
      And the file head "H"
      When sed runs with -i -n -e 'r head' -e q one
      Then the output is empty
      And the file one holds "H"

    Scenario: on the last line of the first file
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with -i 's/^/-/;$q' one two
      Then the output is empty
      And the file one holds "-a«LF»-b"
      And the file two holds "c«LF»d"

    Scenario: a w file is complete
      Given the file odd "x«LF»y«LF»z"
      When sed runs with -i -e 'w out' -e 2q odd
      Then the output is empty
      And the file odd holds "x«LF»y"
      And the file out holds "x«LF»y"

    Scenario: a later file gets no backup
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with -i.old 1q one two
      Then the output is empty
      And the file one holds "a"
      And the file one.old holds "a«LF»b"
      And the file two.old does not exist

  @clause:gnu.in-place.next-at-end @customary @gnu
  Rule: n and N on the last line of a file end the cycle, and the next file is edited afresh
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 2.2 -i, paragraph 2
    Source: GNU, 2.2 -i, paragraph 3
    Source: GNU, 10 N, paragraph 1

    As under -s, the manual does not say whether the next file counts as more input for these commands.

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
      When sed runs with -i 'n;s/^/-/' odd one
      Then the output is empty
      And the file odd holds
        """
        x
        -y
        z
        """
      And the file one holds
        """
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
      When sed runs with -i 'N;s/\n/+/' odd one
      Then the output is empty
      And the file odd holds
        """
        x+y
        z
        """
      And the file one holds "a+b"

    Scenario: text that was queued before N
      Given the file one "a«LF»b"
      And the file head "H"
      And the file memo "m"
      When sed runs with -i -e '1r head' -e N memo one
      Then the output is empty
      And the file memo holds "m«LF»H"
      And the file one holds "H«LF»a«LF»b"

  @clause:gnu.in-place.next-at-end-bound @required @gnu
  Rule: n on the last line of a file loses no line, and moves none into another file
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 2.2 -i, paragraph 3
    Source: GNU, 3.4 n, paragraph 1

    Scenario: another file follows
      Given the file odd "x«LF»y«LF»z"
      And the file one "a«LF»b"
      When sed runs with -i 'n;s/^/-/' odd one
      Then the output is empty
      And the file odd holds "x«LF»-y«LF»z"
      And one outcome is "the cycle ends, as in GNU sed 4.10"
      And the file one holds "a«LF»-b"
      But another outcome is "n reads from the next file"
      And the file one holds "-a«LF»b"
      But another outcome is "the run ends"
      And the file one holds "a«LF»b"
