Feature: GNU's operators at the edges of UTF-8's ranges
  A valid character is one character to every operator, and the byte sequences just outside each range are none.

  @clause:gnu.multibyte.any-code-point @required @gnu
  Rule: GNU's operators take a character from any range of the encoding as one character
    Source: GNU, 5.9, paragraph 1
    Source: GNU, 5.9, paragraph 2

    Scenario: it is not white space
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
      When sed runs the script "s/^\S$/X/"
      Then the output is "«7*X«LF»»«NO-EOL»"

    Scenario: it is a word character or another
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
      When sed runs the script "s/^\(\w\|\W\)$/X/"
      Then the output is "«7*X«LF»»«NO-EOL»"

    Scenario: an optional period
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
      When sed runs the script "s/^.\?$/X/"
      Then the output is "«7*X«LF»»«NO-EOL»"

    Scenario: between the ends of the pattern space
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
      When sed runs the script "s/\`.\'/X/"
      Then the output is "«7*X«LF»»«NO-EOL»"

    Scenario: a period under the flag M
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
      When sed runs the script "s/^.$/X/M"
      Then the output is "«7*X«LF»»«NO-EOL»"

    Scenario: a conversion to capitals leaves it whole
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
      When sed runs the script "s/.*/\U&/"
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

    Scenario: a conversion of one character leaves it whole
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
      When sed runs the script "s/.*/\l&/"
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

    Scenario: under -z
      Given a UTF-8 locale
      And the input "«xED»«x95»«xB4»«NUL»«NO-EOL»"
      When sed -z runs the script "s/^.$/X/"
      Then the output is "X«NUL»«NO-EOL»"

  @clause:gnu.multibyte.outside-a-range @required @gnu
  Rule: A sequence just outside a valid range is no character
    Source: GNU, 5.9.1, paragraph 1
    Source: GNU, 5.9.1, paragraph 2

    Scenario Outline: <name>
      Given a UTF-8 locale
      And the input "<bytes>"
      When sed runs the script "s/^.$/X/"
      Then the output is "<bytes>"

      Examples:
        | name                                  | bytes                |
        | the last overlong form of two bytes   | «xC1»«xBF»           |
        | the last overlong form of three bytes | «xE0»«x9F»«xBF»      |
        | the last overlong form of four bytes  | «xF0»«x8F»«xBF»«xBF» |
        | a second byte that is too low         | «xC2»«DEL»           |
        | a second byte that is too high        | «xDF»«xC0»           |
        | a third byte that is too high         | «xED»«x80»«xC0»      |
