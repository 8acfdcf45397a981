Feature: Open points of POSIX that GNU settles
  What the manual, or long use, makes of scripts that need no extension.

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

  @clause:gnu.core.transliterate-lengths @required @gnu
  Rule: The strings of y must be of one length
    Source: GNU, 3.5 y, paragraph 4

    Scenario: the first is longer
      Given the input "a"
      When sed runs the script "y/ab/X/"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: the second is longer
      Given the input "a"
      When sed runs the script "y/a/XY/"
      Then sed fails with a diagnostic
      And the output is empty

  @clause:gnu.core.transliterate-newline @required @gnu
  Rule: A newline may stand in y with a backslash before it
    Source: GNU, 3.5 y, paragraph 4

    Scenario: in the first string
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N;y/\
        /+/
        """
      Then the output is "a+b"

    Scenario: in the second
      Given the input "a+b"
      When sed runs the script
        """
        y/+/\
        /
        """
      Then the output is
        """
        a
        b
        """

    Scenario: without one it is refused
      Given the input "a"
      When sed runs the script "y/«LF»/+/"
      Then sed fails with a diagnostic
      And the output is empty

  @clause:gnu.departures.transliterate-backslash @open @gnu
  Rule: Whether y takes a backslash that escapes nothing is open
    Source: GNU, 3.5 y, paragraph 4

    Scenario: before a letter
      Given the input "\q"
      When sed runs the script "y/\q/+/"
      Then one outcome is "refused, as the manual says"
      And sed fails with a diagnostic
      But another outcome is "it is dropped, as in GNU sed 4.10"
      And the output is "\+"

  @clause:gnu.core.change-negated @customary @gnu
  Rule: c writes its text for each line outside a negated range
    Source: GNU, 3.5 c\, paragraph 1
    Source: GNU, 4.1, paragraph 5

    Scenario: two lines after it
      Given the input
        """
        a
        b
        c
        d
        """
      When sed runs the script
        """
        1,2!c\
        T
        """
      Then the output is
        """
        a
        b
        T
        T
        """

  @clause:gnu.core.unseen-number @customary @gnu
  Rule: A range of line numbers holds though its command never sees the first or last
    Source: GNU, 4.4, paragraph 1

    Scenario: the first is deleted
      Given the input
        """
        1
        2
        3
        4
        """
      When sed -n runs the script "2d;2,3p"
      Then the output is "3"

    Scenario: the last is deleted
      Given the input
        """
        1
        2
        3
        4
        """
      When sed -n runs the script "2d;1,2p"
      Then the output is "1"

  @clause:gnu.core.escaped-punctuation @customary @gnu
  Rule: In an RE, a backslash before a sign that has no meaning with it is dropped
    Source: GNU, 5.3 \char, paragraph 1

    Scenario: in a BRE
      Given the input "-",/"
      When sed runs the script "s/\-\"\,\//X/"
      Then the output is "X"

    Scenario: in an ERE
      Given the input "-",/"
      When sed -E runs the script "s/\-\"\,\//X/"
      Then the output is "X"

  @clause:gnu.core.refused @customary @gnu
  Rule: A script that cannot mean anything is refused
    Source: GNU, 2.3, paragraph 3
    Source: GNU, 5.5, paragraph 18
    Source: GNU, 5.5, paragraph 19

    Scenario Outline: <fault>
      Given the input "a"
      When sed runs the script "<script>"
      Then sed fails with a diagnostic
      And the output is empty

      Examples:
        | fault                           | script        |
        | an empty RE with none before it | s//X/         |
        | a colon with no label           | :             |
        | two negations                   | 1!!p          |
        | a range that runs backwards     | /[z-a]/p      |
        | an interval that runs backwards | /a\{2,1\}/p   |
        | a made-up class                 | /[[:nope:]]/p |
