Feature: The file names of r and w
  r, w and the w flag of s take a file name, which ends the command.

  @clause:file-name.separator @required @posix-2017 @posix-2024
  Rule: A file name comes after one or more blanks, and neither they nor the newline are part of it
    Source: POSIX, sed Editing Commands, paragraph 3
    Source: POSIX, sed Editing Commands, paragraph 4
    Source: POSIX 2017, sed s, paragraph 10
    Source: POSIX 2024, sed s, paragraph 11

    Scenario: several blanks after r
      Given the file extra "text"
      And the input "a"
      When sed runs the script "r «TAB» extra"
      Then the output is
        """
        a
        text
        """

    Scenario: several blanks after w
      Given the input "a"
      When sed -n runs the script "w «TAB» copy"
      Then the file copy holds "a"

    Scenario: several blanks after the w flag
      Given the input "a"
      When sed -n runs the script "s/a/b/w «TAB» copy"
      Then the file copy holds "b"

    Scenario: a tab alone
      Given the file extra "text"
      And the input "a"
      When sed runs with -n -e 'r«TAB»extra' -e 'w«TAB»one' -e 's/a/b/w«TAB»two'
      Then the output is "text"
      And the file one holds "a"
      And the file two holds "b"

    Scenario: the name is a path
      Given the directory sub
      And the file sub/in.txt "text"
      And the input "a"
      When sed runs with -n -e 'r sub/in.txt' -e 'w sub/out-1_A.txt'
      Then the output is "text"
      And the file sub/out-1_A.txt holds "a"

    Scenario: the next line is not part of it
      Given the file extra "text"
      And the input "a"
      When sed -n runs the script
        """
        r extra
        w copy
        =
        """
      Then the output is
        """
        1
        text
        """
      And the file copy holds "a"

  @clause:file-name.no-separator @open @posix-2017 @posix-2024
  Rule: A file name with no blank before it need not be accepted
    Source: POSIX, sed Editing Commands, paragraph 3

    Scenario: after r
      Given the file extra "text"
      And the input "a"
      When sed runs the script "rextra"
      Then one outcome is "accepted"
      And the output is
        """
        a
        text
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: after w
      Given the input "a"
      When sed -n runs the script "wcopy"
      Then one outcome is "accepted"
      And the file copy holds "a"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: after the w flag
      Given the input "a"
      When sed -n runs the script "s/a/b/wcopy"
      Then one outcome is "accepted"
      And the file copy holds "b"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:file-name.to-end-of-line @customary @posix-2017 @posix-2024
  Rule: A file name runs to the newline
    Source: POSIX, sed Editing Commands, paragraph 4
    Source: POSIX, sed Editing Commands, paragraph 7

    The text says that the name ends the command, but not which characters it may hold.

    Scenario: a semicolon in the name of w
      Given the input "a"
      When sed -n runs the script "w copy;p"
      Then the output is empty
      And the file copy;p holds "a"

    Scenario: a semicolon in the name of r
      Given the file extra;p "text"
      And the input "a"
      When sed -n runs the script "r extra;p"
      Then the output is "text"

    Scenario: a blank and a hash in the name
      Given the input "a"
      When sed -n runs the script "w my #copy"
      Then the file 'my #copy' holds "a"

    Scenario: a brace in the name
      Given the input "a"
      When sed -n runs the script
        """
        {
        w copy}
        }
        """
      Then the file copy} holds "a"

    Scenario: a backslash and an ampersand in the name
      Given the input "a"
      When sed -n runs the script "s/a/b/w x\n&"
      Then the file x\n& holds "b"

  @clause:file-name.devices @open @posix-2017 @posix-2024
  Rule: The standard gives no meaning to the names of the standard streams
    Source: POSIX, sed Editing Commands, paragraph 4

    Scenario: writing to /dev/stdout
      Given the input "a"
      When sed -n runs the script "w /dev/stdout"
      Then one outcome is "standard output"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: reading /dev/stdin
      Given the file one "a"
      And the input "typed"
      When sed runs with 'r /dev/stdin' one
      Then one outcome is "standard input"
      And the output is
        """
        a
        typed
        """
      But another outcome is "nothing is read"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: writing to /dev/stderr
      Given the input "a"
      When sed -n runs the script "w /dev/stderr"
      Then one outcome is "standard error"
      And the output is empty
      And standard error is not empty
      But another outcome is "refused"
      And sed fails with a diagnostic
