Feature: Characters at the edges of UTF-8's ranges
  Which second bytes are valid depends on the first: E0, ED, F0 and F4 each have a range of their own. A sed may hold
  that table several times, once for each matcher. Each character here is an assigned one near the end of a range, and
  stands alone on its line, so that no other character can make the match.

  @clause:match.any-code-point @required @posix-2017 @posix-2024
  Rule: An RE takes a character from any range of the encoding as one character
    Source: POSIX 2017, XBD 9.1, paragraph 3
    Source: POSIX 2024, XBD 9.1, paragraph 5
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5

    Scenario Outline: a period matches <code>
      Given a UTF-8 locale
      And the input "<c>"
      When sed runs the script "s/^.$/one/"
      Then the output is "one"

      Examples:
        | code     | c                    |
        | U+0080   | «xC2»«x80»           |
        | U+07FA   | «xDF»«xBA»           |
        | U+0800   | «xE0»«xA0»«x80»      |
        | U+0FDA   | «xE0»«xBF»«x9A»      |
        | U+1000   | «xE1»«x80»«x80»      |
        | U+CFFF   | «xEC»«xBF»«xBF»      |
        | U+D000   | «xED»«x80»«x80»      |
        | U+D574   | «xED»«x95»«xB4»      |
        | U+D7FB   | «xED»«x9F»«xBB»      |
        | U+E000   | «xEE»«x80»«x80»      |
        | U+FFFD   | «xEF»«xBF»«xBD»      |
        | U+10000  | «xF0»«x90»«x80»«x80» |
        | U+E0100  | «xF3»«xA0»«x84»«x80» |
        | U+FFFFD  | «xF3»«xBF»«xBF»«xBD» |
        | U+100000 | «xF4»«x80»«x80»«x80» |
        | U+10FFFD | «xF4»«x8F»«xBF»«xBD» |

    Scenario Outline: <code> matches itself, as a whole
      Given a UTF-8 locale
      And the input "<c><c><c>"
      When sed runs the script "s/^<c>\{2\}[<c>]$/three/"
      Then the output is "three"

      Examples:
        | code     | c                    |
        | U+0080   | «xC2»«x80»           |
        | U+07FA   | «xDF»«xBA»           |
        | U+0800   | «xE0»«xA0»«x80»      |
        | U+0FDA   | «xE0»«xBF»«x9A»      |
        | U+1000   | «xE1»«x80»«x80»      |
        | U+CFFF   | «xEC»«xBF»«xBF»      |
        | U+D000   | «xED»«x80»«x80»      |
        | U+D574   | «xED»«x95»«xB4»      |
        | U+D7FB   | «xED»«x9F»«xBB»      |
        | U+E000   | «xEE»«x80»«x80»      |
        | U+FFFD   | «xEF»«xBF»«xBD»      |
        | U+10000  | «xF0»«x90»«x80»«x80» |
        | U+E0100  | «xF3»«xA0»«x84»«x80» |
        | U+FFFFD  | «xF3»«xBF»«xBF»«xBD» |
        | U+100000 | «xF4»«x80»«x80»«x80» |
        | U+10FFFD | «xF4»«x8F»«xBF»«xBD» |

    Scenario: a period in an address
      Given a UTF-8 locale
      And the input
        """
        «xDF»«xBA»
        «xE0»«xA0»«x80»
        «xED»«x80»«x80»
        «xED»«x9F»«xBB»
        «xEE»«x80»«x80»
        «xF0»«x90»«x80»«x80»
        «xF4»«x8F»«xBF»«xBD»
        """
      When sed -n runs the script "/^.$/p"
      Then the output is
        """
        «xDF»«xBA»
        «xE0»«xA0»«x80»
        «xED»«x80»«x80»
        «xED»«x9F»«xBB»
        «xEE»«x80»«x80»
        «xF0»«x90»«x80»«x80»
        «xF4»«x8F»«xBF»«xBD»
        """

    Scenario: a repeated period
      Given a UTF-8 locale
      And the input
        """
        «xDF»«xBA»
        «xE0»«xA0»«x80»
        «xED»«x80»«x80»
        «xED»«x9F»«xBB»
        «xEE»«x80»«x80»
        «xF0»«x90»«x80»«x80»
        «xF4»«x8F»«xBF»«xBD»
        """
      When sed runs the script "s/^.*$/X/"
      Then the output is "«7*X«LF»»«NO-EOL»"

    Scenario: two periods are one too many
      Given a UTF-8 locale
      And the input
        """
        «xDF»«xBA»
        «xE0»«xA0»«x80»
        «xED»«x80»«x80»
        «xED»«x9F»«xBB»
        «xEE»«x80»«x80»
        «xF0»«x90»«x80»«x80»
        «xF4»«x8F»«xBF»«xBD»
        """
      When sed runs the script "s/../X/"
      Then the output is
        """
        «xDF»«xBA»
        «xE0»«xA0»«x80»
        «xED»«x80»«x80»
        «xED»«x9F»«xBB»
        «xEE»«x80»«x80»
        «xF0»«x90»«x80»«x80»
        «xF4»«x8F»«xBF»«xBD»
        """

    Scenario: a non-matching list
      Given a UTF-8 locale
      And the input
        """
        «xDF»«xBA»
        «xE0»«xA0»«x80»
        «xED»«x80»«x80»
        «xED»«x9F»«xBB»
        «xEE»«x80»«x80»
        «xF0»«x90»«x80»«x80»
        «xF4»«x8F»«xBF»«xBD»
        """
      When sed runs the script "s/^[^a]$/X/"
      Then the output is "«7*X«LF»»«NO-EOL»"

    Scenario: a non-matching list with a multibyte member
      Given a UTF-8 locale
      And the input
        """
        «xDF»«xBA»
        «xE0»«xA0»«x80»
        «xED»«x80»«x80»
        «xED»«x9F»«xBB»
        «xEE»«x80»«x80»
        «xF0»«x90»«x80»«x80»
        «xF4»«x8F»«xBF»«xBD»
        """
      When sed runs the script "s/^[^é]$/X/"
      Then the output is "«7*X«LF»»«NO-EOL»"

    Scenario: a list does not match a neighbour
      Given a UTF-8 locale
      And the input "«xED»«x80»«x80»«LF»«xED»«x80»«x81»«LF»«xEC»«xBF»«xBF»"
      When sed -n runs the script "/^[«xED»«x80»«x80»]$/="
      Then the output is "1"

    Scenario: a group and a back-reference
      Given a UTF-8 locale
      And the input
        """
        «xDF»«xBA»«xDF»«xBA»
        «xE0»«xA0»«x80»«xE0»«xA0»«x80»
        «xED»«x80»«x80»«xED»«x80»«x80»
        «xED»«x9F»«xBB»«xED»«x9F»«xBB»
        «xEE»«x80»«x80»«xEE»«x80»«x80»
        «xF0»«x90»«x80»«x80»«xF0»«x90»«x80»«x80»
        «xF4»«x8F»«xBF»«xBD»«xF4»«x8F»«xBF»«xBD»
        """
      When sed runs the script "s/^\(.\)\1$/\1/"
      Then the output is
        """
        «xDF»«xBA»
        «xE0»«xA0»«x80»
        «xED»«x80»«x80»
        «xED»«x9F»«xBB»
        «xEE»«x80»«x80»
        «xF0»«x90»«x80»«x80»
        «xF4»«x8F»«xBF»«xBD»
        """

    Scenario: the number of s counts characters
      Given a UTF-8 locale
      And the input
        """
        «xDF»«xBA»ab
        «xE0»«xA0»«x80»ab
        «xED»«x80»«x80»ab
        «xED»«x9F»«xBB»ab
        «xEE»«x80»«x80»ab
        «xF0»«x90»«x80»«x80»ab
        «xF4»«x8F»«xBF»«xBD»ab
        """
      When sed runs the script "s/./X/2"
      Then the output is
        """
        «xDF»«xBA»Xb
        «xE0»«xA0»«x80»Xb
        «xED»«x80»«x80»Xb
        «xED»«x9F»«xBB»Xb
        «xEE»«x80»«x80»Xb
        «xF0»«x90»«x80»«x80»Xb
        «xF4»«x8F»«xBF»«xBD»Xb
        """

  @clause:ere.any-code-point @required @posix-2024
  Rule: An ERE, and an RE under the flag i, take a character from any range as one character
    Source: POSIX 2024, XBD 9.1, paragraph 5
    Source: POSIX 2024, sed ENVIRONMENT VARIABLES, paragraph 5

    Scenario: a period among choices
      Given a UTF-8 locale
      And the input
        """
        «xDF»«xBA»
        «xE0»«xA0»«x80»
        «xED»«x80»«x80»
        «xED»«x9F»«xBB»
        «xEE»«x80»«x80»
        «xF0»«x90»«x80»«x80»
        «xF4»«x8F»«xBF»«xBD»
        """
      When sed -E runs the script "s/^(ab|.)$/X/"
      Then the output is "«7*X«LF»»«NO-EOL»"

    Scenario: a counted list
      Given a UTF-8 locale
      And the input
        """
        «xDF»«xBA»
        «xE0»«xA0»«x80»
        «xED»«x80»«x80»
        «xED»«x9F»«xBB»
        «xEE»«x80»«x80»
        «xF0»«x90»«x80»«x80»
        «xF4»«x8F»«xBF»«xBD»
        """
      When sed -E runs the script "s/^[^a]{1}$/X/"
      Then the output is "«7*X«LF»»«NO-EOL»"

    Scenario: a period under the flag i
      Given a UTF-8 locale
      And the input
        """
        «xDF»«xBA»
        «xE0»«xA0»«x80»
        «xED»«x80»«x80»
        «xED»«x9F»«xBB»
        «xEE»«x80»«x80»
        «xF0»«x90»«x80»«x80»
        «xF4»«x8F»«xBF»«xBD»
        """
      When sed runs the script "s/^.$/X/i"
      Then the output is "«7*X«LF»»«NO-EOL»"

    Scenario: a character with no case under the flag i
      Given a UTF-8 locale
      And the input "A«xED»«x95»«xB4»"
      When sed runs the script "s/^a«xED»«x95»«xB4»$/X/i"
      Then the output is "X"

  @clause:script.any-code-point @required @posix-2017 @posix-2024
  Rule: y, a replacement and text take a character from any range as one character
    Source: POSIX, sed y, paragraph 1
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5

    Scenario Outline: y maps <code> both ways
      Given a UTF-8 locale
      And the input "a<c>"
      When sed runs the script "y/<c>a/b<c>/"
      Then the output is "<c>b"

      Examples:
        | code     | c                    |
        | U+0080   | «xC2»«x80»           |
        | U+07FA   | «xDF»«xBA»           |
        | U+0800   | «xE0»«xA0»«x80»      |
        | U+0FDA   | «xE0»«xBF»«x9A»      |
        | U+1000   | «xE1»«x80»«x80»      |
        | U+CFFF   | «xEC»«xBF»«xBF»      |
        | U+D000   | «xED»«x80»«x80»      |
        | U+D574   | «xED»«x95»«xB4»      |
        | U+D7FB   | «xED»«x9F»«xBB»      |
        | U+E000   | «xEE»«x80»«x80»      |
        | U+FFFD   | «xEF»«xBF»«xBD»      |
        | U+10000  | «xF0»«x90»«x80»«x80» |
        | U+E0100  | «xF3»«xA0»«x84»«x80» |
        | U+FFFFD  | «xF3»«xBF»«xBF»«xBD» |
        | U+100000 | «xF4»«x80»«x80»«x80» |
        | U+10FFFD | «xF4»«x8F»«xBF»«xBD» |

    Scenario: a replacement and appended text
      Given a UTF-8 locale
      And the input "a"
      When sed runs the script
        """
        s/a/«xDF»«xBA»«xE0»«xA0»«x80»«xED»«x80»«x80»«xED»«x9F»«xBB»/
        a\
        «xEE»«x80»«x80»«xF0»«x90»«x80»«x80»«xF4»«x8F»«xBF»«xBD»
        """
      Then the output is
        """
        «xDF»«xBA»«xE0»«xA0»«x80»«xED»«x80»«x80»«xED»«x9F»«xBB»
        «xEE»«x80»«x80»«xF0»«x90»«x80»«x80»«xF4»«x8F»«xBF»«xBD»
        """
