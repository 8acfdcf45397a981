Feature: Where GNU sed departs from POSIX in options and commands
  POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

  @clause:gnu.departures.late-extended @open @gnu
  Rule: Whether -E governs the pieces before it is open
    Source: GNU, 2.2 -E, paragraph 1
    Source: POSIX 2024, sed OPTIONS, paragraph 3

    Scenario: an -e piece
      Given the input "aa+"
      When sed runs with -e s/a+/X/ -E
      Then one outcome is "it does, as POSIX says"
      And the output is "X+"
      But another outcome is "it does not, as in GNU sed 4.10"
      And the output is "aX"

  @clause:gnu.departures.replacement-across-pieces @open @gnu
  Rule: Whether a replacement can go on in the next -e piece is open
    Source: GNU, 3.1, paragraph 1
    Source: POSIX 2024, sed OPTIONS, paragraph 7

    Scenario: after a backslash
      Given the input "a-b"
      When sed runs with -e 's/-/\' -e /
      Then one outcome is "it can, as POSIX says"
      And the output is
        """
        a
        b
        """
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

  @clause:gnu.departures.quiet-comment @open @gnu
  Rule: Whether #n counts after an empty script file is open
    Source: GNU, 3.4 #, paragraph 4

    Scenario: in the next piece
      Given the input "a"
      And the empty file void
      When sed runs with -f void -e '#n'
      Then one outcome is "it does, as the manual says"
      And the output is empty
      But another outcome is "it does not, as in GNU sed 4.10"
      And the output is "a"

  @clause:gnu.departures.multibyte-delimiter @open @gnu
  Rule: Whether a character of several bytes can be a delimiter is open
    Source: GNU, 3.3, paragraph 5
    Source: GNU, 3.5 y, paragraph 3
    Source: GNU, 4.3 delimiter, paragraph 1

    Scenario Outline: of <what>
      Given a UTF-8 locale
      And the input "a"
      When sed runs the script "<script>"
      Then one outcome is "it can, as the manual says"
      And the output is "<result>"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what       | script | result |
        | s          | s§a§X§ | X      |
        | y          | y§a§X§ | X      |
        | an address | \§a§=  | 1«LF»a |

  @clause:gnu.departures.delimiter-n @open @gnu
  Rule: With n as the delimiter of y, what an escaped n means is open
    Source: GNU, 3.5 y, paragraph 4
    Source: POSIX 2024, sed y, paragraph 1

    Scenario: in the first string
      Given the input
        """
        n
        b
        """
      When sed runs the script "N;yn\nn+n"
      Then one outcome is "a newline, as POSIX says"
      And the output is "n+b"
      But another outcome is "the letter, as in GNU sed 4.10"
      And the output is
        """
        +
        b
        """

  @clause:gnu.departures.read-directory @open @gnu
  Rule: Whether r on a directory is an error is open
    Source: GNU, 3.5 r, paragraph 2

    Scenario: it can be opened but not read
      Given the input "a"
      And the directory sub
      When sed runs the script "r sub"
      Then one outcome is "no error, as the manual says"
      And the output is "a"
      But another outcome is "an error, as in GNU sed 4.10"
      And sed fails with a diagnostic
