Feature: Input that sed leaves unread
  When sed quits early, the next reader of the same open file carries on where it stopped.

  @clause:input.seekable-offset @required @posix-2017 @posix-2024
  Rule: A seekable input is left just past the last line that sed processed
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 3
    Source: POSIX, XCU 1.4 STDIN, paragraph 1

    Scenario: quitting on the second line
      Given the seekable input
        """
        a
        b
        c
        d
        """
      When sed runs the script "2q"
      Then the output is
        """
        a
        b
        """
      And the unread input is
        """
        c
        d
        """

    Scenario: quitting with the automatic print off
      Given the seekable input
        """
        a
        b
        c
        """
      When sed -n runs the script "/b/q"
      Then the output is empty
      And the unread input is "c"

    Scenario: a line read by n has been processed
      Given the seekable input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        n
        q
        """
      Then the output is
        """
        a
        b
        """
      And the unread input is "c"

    Scenario: a line appended by N has been processed
      Given the seekable input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        N
        q
        """
      Then the output is
        """
        a
        b
        """
      And the unread input is "c"

    Scenario: the offset counts input and not output
      Given the seekable input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        1d
        s/b/longer/
        q
        """
      Then the output is "longer"
      And the unread input is "c"

    Scenario: a test for the last line does not use up the next
      Given the seekable input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        $d
        q
        """
      Then the output is "a"
      And the unread input is
        """
        b
        c
        """

    Scenario: the offset counts bytes and not characters
      Given a UTF-8 locale
      And the seekable input
        """
        é€
        b
        """
      When sed runs the script "q"
      Then the output is "é€"
      And the unread input is "b"

    Scenario: far into a long file
      Given the seekable input
        """
        «20000*abcd«LF»»stop
        «20000*efg«LF»»end
        """
      When sed -n runs the script "/stop/q"
      Then the output is empty
      And the unread input is "«20000*efg«LF»»end"

    Scenario: an earlier reader took the first line
      Given the seekable input
        """
        one
        two
        three
        four
        """
      And a line of the input has been read
      When sed runs the script "q"
      Then the output is "two"
      And the unread input is
        """
        three
        four
        """

  @clause:input.pipe-offset @open @posix-2017 @posix-2024
  Rule: How much of a pipe is left unread is unspecified
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 3
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 4

    Scenario: quitting on the first line
      Given the input "a«LF»b"
      And the input is shared with a later reader
      When sed runs the script "q"
      Then the output is "a"
      And one outcome is "sed reads ahead"
      And the unread input is "«NO-EOL»"
      But another outcome is "sed reads no further"
      And the unread input is "b"
