Feature: GNU's exit statuses when a file cannot be read or written

  @clause:gnu.status.unreadable-input @required @gnu
  Rule: An input file that cannot be opened gives status 2, and the other files are edited
    Source: GNU, 2.3, paragraph 4

    No scenario takes away the permission to read, since that does not bar root.

    Scenario: the only file
      When sed runs with p missing
      Then the output is empty
      And the exit status is 2
      And standard error is not empty

    Scenario: the first of two
      Given the file one
        """
        a
        b
        """
      When sed runs with '' missing one
      Then the output is
        """
        a
        b
        """
      And the exit status is 2
      And standard error is not empty

    Scenario: the last of two
      Given the file one
        """
        a
        b
        """
      When sed runs with -n '$p' one missing
      Then the output is "b"
      And the exit status is 2
      And standard error is not empty

    Scenario: a path through a regular file
      Given the file one "a"
      When sed runs with '' one/x one
      Then the output is "a"
      And the exit status is 2
      And standard error is not empty

    Scenario: two such files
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
      When sed runs with '' missing one absent two
      Then the output is
        """
        a
        b
        c
        d
        """
      And the exit status is 2
      And standard error is not empty

    Scenario: a q with no number does not clear it
      Given the file one
        """
        a
        b
        """
      When sed runs with q missing one
      Then the output is "a"
      And the exit status is 2
      And standard error is not empty

    Scenario: it is met while a dollar is tested
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with -n '$=' one missing two
      Then the output is "4"
      And the exit status is 2
      And standard error is not empty

  @clause:gnu.status.input-output @required @gnu
  Rule: An error of input or output gives status 4 and ends the run at once
    Source: GNU, 2.3, paragraph 5

    Scenario: standard output is full
      Given the input "a"
      And standard output cannot be written
      When sed runs the script "p"
      Then the exit status is 4
      And standard error is not empty

    Scenario: it outweighs a missing file
      Given the file one
        """
        a
        b
        """
      And standard output cannot be written
      When sed runs with p missing one
      Then the exit status is 4
      And standard error is not empty

  @clause:gnu.status.unbuffered @required @gnu
  Rule: With -u, no line is edited after one that could not be written
    Source: GNU, 2.3, paragraph 5
    Source: GNU, 2.2 -u, paragraph 1

    Scenario: standard output is full
      Given the input "a«LF»b«LF»c"
      And standard output cannot be written
      When sed -u runs the script "3w out"
      Then the exit status is 4
      And standard error is not empty
      And the file out is empty

  @clause:gnu.status.long-output @customary @gnu
  Rule: A failure to write is noticed before the end of a long input
    Source: GNU, 2.3, paragraph 5

    The manual has the run end at once, but sets no bound on what sed may hold back.

    Scenario: standard output is full
      Given the file memo "«49999*0123456789«LF»»end"
      And standard output cannot be written
      When sed runs with '$w out' memo
      Then the exit status is 4
      And standard error is not empty
      And the file out is empty

  @clause:gnu.status.unwritable-file @required @gnu
  Rule: A w file that cannot be written gives status 4, if it is an error at all
    Source: GNU, 2.3, paragraph 5
    Source: GNU, 3.8.1 files, paragraph 2

    One place in the manual has errors of w ignored, and another gives every error of output status 4. GNU sed does the
    second.

    Scenario: its directory is missing
      Given the input "a"
      When sed runs the script "w missing/out"
      Then one outcome is "status 4"
      And the output is empty
      And the exit status is 4
      And standard error is not empty
      But another outcome is "ignored"
      And the output is "a"

    Scenario: it outgrows the limit on file size
      Given the input "«999*0123456789«LF»»end"
      And the limit on file size is 1024 bytes
      When sed -n runs the script "w out"
      Then one outcome is "status 4"
      And the output is empty
      And the exit status is 4
      And standard error is not empty
      And other files may appear
      But another outcome is "ignored"
      And the output is empty
      And other files may appear

  @clause:gnu.status.in-place @required @gnu
  Rule: The same statuses hold under -i
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 2.3, paragraph 4
    Source: GNU, 2.3, paragraph 5

    Scenario: a file is missing
      Given the file head "H"
      When sed runs with -i '' missing head
      Then the output is empty
      And the exit status is 2
      And standard error is not empty

    Scenario: the new file cannot be written
      Given the file memo "«999*0123456789«LF»»end"
      And the limit on file size is 1024 bytes
      When sed runs with -i p memo
      Then the output is empty
      And the exit status is 4
      And standard error is not empty
      And other files may appear

    Scenario: the backup cannot be made
      Given the file head "H"
      When sed runs with '-imissing/*' '' head
      Then the output is empty
      And the exit status is 4
      And standard error is not empty
      And other files may appear

  @clause:gnu.status.directory @customary @gnu
  Rule: A directory among the input files gives status 4
    Source: GNU, 2.3, paragraph 5

    Scenario: it can be opened but not read
      Given the directory sub
      When sed runs with p sub
      Then the output is empty
      And the exit status is 4
      And standard error is not empty

    Scenario: the run ends there
      Given the directory sub
      And the file head "H"
      When sed runs with p sub head
      Then the output is empty
      And the exit status is 4
      And standard error is not empty

  @clause:gnu.status.script-file @customary @gnu
  Rule: A script file that cannot be opened gives status 4
    Source: GNU, 2.3, paragraph 5

    Status 2 is for input files alone, and would have the run go on.

    Scenario: it is missing
      Given the input "a"
      When sed runs with -e p -f missing.sed
      Then the output is empty
      And the exit status is 4
      And standard error is not empty
