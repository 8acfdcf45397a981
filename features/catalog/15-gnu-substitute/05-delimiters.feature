Feature: Delimiters
  Whether a backslash, a newline or a multibyte character can delimit.

  @clause:gnu.core.backslash-delimiter @required @gnu
  Rule: A backslash may delimit an address, and the parts of s and y
    Source: GNU, 3.3, paragraph 5
    Source: GNU, 3.5 y, paragraph 3
    Source: GNU, 4.3 delimiter, paragraph 1

    POSIX rules it out. The manual allows every character.

    Scenario: of s
      Given the input "k/k"
      When sed runs the script "s\k\X\g"
      Then the output is "X/X"

    Scenario: of y
      Given the input "k/k"
      When sed runs the script "y\k\X\"
      Then the output is "X/X"

    Scenario: of an address
      Given the input "j«LF»k"
      When sed -n runs the script "\\k\p"
      Then the output is "k"

  @clause:gnu.departures.newline-delimiter @open @gnu
  Rule: Whether a newline may be a delimiter is open
    Source: GNU, 3.3, paragraph 5
    Source: GNU, 3.5 y, paragraph 3
    Source: GNU, 4.3 delimiter, paragraph 1

    Scenario: in a script of four lines
      Given the input "k"
      When sed runs the script "s«LF»k«LF»X«LF»g"
      Then one outcome is "it may, as the manual says"
      And the output is "X"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

    Scenario Outline: of <what>
      Given the input "k"
      When sed runs the script "<script>"
      Then one outcome is "it may, as the manual says"
      And the output is "<result>"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what       | script          | result |
        | y          | y«LF»k«LF»X«LF» | X      |
        | an address | \«LF»k«LF»=     | 1«LF»k |

  @clause:gnu.departures.multibyte-delimiter @open @gnu
  Rule: Whether a character of several bytes can be a delimiter is open
    Source: GNU, 3.3, paragraph 5
    Source: GNU, 3.5 y, paragraph 3
    Source: GNU, 4.3 delimiter, paragraph 1

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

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
