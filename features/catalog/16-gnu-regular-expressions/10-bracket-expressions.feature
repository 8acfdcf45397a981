Feature: Bracket expressions
  Classes, collating symbols and equivalence classes in GNU sed.

  @clause:gnu.core.basic @required @gnu
  Rule: A class name outside a list is refused
    Source: GNU, 5.5, paragraph 6

    Scenario: in s
      Given the input "u"
      When sed runs the script "s/[:upper:]/X/"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: in an address, in an ERE
      Given the input "a"
      When sed -E runs the script "/[:space:]/d"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: a colon at one end is a member
      Given the input "a:b"
      When sed runs the script "s/[:a]/X/g"
      Then the output is "XXb"

  @clause:gnu.core.ascii-classes @required @gnu
  Rule: In the C locale no byte above 127 is a control character, punctuation or printable
    Source: GNU, 5.5 classes, paragraph 4
    Source: GNU, 5.5 classes, paragraph 6
    Source: GNU, 5.5 classes, paragraph 8
    Source: GNU, 5.5 classes, paragraph 9

    Scenario Outline: <class>
      Given the input "«x85»«xA1»«xFF»<member>"
      When sed runs the script "s/[[:<class>:]]/X/g"
      Then the output is "«x85»«xA1»«xFF»X"

      Examples:
        | class | member |
        | cntrl | «DEL»  |
        | graph | !      |
        | print | !      |
        | punct | !      |

  @clause:gnu.departures.locale-class @open @gnu
  Rule: Whether a class that the locale defines can be named is open
    Source: GNU, 5.5, paragraph 18
    Source: POSIX 2024, XBD 9.3.5, paragraph 15

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: the vowels
      Given the input "ab"
      And the suite's own locale
      When sed runs the script "s/[[:vowel:]]/X/g"
      Then one outcome is "it can, as POSIX says"
      And the output is "Xb"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

  @clause:gnu.departures.collating-period @open @gnu
  Rule: Whether a period can be a collating symbol is open
    Source: GNU, 5.5, paragraph 14
    Source: GNU, 5.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 8

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: alone in its list
      Given the input "a.b"
      When sed runs the script "s/[[...]]/X/"
      Then one outcome is "it can, as POSIX says"
      And the output is "aXb"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

  @clause:gnu.departures.collation @open @gnu
  Rule: Whether lists follow the collation of the locale is open
    Source: GNU, 5.5, paragraph 13
    Source: GNU, 5.9.3, paragraph 3
    Source: GNU, 5.9 footnotes, paragraph 1
    Source: POSIX 2024, XBD 9.3.5, paragraph 8
    Source: POSIX 2024, XBD 9.3.5, paragraph 9

    GNU sed follows the collation when it is built with the matcher of the GNU C library, but not with its own bundled
    matcher.

    Scenario: an equivalence class
      Given the input "vw"
      And the suite's own locale
      When sed runs the script "s/[[=v=]]/X/g"
      Then one outcome is "they do, as POSIX says"
      And the output is "XX"
      But another outcome is "they do not, as in GNU sed 4.10 with its own matcher"
      And the output is "Xw"

    Scenario: a collating symbol of two letters
      Given the input "ch"
      And the suite's own locale
      When sed runs the script "s/[[.ch.]]/X/"
      Then one outcome is "they do, as POSIX says"
      And the output is "X"
      But another outcome is "refused, as in GNU sed 4.10 with its own matcher"
      And sed fails with a diagnostic
      And the output is empty
