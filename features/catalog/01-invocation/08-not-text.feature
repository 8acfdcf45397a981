Feature: Input that is not text
  sed need only handle text files. These scenarios record what it does with other input.

  @clause:input.incomplete-line @open @posix-2017 @posix-2024
  Rule: A last line with no newline is undefined
    Source: POSIX, XBD 3 Incomplete Line, paragraph 1
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 6

    Scenario: at the end of the input
      Given the input
        """
        a
        b«NO-EOL»
        """
      When sed runs the script ""
      Then one outcome is "the newline stays missing"
      And the output is
        """
        a
        b«NO-EOL»
        """
      But another outcome is "a newline is added"
      And the output is
        """
        a
        b
        """
      But another outcome is "the line is dropped"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: before another file
      Given the file one "a«NO-EOL»"
      And the file two "b"
      When sed runs with '' one two
      Then one outcome is "the file ends the line"
      And the output is
        """
        a
        b
        """
      But another outcome is "the line runs on"
      And the output is "ab"
      But another outcome is "the line is dropped"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: in a file that r copies
      Given the file extra "x«NO-EOL»"
      And the input
        """
        a
        b
        """
      When sed runs the script "1r extra"
      Then one outcome is "copied as it is"
      And the output is
        """
        a
        xb
        """
      But another outcome is "a newline is added"
      And the output is
        """
        a
        x
        b
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: written by P
      Given the input "a«NO-EOL»"
      When sed -n runs the script "P"
      Then one outcome is "the newline stays missing"
      And the output is "a«NO-EOL»"
      But another outcome is "a newline is added"
      And the output is "a"
      But another outcome is "the line is dropped"
      And the output is empty

  @clause:input.nul @open @posix-2017 @posix-2024
  Rule: A NUL byte in the input is undefined
    Source: POSIX, XBD 3 Text File, paragraph 1
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 6

    Scenario: in the middle of a line
      Given the input "a«NUL»b"
      When sed runs the script "s/b/B/"
      Then one outcome is "an ordinary byte"
      And the output is "a«NUL»B"
      But another outcome is "kept, but matching stops there"
      And the output is "a«NUL»b"
      But another outcome is "the line is cut there"
      And the output is "a"
      But another outcome is "the byte is dropped"
      And the output is "aB"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:input.long-line @open @posix-2017 @posix-2024
  Rule: A line of more than 2048 bytes need not be handled
    Source: POSIX, XBD 3 Text File, paragraph 1
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 6

    Scenario: one byte too many
      Given the input "«2048*a»"
      When sed runs the script ""
      Then one outcome is "kept whole"
      And the output is "«2048*a»"
      But another outcome is "cut short"
      And the output is "«2047*a»"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a hundred thousand bytes
      Given the input "«100000*a»"
      When sed runs the script ""
      Then one outcome is "kept whole"
      And the output is "«100000*a»"
      But another outcome is "cut short or split"
      And the output contains "aaaa"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:input.invalid-character @open @posix-2017 @posix-2024
  Rule: Bytes that form no character of the locale are undefined
    Source: POSIX, XBD 3 Text File, paragraph 1
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 6

    Scenario: copying a stray byte
      Given a UTF-8 locale
      And the input "a«xFF»b"
      When sed runs the script ""
      Then one outcome is "passed through"
      And the output is "a«xFF»b"
      But another outcome is "replaced by U+FFFD"
      And the output is "a«xEF»«xBF»«xBD»b"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: matching a stray byte
      Given a UTF-8 locale
      And the input "a«xFF»b"
      When sed runs the script "s/./x/g"
      Then one outcome is "a dot does not match it"
      And the output is "x«xFF»x"
      But another outcome is "it counts as a character"
      And the output is "xxx"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: sequences that stop short
      Given a UTF-8 locale
      And the input "«xC3»a«xE2»«x82»b«x80»c«xE2»"
      When sed runs the script "s/./x/g"
      Then one outcome is "a dot matches none of their bytes"
      And the output is "«xC3»x«xE2»«x82»x«x80»x«xE2»"
      But another outcome is "each byte counts as a character"
      And the output is "xxxxxxxx"
      But another outcome is "each sequence counts as a character"
      And the output is "xxxxxxx"
      But another outcome is "refused"
      And sed fails with a diagnostic
