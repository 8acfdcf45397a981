Feature: -a opens a w file at its first write

  @clause:macos.delay.unused @required @macos
  Rule: With -a, a w file to which nothing is written is neither created nor emptied
    Source: macOS, sed -a, paragraph 1
    Source: macOS, sed STANDARDS, paragraph 2

    Scenario: a missing file stays missing
      Given the input "a"
      When sed -a -n runs the script "/x/w copy"
      Then the file copy does not exist

    Scenario: a file keeps its text
      Given the input "a"
      And the file copy "old"
      When sed -a -n runs the script "/x/w copy"
      Then the file copy holds "old"

    Scenario: a file that could not be made is no error
      Given the input "a"
      When sed -a runs the script "/x/w missing/copy"
      Then the output is "a"

    Scenario: -a after the expression
      Given the input "a"
      When sed runs with -n -e '/x/w copy' -a
      Then the file copy does not exist

    Scenario: the flag w of an s that no line reaches
      Given the input "a"
      And the file copy "old"
      When sed -a -n runs the script "/x/s/a/b/w copy"
      Then the file copy holds "old"

  @clause:macos.delay.no-replacement @customary @macos
  Rule: With -a, an s that runs but replaces nothing leaves its w file alone
    Source: macOS, sed -a, paragraph 1

    The page has the file opened once its command is applied to a line, which can be read to include this case.

    Scenario: a file keeps its text
      Given the input "a"
      And the file copy "old"
      When sed -a -n runs the script "s/x/y/w copy"
      Then the file copy holds "old"

  @clause:macos.delay.first-write @required @macos
  Rule: With -a, the first write creates or empties the file, and later ones add to it
    Source: macOS, sed -a, paragraph 1

    Scenario: a new file
      Given the input "a«LF»b«LF»c"
      When sed -a -n runs the script "2,3w copy"
      Then the file copy holds "b«LF»c"

    Scenario: an old file
      Given the input "a«LF»b«LF»c"
      And the file copy "an old and longer text"
      When sed -a -n runs the script "2,3w copy"
      Then the file copy holds "b«LF»c"

    Scenario: the flag w
      Given the input "a«LF»b«LF»b"
      And the file copy "old"
      When sed -a -n runs the script "s/b/B/w copy"
      Then the file copy holds "B«LF»B"

    Scenario: each file has its own first write
      Given the input "a"
      And the file first "old"
      And the file second "old"
      When sed -a -n runs the script
        """
        /a/w first
        /x/w second
        """
      Then the file first holds "a"
      And the file second holds "old"

    Scenario: r sees the old text until then
      Given the input "a«LF»b"
      And the file copy "old"
      When sed -a runs the script
        """
        1r copy
        2w copy
        """
      Then the output is "a«LF»old«LF»b"
      And the file copy holds "b"

    Scenario: the input file, once it has been read
      Given the file one "a«LF»b«LF»c"
      When sed runs with -a -n '$w one' one
      Then the file one holds "c"

  @clause:macos.delay.failure @required @macos
  Rule: With -a, a w file that cannot be made is an error when it is first needed
    Source: macOS, sed -a, paragraph 1
    Source: macOS, sed EXIT STATUS, paragraph 1

    Scenario: on the second line
      Given the input "a«LF»b"
      When sed -a -n runs the script
        """
        1w copy
        2w missing/copy
        """
      Then sed fails with a diagnostic
      And the file copy holds "a"
