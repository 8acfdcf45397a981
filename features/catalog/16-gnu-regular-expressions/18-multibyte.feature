Feature: Multibyte characters and invalid bytes
  GNU sed takes input that is not valid in the locale.

  @clause:gnu.multibyte.basic @required @gnu
  Rule: In a UTF-8 locale, no period or list matches a byte that is part of no character
    Source: GNU, 5.9.1, paragraph 1
    Source: GNU, 5.9.1, paragraph 2
    Source: GNU, 5.9.1, paragraph 3
    Source: GNU, 3.7 z, paragraph 1
    Source: GNU, 10 s, paragraph 1

    Scenario: a period passes it by
      Given a UTF-8 locale
      And the input "é«xFF»b"
      When sed runs the script "s/./X/g"
      Then the output is "X«xFF»X"

    Scenario: a repeated period stops at it
      Given a UTF-8 locale
      And the input "ab«xE9»cd"
      When sed runs the script "s/.*/X/"
      Then the output is "X«xE9»cd"

    Scenario: a non-matching list does not match it
      Given a UTF-8 locale
      And the input "a«x80»b"
      When sed runs the script "s/[^q]/X/g"
      Then the output is "X«x80»X"

    Scenario: a character that stops short at the end of the line
      Given a UTF-8 locale
      And the input "a«xE2»«x82»"
      When sed runs the script "s/.//g"
      Then the output is "«xE2»«x82»"

    Scenario: in an address
      Given a UTF-8 locale
      And the input
        """
        a«xFF»
        é
        """
      When sed -n runs the script "/^.*$/="
      Then the output is "2"

    Scenario: a number does not count it
      Given a UTF-8 locale
      And the input "a«xFF»b"
      When sed runs the script "s/./X/2"
      Then the output is "a«xFF»X"

    Scenario: a first byte does not take the letter after it
      Given a UTF-8 locale
      And the input "«xC3»b"
      When sed runs the script "s/b/X/"
      Then the output is "«xC3»X"

    Scenario: nor does it spoil the character after it
      Given a UTF-8 locale
      And the input "«xC3»é"
      When sed runs the script "s/./X/g"
      Then the output is "«xC3»X"

    Scenario: a class does not take it for a letter of Latin-1
      Given a UTF-8 locale
      And the input "a«xE9»b"
      When sed runs the script "s/[[:alpha:]]/X/g"
      Then the output is "X«xE9»X"

    Scenario: a character in a longer form than it needs
      Given a UTF-8 locale
      And the input "a«xC0»«xAF»b«xE0»«x80»«xAF»c"
      When sed runs the script "s/./X/g"
      Then the output is "X«xC0»«xAF»X«xE0»«x80»«xAF»X"

    Scenario: it is not the replacement character
      Given a UTF-8 locale
      And the input "«xFF»«xEF»«xBF»«xBD»"
      When sed runs the script "s/«xEF»«xBF»«xBD»/X/g"
      Then the output is "«xFF»X"

    Scenario: the anchors do not reach past it
      Given a UTF-8 locale
      And the input "«xFF»a«xFF»"
      When sed runs the script "s/^a/X/;s/a$/Y/;s/$/Z/"
      Then the output is "«xFF»a«xFF»Z"

  @clause:gnu.multibyte.word-classes @required @gnu
  Rule: Neither \w nor \W nor \S matches such a byte
    Source: GNU, 5.6 \w, paragraph 1
    Source: GNU, 5.6 \W, paragraph 1
    Source: GNU, 5.6 \S, paragraph 1
    Source: GNU, 5.9.1, paragraph 1

    Scenario: a word character, and any other
      Given a UTF-8 locale
      And the input "a«xE9»-"
      When sed runs the script "s/\w/X/g;s/\W/Y/g"
      Then the output is "X«xE9»Y"

    Scenario: what is not white space
      Given a UTF-8 locale
      And the input "a«xFF»b"
      When sed runs the script "s/\S/X/g"
      Then the output is "X«xFF»X"

  @clause:gnu.multibyte.named-byte @open @gnu
  Rule: Whether an RE that names such a byte matches it is open
    Source: GNU, 5.8 \x, paragraph 1
    Source: GNU, 5.9.1, paragraph 1
    Source: GNU, 5.9.1, paragraph 8

    The manual's example switches to the C locale to remove such a byte.

    Scenario: by its code
      Given a UTF-8 locale
      And the input "a«xFF»b"
      When sed runs the script "s/\xff/X/"
      Then one outcome is "it does not, as the manual says"
      And the output is "a«xFF»b"
      But another outcome is "it does, as in GNU sed 4.10"
      And the output is "aXb"

    Scenario: the second byte of a character
      Given a UTF-8 locale
      And the input "é"
      When sed runs the script "s/\xa9/X/"
      Then one outcome is "the character stays whole, as the manual says"
      And the output is "é"
      But another outcome is "it is split, as in GNU sed 4.10"
      And the output is "«xC3»X"

  @clause:gnu.multibyte.word-boundaries @open @gnu
  Rule: Whether a word ends at such a byte is open
    Source: GNU, 5.6 \b, paragraph 1
    Source: GNU, 5.9.1, paragraph 1

    Scenario: it is a letter in Latin-1
      Given a UTF-8 locale
      And the input "a«xE9»b"
      When sed runs the script "s/\bb/X/"
      Then one outcome is "it does, as the manual says"
      And the output is "a«xE9»X"
      But another outcome is "the byte counts as a letter, as in GNU sed 4.10"
      And the output is "a«xE9»b"

  @clause:gnu.multibyte.outside-unicode @open @gnu
  Rule: Whether a period matches the UTF-8 form of a number that is no character is open
    Source: GNU, 5.9.1, paragraph 1
    Source: GNU, 5.9 footnotes, paragraph 1

    Scenario Outline: <name>
      Given a UTF-8 locale
      And the input "a<bytes>b"
      When sed runs the script "s/./X/g"
      Then one outcome is "it does not, as the manual says"
      And the output is "X<bytes>X"
      But another outcome is "it does, as in GNU sed 4.10"
      And the output is "XXX"

      Examples:
        | name                     | bytes                |
        | a surrogate              | «xED»«xA0»«x80»      |
        | past the last code point | «xF4»«x90»«x80»«x80» |

  @clause:gnu.multibyte.kept @required @gnu
  Rule: Such a byte stays in the line as it is
    Source: GNU, 5.9.1, paragraph 2
    Source: GNU, 5.9.1, paragraph 6
    Source: GNU, 5.9.1, paragraph 7

    Scenario: through the hold space and y
      Given a UTF-8 locale
      And the input "a«xFF»"
      When sed runs the script "h;G;y/a/é/"
      Then the output is
        """
        é«xFF»
        é«xFF»
        """

  @clause:gnu.multibyte.posix-locale @required @gnu
  Rule: In the POSIX locale, every byte is a character
    Source: GNU, 5.9, paragraph 3
    Source: GNU, 5.9.1, paragraph 5
    Source: GNU, 10 s, paragraph 2
    Source: GNU, 10 ranges, paragraph 3

    Scenario: a period matches each
      Given the input "é«xFF»«x80»"
      When sed runs the script "s/./X/g"
      Then the output is "XXXX"

    Scenario: LC_CTYPE and LC_COLLATE are enough to choose it
      Given the variable LC_ALL is unset
      And the variable LANG names a UTF-8 locale
      And the variable LC_CTYPE is "C"
      And the variable LC_COLLATE is "C"
      And the input "é«xFF»"
      When sed runs the script "s/./X/g"
      Then the output is "XXX"

    Scenario: they also bring back the order of the codes in a range
      Given the variable LC_ALL is unset
      And the variable LANG names the suite's own locale
      And the variable LC_CTYPE is "C"
      And the variable LC_COLLATE is "C"
      And the input "azb"
      When sed runs the script "s/[a-b]/X/g"
      Then the output is "XzX"

  @clause:gnu.departures.empty-match-in-character @open @gnu
  Rule: Whether an empty match can fall inside a character of several bytes is open
    Source: GNU, 5.9, paragraph 1
    Source: POSIX 2024, XBD 9.1, paragraph 5

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: under g
      Given a UTF-8 locale
      And the input "é"
      When sed runs the script "s/q*/-/g"
      Then one outcome is "never, as POSIX says"
      And the output is "-é-"
      But another outcome is "between its bytes, as in GNU sed 4.10"
      And the output is "-«xC3»-«xA9»-"
