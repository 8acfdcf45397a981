Feature: GNU's EREs
  Two more names for -E, back-references, and the forms that POSIX leaves undefined.

  @clause:gnu.ere.basic @required @gnu
  Rule: -r and --regexp-extended are other names for -E
    Source: GNU, 2.2 -E, paragraph 1
    Source: GNU, 4.3, paragraph 1
    Source: GNU, 5.2, paragraph 1

    Scenario Outline: <option> in s
      Given the input "abc"
      When sed <option> runs the script "s/(a|b)+c?/[\1]/"
      Then the output is "[b]"

      Examples:
        | option            |
        | -r                |
        | --regexp-extended |

    Scenario: -r in an address, and in a group of options
      Given the input
        """
        aa
        a{2}
        """
      When sed -nr runs the script "/^a{2}$/p"
      Then the output is "aa"

    Scenario: with -r a backslash makes each operator literal
      Given the input "(a|b)+?{"
      When sed -r runs the script "s/\(a\|b\)\+\?\{/X/"
      Then the output is "X"

    Scenario: -r with a script file
      Given the input "aa+"
      And the file my.sed "s/a+/X/"
      When sed runs with -r -f my.sed
      Then the output is "X+"

  @clause:gnu.departures.late-extended @open @gnu
  Rule: Whether -E governs the pieces before it is open
    Source: GNU, 2.2 -E, paragraph 1
    Source: POSIX 2024, sed OPTIONS, paragraph 3

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: an -e piece
      Given the input "aa+"
      When sed runs with -e s/a+/X/ -E
      Then one outcome is "it does, as POSIX says"
      And the output is "X+"
      But another outcome is "it does not, as in GNU sed 4.10"
      And the output is "aX"

  @clause:gnu.ere.back-reference @required @gnu
  Rule: A backslash and a digit in an ERE match the text of that group
    Source: GNU, 5.4, paragraph 7
    Source: GNU, 5.7, paragraph 1
    Source: GNU, 5.7, paragraph 2
    Source: GNU, 5.7, paragraph 3
    Source: GNU, 5.7, paragraph 4
    Source: GNU, 5.7, paragraph 5

    Scenario: the same text, not the same pattern
      Given the input "ab bb"
      When sed -E runs the script "s/([ab])\1/X/g"
      Then the output is "ab X"

    Scenario: groups are numbered from the left
      Given the input "abccaab"
      When sed -E runs the script "s/((a)b)(c)\3\2\1/X/"
      Then the output is "X"

    Scenario: in an address
      Given the input
        """
        ab-ab
        ab-a
        """
      When sed -E -n runs the script "/^(.+)-\1$/p"
      Then the output is "ab-ab"

    Scenario: repeated
      Given the input "abbbc"
      When sed -E runs the script "s/(.)\1+/X/"
      Then the output is "aXc"

    Scenario: the ninth
      Given the input "abcdefghii"
      When sed -E runs the script "s/(a)(b)(c)(d)(e)(f)(g)(h)(i)\9/X/"
      Then the output is "X"

    Scenario: the group gives back what is needed
      Given the input "aaaab"
      When sed -E runs the script "s/^(a+)\1b/[\1]/"
      Then the output is "[aa]"

    Scenario: an empty group
      Given the input "ab"
      When sed -E runs the script "s/a(q*)\1b/X/"
      Then the output is "X"

    Scenario: a second digit is a character
      Given the input "aa0"
      When sed -E runs the script "s/(a)\10/X/"
      Then the output is "X"

    Scenario: the choice that was taken
      Given the input "ab bb"
      When sed -E runs the script "s/(a|b)\1/X/g"
      Then the output is "ab X"

  @clause:gnu.ere.unmatched-group @required @gnu
  Rule: A back-reference does not match if its group took no part, and sees no other RE
    Source: GNU, 5.7, paragraph 8

    Scenario: the other choice was taken
      Given the input "b- b-a a-a"
      When sed -E runs the script "s/((a)|b)-\2/X/g"
      Then the output is "b- b-a X"

    Scenario: the group is in an earlier piece
      Given the input "aa"
      When sed runs with -E -e 's/(a)/b/' -e '/\1/p'
      Then one outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty
      But another outcome is "it never matches"
      And the output is "ba"

  @clause:gnu.ere.repeated-star @required @gnu
  Rule: Two asterisks in an ERE repeat as one does
    Source: GNU, 5.3 *, paragraph 1

    Scenario: after a letter
      Given the input "a abb*"
      When sed -E runs the script "s/ab**/X/g"
      Then the output is "X X*"

    Scenario Outline: after <first>
      Given the input "a abbbb*"
      When sed -E runs the script "s/ab<operator>*/X/g"
      Then the output is "X X*"

      Examples:
        | first       | operator |
        | one or more | +        |
        | zero or one | ?        |
        | an interval | {2}      |

  @clause:gnu.ere.omissions @customary @gnu
  Rule: The first number of an interval, or a choice, may be left out of an ERE
    Source: GNU, 5.4, paragraph 1

    Scenario: an interval from zero
      Given the input "a abbb"
      When sed -E runs the script "s/ab{,2}/X/g"
      Then the output is "X Xb"

    Scenario: an empty choice
      Given the input "ac abc"
      When sed -E runs the script "s/a(b|)c/X/g"
      Then the output is "X X"

  @clause:gnu.departures.minimal-repetition @open @gnu
  Rule: Whether a question mark after a repetition makes it minimal is open
    Source: GNU, 5.4, paragraph 1
    Source: POSIX 2024, XBD 9.4.6, paragraph 8

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: after a plus sign
      Given the input "aaa"
      When sed -E runs the script "s/a+?/X/"
      Then one outcome is "minimal, as POSIX says"
      And the output is "Xaa"
      But another outcome is "optional, as in GNU sed 4.10"
      And the output is "X"

  @clause:gnu.departures.lone-parenthesis @open @gnu
  Rule: Whether a right parenthesis that closes no group is an error in an ERE is open
    Source: GNU, 5.4, paragraph 1
    Source: POSIX 2024, XBD 9.4.3, paragraph 3

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: after a letter
      Given the input "a)"
      When sed -E runs the script "s/a)/X/"
      Then one outcome is "a character, as POSIX says"
      And the output is "X"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

  @clause:gnu.ere.reference-in-other-choice @open @gnu
  Rule: Whether a back-reference may name a group of another choice is open
    Source: GNU, 5.7, paragraph 8

    Scenario: it can never match
      Given the input "ba"
      When sed -E runs the script "s/(a)|b\1/X/"
      Then one outcome is "it fails to match, as the manual says"
      And the output is "bX"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty
