Feature: When r reads its file
  The input arrives in two stages here, and the file changes between them.

  @clause:read.when-written @required @posix-2017 @posix-2024
  Rule: r copies what the file holds when it is written out, not when r ran
    Source: POSIX, sed Editing Commands, paragraph 6

    The script asks whether the line is the last, so no sed can end the cycle before more input comes.

    Scenario: the file changes after r has run
      Given the file extra "old"
      And the input "a"
      When sed runs the script
        """
        1r extra
        $s/^/last /
        """
      And sed has read the input so far
      And the file extra becomes "new"
      And more input arrives "b"
      Then the output is "a«LF»new«LF»last b"

    Scenario: the file is created after r has run
      Given the input "a"
      When sed runs the script
        """
        1r extra
        $s/^/last /
        """
      And sed has read the input so far
      And the file extra becomes "new"
      And more input arrives "b"
      Then the output is "a«LF»new«LF»last b"

    Scenario: the file changes between two copies
      Given the file extra "old"
      And the input "a«LF»b"
      When sed -n runs the script "/a/r extra"
      And sed has read the input so far
      And the file extra becomes "new"
      And more input arrives "a"
      Then one outcome is "the first copy was made before the change"
      And the output is "old«LF»new"
      But another outcome is "sed reads further ahead"
      And the output is "new«LF»new"
