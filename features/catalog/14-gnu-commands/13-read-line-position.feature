Feature: Where R is in its file
  Each file has one read position, which all R commands on that file share.

  @clause:gnu.read-line.position @required @gnu
  Rule: Each file has one position, which every R that names it moves
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 3.7 R, paragraph 1

    The manual speaks of the end of the file being reached, and of the file being rewound, so the position is the
    file's.

    Scenario: two commands, one file
      Given the input
        """
        a
        b
        """
      And the file list
        """
        1
        2
        3
        """
      When sed runs the script
        """
        R list
        R list
        """
      Then the output is
        """
        a
        1
        2
        b
        3
        """

    Scenario: two files
      Given the input
        """
        a
        b
        """
      And the file list
        """
        1
        2
        3
        """
      And the file memo
        """
        x
        y
        """
      When sed runs the script
        """
        R list
        R memo
        """
      Then the output is
        """
        a
        1
        x
        b
        2
        y
        """

    Scenario: r does not move it
      Given the input "a"
      And the file list
        """
        1
        2
        3
        """
      When sed runs the script
        """
        1r list
        R list
        """
      Then the output is
        """
        a
        1
        2
        3
        1
        """

    Scenario: commands for different lines
      Given the input "a«LF»b"
      And the file list "1«LF»2«LF»3"
      When sed -n runs the script
        """
        1R list
        2R list
        """
      Then the output is "1«LF»2"
