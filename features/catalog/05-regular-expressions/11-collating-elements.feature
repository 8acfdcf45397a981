Feature: Collating symbols and equivalence classes
  Inside a list, [. .] names one collating element and [= =] names all that sort with it. In the POSIX locale each
  element is a single character, and each is alone in its class.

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
    Untestable: It needs a locale in which two characters share a primary weight, and no such locale can be counted on.

  @clause:bracket.multi-character @open @posix-2017 @posix-2024
  Rule: Whether a list matches a collating element of several characters is unspecified
    Source: POSIX, XBD 9.3.5, paragraph 1
    Source: POSIX, XBD 9.3.5, paragraph 7
    Source: POSIX 2024, XBD 9.3.5, paragraph 6
    Source: POSIX 2017, XBD 9.3.5, paragraph 8
    Source: POSIX 2017, XBD 9.3.5, paragraph 13
    Source: POSIX 2024, XBD 9.3.5, paragraph 12
    Source: POSIX, XBD 9.5.1, paragraph 5
    Untestable: It needs a locale with a multi-character collating element, and no such locale can be counted on.
