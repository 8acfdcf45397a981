Feature: Control characters by \c
  \c and a character stand for the matching control character.

  @clause:gnu.codes.control @required @gnu
  Rule: \cX stands for X, as a capital, with the bit of value 64 inverted
    Source: GNU, 5.8 \c, paragraph 1

    Scenario Outline: <name>
      Given the input "a-b"
      When sed runs the script "s/-/\c<character>/"
      Then the output is "a<result>b"

      Examples:
        | name             | character | result |
        | a capital        | A         | «x01»  |
        | a small letter   | y         | «x19»  |
        | a bracket        | [         | «ESC»  |
        | a question mark  | ?         | «DEL»  |
        | a brace          | }         | =      |
        | a digit          | 1         | q      |
        | the sign after z | {         | ;      |
        | a semicolon      | ;         | {      |

    Scenario: in an RE
      Given the input "cI«TAB»«TAB»b"
      When sed runs the script "s/\cI\ci/X/"
      Then the output is "cIXb"

    Scenario: in a list
      Given the input "cA«x01»"
      When sed runs the script "s/[\cA]/X/g"
      Then the output is "cAX"

    Scenario: in y
      Given the input "A«x01»"
      When sed runs the script "y/\cA/\cB/"
      Then the output is "A«x02»"

    Scenario: an at sign gives NUL
      Given the input "a-b"
      When sed runs the script "s/-/\c@/"
      Then the output is "a«NUL»b"

    Scenario: the first and last small letters
      Given the input "a-b"
      When sed runs the script "s/-/\ca\cz/"
      Then the output is "a«x01»«x1A»b"

    Scenario: the signs beside the small letters have no capital
      Given the input "a-b"
      When sed runs the script "s/-/\c`\c~/"
      Then the output is "a >b"

    Scenario: in an address of an ERE
      Given the input "cAcb«LF»«x01»«x01»«x02»"
      When sed -E -n runs the script "/^\cA+\cb$/="
      Then the output is "2"

    Scenario: small letters in a list and in y
      Given the input "a«x01»"
      When sed runs the script "s/[\ca]/\cb/;y/\cb/\cc/"
      Then the output is "a«x03»"

    Scenario: a bracket after it opens no list
      Given the input "a«ESC»b"
      When sed runs the script "s/\c[/X/"
      Then the output is "aXb"

    Scenario: a bracket after it closes no list
      Given the input "a«x1D»]"
      When sed runs the script "s/[\c]]/X/"
      Then the output is "aX]"

    Scenario: a period or an asterisk after it is no operator
      Given the input "anj"
      When sed runs the script "s/\c.\c*/X/"
      Then the output is "aX"

  @clause:gnu.codes.control-backslash @customary @gnu
  Rule: A backslash as the X of \cX is written twice
    Source: GNU, 5.8 \c, paragraph 1

    The manual lets X be any character, but does not say how to keep a backslash from escaping what follows.

    Scenario: in a replacement
      Given the input "a-b"
      When sed runs the script "s/-/\c\\/"
      Then the output is "a«x1C»b"

    Scenario: in y
      Given the input "a-b"
      When sed runs the script "y/-/\c\\/"
      Then the output is "a«x1C»b"
