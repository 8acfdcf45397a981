Feature: More repetitions in a BRE
  With a backslash, a BRE has the repetitions of an ERE.

  @clause:gnu.bre-operators.basic @required @gnu
  Rule: \+ matches one or more of the item before it
    Source: GNU, 5.2, paragraph 3
    Source: GNU, 5.2, paragraph 4
    Source: GNU, 5.3 \+, paragraph 1
    Source: GNU, 10 backslashes, paragraph 1
    Source: GNU, 10 backslashes, paragraph 2

    Scenario Outline: <name>
      Given the input "<line>"
      When sed runs the script "s/<re>/X/g"
      Then the output is "<result>"

      Examples:
        | name                               | re       | line      | result |
        | as many as there are, but not none | ab\+     | a ab abbb | a X X  |
        | a group                            | \(ab\)\+ | ababb     | Xb     |
        | a list                             | [ab]\+   | abbac     | Xc     |
        | a period                           | a.\+     | abc       | X      |
        | it gives back what is needed       | a\+ab    | aaab      | X      |
        | not in a list                      | [\+]     | a+        | aX     |

    Scenario: in an address
      Given the input
        """
        aa
        a+
        """
      When sed -n runs the script "/^a\+$/p"
      Then the output is "aa"

    Scenario: a character of several bytes
      Given a UTF-8 locale
      And the input "ééa"
      When sed runs the script "s/é\+/X/"
      Then the output is "Xa"

    Scenario: a back-reference
      Given the input "abbbc"
      When sed runs the script "s/\(.\)\1\+/X/"
      Then the output is "aXc"

    Scenario: a group holds its last round
      Given the input "aab"
      When sed runs the script "s/\([ab]\)\+/[\1]/"
      Then the output is "[b]"

    Scenario: not after an escaped backslash
      Given the input "aa a\+"
      When sed runs the script "s/a\\+/X/"
      Then the output is "aa X"

  @clause:gnu.bre-operators.optional @required @gnu
  Rule: \? matches zero or one of the item before it
    Source: GNU, 5.2, paragraph 3
    Source: GNU, 5.3 \?, paragraph 1
    Source: GNU, 10 backslashes, paragraph 1
    Source: GNU, 10 backslashes, paragraph 2

    Scenario Outline: <name>
      Given the input "<line>"
      When sed runs the script "s/<re>/X/g"
      Then the output is "<result>"

      Examples:
        | name                         | re        | line     | result |
        | one if it can, but not two   | ab\?      | a ab abb | X X Xb |
        | a group                      | a\(bc\)\? | abc ab   | X Xb   |
        | a list                       | a[bc]\?d  | ad acd   | X X    |
        | it gives back what is needed | a\?ab     | ab       | X      |

    Scenario: in an address
      Given the input "a«LF»ab?«LF»abb"
      When sed -n runs the script "/^ab\?$/p"
      Then the output is "a"

    Scenario: a group that is left out is empty
      Given the input "ab b"
      When sed runs the script "s/\(a\)\?b/[\1]/g"
      Then the output is "[a] []"

    Scenario: a character of several bytes
      Given a UTF-8 locale
      And the input "a aéé"
      When sed runs the script "s/aé\?/X/g"
      Then the output is "X Xé"

  @clause:gnu.bre-operators.repeated-star @required @gnu
  Rule: An asterisk may follow another repetition
    Source: GNU, 5.3 *, paragraph 1

    Scenario: after an asterisk
      Given the input "a abb*"
      When sed runs the script "s/ab**/X/g"
      Then the output is "X X*"

    Scenario: after an interval
      Given the input "a abbbbb"
      When sed runs the script "s/ab\{2\}*/X/g"
      Then the output is "X Xb"

    Scenario: after one or more
      Given the input "a abb*"
      When sed runs the script "s/ab\+*/X/g"
      Then the output is "X X*"

    Scenario: after zero or one
      Given the input "a abb*"
      When sed runs the script "s/ab\?*/X/g"
      Then the output is "X X*"

  @clause:gnu.bre-operators.stacked @customary @gnu
  Rule: Any repetition may follow another
    Source: GNU, 5.3 *, paragraph 1

    The manual says so of the asterisk, and only likens the others to it.

    Scenario Outline: <case>
      Given the input "a abbbbb"
      When sed runs the script "s/ab<operators>/X/g"
      Then the output is "<result>"

      Examples:
        | case                          | operators  | result |
        | one or more pairs             | \{2\}\+    | a Xb   |
        | a pair or none                | \{2\}\?    | X Xbbb |
        | one or more, or none          | \+\?       | X X    |
        | an interval after one or more | \+\{2\}    | a X    |
        | two intervals                 | \{2\}\{2\} | a Xb   |

  @clause:gnu.bre-operators.omissions @customary @gnu
  Rule: The first number of an interval, or a choice, may be left out
    Source: GNU, 5.3 intervals, paragraph 2
    Source: GNU, 5.3 \|, paragraph 1

    Scenario: an interval from zero
      Given the input "a abbb"
      When sed runs the script "s/ab\{,2\}/X/g"
      Then the output is "X Xb"

    Scenario: an empty choice
      Given the input "ac abc"
      When sed runs the script "s/a\(b\|\)c/X/g"
      Then the output is "X X"

  @clause:gnu.bre-operators.nothing-to-repeat @customary @gnu
  Rule: With no item before them, \+ and \? are a plus sign and a question mark
    Source: GNU, 5.3 *, paragraph 1
    Source: GNU, 5.3 \+, paragraph 1
    Source: GNU, 5.3 \?, paragraph 1

    The manual says this only of the asterisk. Scripts that take a URL or a diff apart escape these signs needlessly.

    Scenario: a plus sign that starts the RE
      Given the input "a+b+c"
      When sed runs the script "s/\+/-/g"
      Then the output is "a-b-c"

    Scenario: a question mark that starts the RE
      Given the input "a?b"
      When sed runs the script "s/\?.*//"
      Then the output is "a"

    Scenario: after an anchor
      Given the input "+a+«LF»?a?"
      When sed runs the script "s/^\+/X/;s/^\?/Y/"
      Then the output is "Xa+«LF»Ya?"

    Scenario: first in a group or a choice
      Given the input "a+b?"
      When sed runs the script "s/\(\+\)/X/;s/q\|\?/Y/"
      Then the output is "aXbY"
