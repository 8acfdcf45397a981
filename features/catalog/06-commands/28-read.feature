Feature: r copies a file
  r queues a file, which is copied to standard output when queued text is written.

  @clause:read.copies @required @posix-2017 @posix-2024
  Rule: r copies the whole file to the output and not into the pattern space
    Source: POSIX, sed r, paragraph 1

    Scenario: after the selected line
      Given the file extra
        """
        x
        y
        """
      And the input
        """
        a
        b
        """
      When sed runs the script "1r extra"
      Then the output is
        """
        a
        x
        y
        b
        """

    Scenario: from its start each time
      Given the file extra
        """
        x
        y
        """
      And the input
        """
        a
        b
        """
      When sed runs the script "r extra"
      Then the output is
        """
        a
        x
        y
        b
        x
        y
        """

    Scenario: its lines are neither edited nor counted
      Given the file extra "a"
      And the input
        """
        a
        b
        """
      When sed runs the script
        """
        1r extra
        s/a/A/
        =
        """
      Then the output is
        """
        1
        A
        a
        2
        b
        """

    Scenario: its bytes are not interpreted
      Given the file extra
        """
        «SP»\n&\

        «x01»«CR»
        """
      And the input "a"
      When sed -n runs the script "r extra"
      Then the output is
        """
        «SP»\n&\

        «x01»«CR»
        """

    Scenario: an empty file adds nothing
      Given the empty file void
      And the input
        """
        a
        b
        """
      When sed runs the script "r void"
      Then the output is
        """
        a
        b
        """

    Scenario: a long file
      Given the file extra "«20000*line«LF»»end"
      And the input "a"
      When sed -n runs the script "r extra"
      Then the output is "«20000*line«LF»»end"

    Scenario: the file being edited
      Given the file one
        """
        a
        b
        """
      When sed runs with '1r one' one
      Then the output is
        """
        a
        a
        b
        b
        """

    Scenario: r files do not count towards the ten w files
      Given the file f1 "1"
      And the file f2 "2"
      And the file f3 "3"
      And the file f4 "4"
      And the file f5 "5"
      And the file f6 "6"
      And the file f7 "7"
      And the file f8 "8"
      And the file f9 "9"
      And the file f10 "10"
      And the file f11 "11"
      And the input "«10*a«LF»»a"
      When sed -n runs the script "1r f1«LF»2r f2«LF»3r f3«LF»4r f4«LF»5r f5«LF»6r f6«LF»7r f7«LF»8r f8«LF»9r f9«LF»10r f10«LF»11r f11"
      Then the output is "1«LF»2«LF»3«LF»4«LF»5«LF»6«LF»7«LF»8«LF»9«LF»10«LF»11"

    Scenario: multibyte characters
      Given a UTF-8 locale
      And the file extra "é€"
      And the input "a"
      When sed -n runs the script "r extra"
      Then the output is "é€"

  @clause:read.when-written @required @posix-2017 @posix-2024
  Rule: r copies what the file holds when it is written out, not when r ran
    Source: POSIX, sed Editing Commands, paragraph 6

    The script asks whether the line is the last, so no sed can end the cycle before more input comes.

    The input arrives in two stages here, and the file changes between them.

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

  @clause:read.unreadable @required @posix-2017 @posix-2024
  Rule: A file that is missing or unreadable counts as empty and is no error
    Source: POSIX, sed r, paragraph 1

    A directory stands in for the unreadable file, since permissions do not stop a privileged user. A system may let one
    be read, and r then copies it. Either way there is no error.

    Scenario: a missing file
      Given the input
        """
        a
        b
        """
      When sed runs the script "r missing"
      Then the output is
        """
        a
        b
        """
      And the file missing does not exist

    Scenario: a file that cannot be read
      Given the directory sub
      And the input "a«LF»b"
      When sed runs the script "1r sub"
      Then one outcome is "it counts as empty"
      And the output is "a«LF»b"
      But another outcome is "the system lets it be read"
      And the output contains "a«LF»"
      And the output contains "b«LF»"

    Scenario: a path through a plain file
      Given the file one "x"
      And the input "a"
      When sed runs the script "r one/two"
      Then the output is "a"

    Scenario: text queued after it still appears
      Given the input "a"
      When sed runs the script
        """
        r missing
        a\
        text
        """
      Then the output is
        """
        a
        text
        """

  @clause:read.after-write @open @posix-2017 @posix-2024
  Rule: Whether r sees what w has just written is open
    Source: POSIX, sed Editing Commands, paragraph 6
    Source: POSIX, sed w, paragraph 1

    Scenario: w runs between r and the end of the script
      Given the input "a"
      When sed -n runs the script
        """
        r copy
        w copy
        """
      Then the file copy holds "a"
      And one outcome is "r sees it"
      And the output is "a"
      But another outcome is "r does not see it"
      And the output is empty

  @clause:read.after-write-bound @required @posix-2017 @posix-2024
  Rule: r copies what w has just written or does not, and the file gets it either way
    Source: POSIX, sed Editing Commands, paragraph 6
    Source: POSIX, sed w, paragraph 1

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: in the same cycle
      Given the input "a"
      When sed runs with -e 'r copy«LF»w copy' -e 's/a/b/'
      Then the file copy holds "a"
      And one outcome is "r sees it"
      And the output is "b«LF»a"
      But another outcome is "r does not"
      And the output is "b"
