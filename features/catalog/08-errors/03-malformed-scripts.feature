Feature: Malformed scripts
  The standard lets sed stop at a script that breaks its syntax, without saying that it must. Mainstream seds do, with
  few exceptions.

  @clause:error.malformed-script @customary @posix-2017 @posix-2024
  Rule: A script that breaks the syntax is refused with a diagnostic
    Source: POSIX, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 2
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 1

    Scenario Outline: <fault>
      Given the input "a"
      When sed runs the script "<script>"
      Then sed fails with a diagnostic

      Examples:
        | fault                           | script      |
        | an unknown function             | %           |
        | an address with no function     | 1           |
        | a negation with no function     | 1!          |
        | three addresses                 | 1,2,3p      |
        | an address that is not closed   | /a          |
        | characters after a function     | p%          |
        | a block that is not closed      | {«LF»p      |
        | a closing brace with no block   | p«LF»}      |
        | s with no replacement           | s/a         |
        | s with no last delimiter        | s/a/b       |
        | a bare newline in a replacement | s/a/b«LF»c/ |
        | an unknown flag                 | s/a/b/%     |
        | y with no last delimiter        | y/a/b       |
        | characters after y              | y/a/b/%     |
        | append with no text             | a           |

      Examples:
        | fault                           | script      |
        | read with no file name          | r           |
        | write with no file name         | w           |
        | the w flag with no file name    | s/a/b/w     |

    Scenario: an outer block that is never closed
      Given the input "a"
      When sed runs the script
        """
        1{
        2{
        p
        }
        """
      Then sed fails with a diagnostic

    Scenario: a block that only a comment closes
      Given the input "a"
      When sed runs the script
        """
        1{
        p
        # }
        """
      Then sed fails with a diagnostic

    Scenario: a second address that is never closed
      Given the input "a"
      When sed runs the script "1,/a"
      Then sed fails with a diagnostic

    Scenario: a replacement that ends in an escaped delimiter
      Given the input "a"
      When sed runs the script "s/a/b\/"
      Then sed fails with a diagnostic

  @clause:error.refused-before-input @customary @posix-2017 @posix-2024
  Rule: The whole script is checked before any input is edited
    Source: POSIX, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 2

    Scenario: commands before the fault do not run
      Given the input "a"
      When sed runs the script
        """
        p
        %
        """
      Then the output is empty
      And sed fails with a diagnostic

    Scenario: the fault is in a block that no line selects
      Given the input "a"
      When sed runs the script
        """
        /x/{
        %
        }
        """
      Then the output is empty
      And sed fails with a diagnostic

    Scenario: there is no input
      When sed runs the script "%"
      Then sed fails with a diagnostic

  @clause:error.aftermath @open @posix-2017 @posix-2024
  Rule: What an error leaves behind is unspecified
    Source: POSIX, sed CONSEQUENCES OF ERRORS, paragraph 1
    Source: POSIX 2017, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 9
    Source: POSIX 2024, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 10
    Source: POSIX 2017, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 10
    Source: POSIX 2024, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 11

    Scenario: a w file named before the fault in a script
      Given the file copy "old"
      And the input "a"
      When sed runs with -e 'w copy' -e p -e '%'
      Then sed fails with a diagnostic
      And one outcome is "it has been emptied"
      And the file copy is empty
      But another outcome is "it is untouched"
      And the file copy holds "old"
