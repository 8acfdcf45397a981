Feature: Collating symbols and equivalence classes
  Inside a list, [. .] names one collating element and [= =] names all that sort with it. In the POSIX locale each
  element is a single character, and each is alone in its class. In the suite's own locale a, à and â are equivalent,
  as are e and é, and v and w; ch is one element, between c and d; and z comes between a and b.

  @clause:bracket.collating-symbol @required @posix-2017 @posix-2024
  Rule: A collating symbol in a list stands for its collating element
    Source: POSIX 2017, XBD 9.3.5, paragraph 9
    Source: POSIX 2024, XBD 9.3.5, paragraph 8
    Source: POSIX, XBD 9.3.5, paragraph 4
    Source: POSIX, XBD 9.3.5, paragraph 3
    Source: POSIX, XBD 9.5.1, paragraph 4

    Scenario: a letter
      Given the input "k.[K]"
      When sed runs the script "s/[[.k.]]/X/g"
      Then the output is "X.[K]"

    Scenario: among other members
      Given the input "abkz."
      When sed runs the script "s/[a[.k.]z]/X/g"
      Then the output is "XbXX."

    Scenario: a right bracket that does not end the list
      Given the input "a]z."
      When sed runs the script "s/[a[.].]z]/X/g"
      Then the output is "XXX."

    Scenario: a hyphen that makes no range
      Given the input "am-z"
      When sed runs the script "s/[a[.-.]z]/X/g"
      Then the output is "XmXX"

    Scenario: a circumflex that does not negate
      Given the input "ab^"
      When sed runs the script "s/[[.^.]a]/X/g"
      Then the output is "XbX"

    Scenario: a period
      Given the input "a.b"
      When sed runs the script "s/[[...]]/X/g"
      Then the output is "aXb"

    Scenario: in a non-matching list
      Given the input "k.a"
      When sed runs the script "s/[^[.k.]]/X/g"
      Then the output is "kXX"

    Scenario: an element of two characters is none of them alone
      Given the suite's own locale
      And the input "c h hc x"
      When sed runs the script "s/[[.ch.]x]/X/g"
      Then the output is "c h hc X"

    Scenario: without the symbol, its characters are two members
      Given the suite's own locale
      And the input "c h hc"
      When sed runs the script "s/[ch]/X/g"
      Then the output is "X X XX"

    @only:posix-2024
    Scenario: it does not stand for its equivalents
      Given the suite's own locale
      And the input "vw"
      When sed runs the script "s/[[.v.]]/X/g"
      Then the output is "Xw"

    Scenario: a character of two bytes
      Given the suite's own locale
      And the input "àb"
      When sed runs the script "s/[[.à.]]/X/g"
      Then the output is "Xb"

  @clause:bracket.unknown-collating-symbol @required @posix-2017 @posix-2024
  Rule: A collating symbol that names no collating element is invalid
    Source: POSIX 2017, XBD 9.3.5, paragraph 9
    Source: POSIX 2024, XBD 9.3.5, paragraph 8
    Source: POSIX 2017, XBD 9.1, paragraph 12
    Source: POSIX 2024, XBD 9.1, paragraph 14
    Source: POSIX 2017, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 8
    Source: POSIX 2024, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 9

    Scenario: two letters in the POSIX locale
      Given the input "qz"
      When sed runs the script "s/[[.qz.]]/X/"
      Then sed fails with a diagnostic

    Scenario: an element of the locale, backwards
      Given the suite's own locale
      And the input "hc"
      When sed runs the script "s/[[.hc.]]/X/"
      Then sed fails with a diagnostic

  @clause:bracket.equivalence-class @required @posix-2017 @posix-2024
  Rule: An equivalence class of a character that sorts alone matches just that character
    Source: POSIX 2017, XBD 9.3.5, paragraph 10
    Source: POSIX 2024, XBD 9.3.5, paragraph 9
    Source: POSIX, XBD 9.3.5, paragraph 4

    Scenario: a letter
      Given the input "eE=[f]«xE9»"
      When sed runs the script "s/[[=e=]]/X/g"
      Then the output is "XE=[f]«xE9»"

    Scenario: among other members
      Given the input "abekz="
      When sed runs the script "s/[a[=e=][=k=]z]/X/g"
      Then the output is "XbXXX="

    Scenario: in a non-matching list
      Given the input "eE="
      When sed runs the script "s/[^[=e=]]/X/g"
      Then the output is "eXX"

  @clause:bracket.primary-equivalence @required @posix-2017 @posix-2024
  Rule: An equivalence class matches every collating element with the same primary weight
    Source: POSIX 2017, XBD 9.3.5, paragraph 10
    Source: POSIX 2024, XBD 9.3.5, paragraph 9
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 4

    Scenario: accented forms
      Given the suite's own locale
      And the input "aàâbA"
      When sed runs the script "s/[[=a=]]/X/g"
      Then the output is "XXXbA"

    Scenario: any member names the class
      Given the suite's own locale
      And the input "aàâb"
      When sed runs the script "s/[[=â=]]/X/g"
      Then the output is "XXXb"

    Scenario: two plain letters
      Given the suite's own locale
      And the input "uvwx"
      When sed runs the script "s/[[=w=]]/X/g"
      Then the output is "uXXx"

    Scenario: an accent alone makes no equivalence
      Given the suite's own locale
      And the input "eéè"
      When sed runs the script "s/[[=e=]]/X/g"
      Then the output is "XXè"

    Scenario: among other members
      Given the suite's own locale
      And the input "àbvz"
      When sed runs the script "s/[[=a=]b[=w=]]/X/g"
      Then the output is "XXXz"

    Scenario: in a non-matching list
      Given the suite's own locale
      And the input "aàâbé"
      When sed runs the script "s/[^[=a=]]/X/g"
      Then the output is "aàâXX"

    @only:posix-2024
    Scenario: an ordinary character matches only itself
      Given the suite's own locale
      And the input "vw aà"
      When sed runs the script "s/[va]/X/g"
      Then the output is "Xw Xà"

  @clause:bracket.multi-character @open @posix-2017 @posix-2024
  Rule: Whether a list matches a collating element of several characters is unspecified
    Source: POSIX, XBD 9.3.5, paragraph 1
    Source: POSIX, XBD 9.3.5, paragraph 7
    Source: POSIX 2024, XBD 9.3.5, paragraph 6
    Source: POSIX 2017, XBD 9.3.5, paragraph 8
    Source: POSIX 2017, XBD 9.3.5, paragraph 13
    Source: POSIX 2024, XBD 9.3.5, paragraph 12
    Source: POSIX, XBD 9.5.1, paragraph 5

    Scenario: a collating symbol
      Given the suite's own locale
      And the input "ch"
      When sed runs the script "s/[[.ch.]]/X/"
      Then one outcome is "it matches the element"
      And the output is "X"
      But another outcome is "it matches single characters only"
      And the output is "ch"

    Scenario: an equivalence class
      Given the suite's own locale
      And the input "ch"
      When sed runs the script "s/[[=ch=]]/X/"
      Then one outcome is "it matches the element"
      And the output is "X"
      But another outcome is "it matches single characters only"
      And the output is "ch"

    Scenario: a non-matching list
      Given the suite's own locale
      And the input "ch"
      When sed runs the script "s/[^a]/X/"
      Then one outcome is "it takes one character"
      And the output is "Xh"
      But another outcome is "it takes the element"
      And the output is "X"

    Scenario: a character class
      Given the suite's own locale
      And the input "ch"
      When sed runs the script "s/[[:alpha:]]/X/"
      Then one outcome is "it takes one character"
      And the output is "Xh"
      But another outcome is "it takes the element"
      And the output is "X"

  @clause:match.collating-element-length @required @posix-2017 @posix-2024
  Rule: A collating element of several characters counts as that many when lengths are compared
    Source: POSIX 2017, XBD 9.1, paragraph 7
    Source: POSIX, XBD 9.1, paragraph 9
    Source: POSIX 2024, XBD 9.1, paragraph 11

    A list need not match such an element at all. So each script first shows, by a leading plus sign, whether this
    one does; if so, the element is a longer match than its first character.

    Scenario: the element is longer than its first character
      Given the suite's own locale
      And the input "ch"
      When sed runs the script "s/^[c[.ch.]]$/+&/;s/[c[.ch.]]/<&>/"
      Then one outcome is "the list matches the element"
      And the output is "+<ch>"
      But another outcome is "it matches single characters only"
      And the output is "<c>h"

    Scenario: a group takes it before what follows can
      Given the suite's own locale
      And the input "ch"
      When sed runs the script "s/^[c[.ch.]]$/+&/;s/\([c[.ch.]]\)\(h*\)/<\1,\2>/"
      Then one outcome is "the list matches the element"
      And the output is "+<ch,>"
      But another outcome is "it matches single characters only"
      And the output is "<c,h>"
