Feature: r reads a file
  What GNU sed does when r cannot read its file.

  @clause:gnu.core.read-silent @required @gnu
  Rule: r gives no warning for a file that it cannot open
    Source: GNU, 3.5 r, paragraph 2
    Source: GNU, 3.8.1 files, paragraph 2

    POSIX asks only that it be no error, and allows a warning at any time.

    Scenario: the file is missing
      Given the input "a"
      When sed runs the script "r missing"
      Then the output is "a"
      And standard error is empty

  @clause:gnu.departures.read-directory @open @gnu
  Rule: Whether r on a directory is an error is open
    Source: GNU, 3.5 r, paragraph 2

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: it can be opened but not read
      Given the input "a"
      And the directory sub
      When sed runs the script "r sub"
      Then one outcome is "no error, as the manual says"
      And the output is "a"
      But another outcome is "an error, as in GNU sed 4.10"
      And sed fails with a diagnostic
