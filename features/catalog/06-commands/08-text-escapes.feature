Feature: Other spellings of text
  The editions differ on a backslash before an ordinary character. Neither has text on the line of its function.

  @clause:text.other-escape @required @posix-2017 @posix-2024:open
  Rule: A backslash before any other character is dropped, and the character stands for itself
    Source: POSIX, sed Editing Commands, paragraph 2

    The 2024 edition makes this unspecified.

    @only:posix-2017
    Scenario: before an ordinary letter or mark
      Given the input "a"
      When sed -n runs the script
        """
        a\
        x\qy\&z
        """
      Then the output is "xqy&z"

    @only:posix-2017
    Scenario: before a leading blank
      Given the input "a"
      When sed -n runs the script
        """
        i\
        \  one
        """
      Then the output is "  one"

    @only:posix-2017
    Scenario: the letters of C escapes are only letters
      Given the input "a"
      When sed -n runs the script
        """
        i\
        x\ty\nz
        """
      Then the output is "xtynz"

    @only:posix-2024
    Scenario: an ordinary letter
      Given the input "a"
      When sed -n runs the script
        """
        a\
        x\qy
        """
      Then one outcome is "the backslash is dropped"
      And the output is "xqy"
      But another outcome is "the backslash is kept"
      And the output is "x\qy"
      But another outcome is "refused"
      And sed fails with a diagnostic

    @only:posix-2024
    Scenario: a leading blank
      Given the input "a"
      When sed -n runs the script
        """
        i\
        \  one
        """
      Then one outcome is "the backslash is dropped"
      And the output is "  one"
      But another outcome is "the backslash is kept"
      And the output is "\  one"
      But another outcome is "refused"
      And sed fails with a diagnostic

    @only:posix-2024
    Scenario: the letter t
      Given the input "a"
      When sed -n runs the script
        """
        i\
        x\ty
        """
      Then one outcome is "the backslash is dropped"
      And the output is "xty"
      But another outcome is "a tab"
      And the output is "x«TAB»y"
      But another outcome is "the backslash is kept"
      And the output is "x\ty"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:text.trailing-backslash @open @posix-2017 @posix-2024
  Rule: A script that ends where more text is due is open
    Source: POSIX, sed Editing Commands, paragraph 2
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 6

    Scenario: after a line of text
      Given the input "a"
      When sed runs the script
        """
        a\
        one\
        """
      Then one outcome is "the backslash is dropped"
      And the output is
        """
        a
        one
        """
      But another outcome is "an empty line follows"
      And the output is
        """
        a
        one
        «EMPTY»
        """
      But another outcome is "the backslash is kept"
      And the output is
        """
        a
        one\
        """
      But another outcome is "the text is lost"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: straight after the function
      Given the input "a"
      When sed runs the script "a\"
      Then one outcome is "nothing is added"
      And the output is "a"
      But another outcome is "an empty line is added"
      And the output is
        """
        a
        «EMPTY»
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:text.one-line @open @posix-2017 @posix-2024
  Rule: Text on the line of its function is an extension
    Source: POSIX, sed a, paragraph 1
    Source: POSIX, sed c, paragraph 1
    Source: POSIX, sed i, paragraph 1

    Scenario: after a blank
      Given the input "a"
      When sed runs the script "a text"
      Then one outcome is "accepted"
      And the output is
        """
        a
        text
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: after the backslash
      Given the input "a"
      When sed runs the script "i\text"
      Then one outcome is "accepted"
      And the output is
        """
        text
        a
        """
      But another outcome is "the backslash starts an escape"
      And the output is
        """
        «TAB»ext
        a
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: after the backslash and a blank
      Given the input "a"
      When sed runs the script "c\ text"
      Then one outcome is "the blank is kept"
      And the output is " text"
      But another outcome is "the blank is dropped"
      And the output is "text"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario Outline: <what>
      Given the input "x"
      When sed runs the script "<script>"
      Then one outcome is "<meaning>"
      And the output is "<first>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                                 | script | meaning                    | first     |
        | i and a blank                        | i text | the text is inserted       | text«LF»x |
        | c and a blank                        | c text | the text replaces the line | text      |
        | no blank                             | 1itext | the text is inserted       | text«LF»x |
        | a backslash and the text on one line | a\text | the text is appended       | x«LF»text |

    Scenario: a blank before the backslash
      Given the input "x"
      When sed runs the script
        """
        a \
        text
        """
      Then one outcome is "the text is appended"
      And the output is "x«LF»text"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a blank after the backslash
      Given the input "x"
      When sed runs the script
        """
        a\«SP»
        kept
        """
      Then one outcome is "the text is appended"
      And the output is "x«LF»kept"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
