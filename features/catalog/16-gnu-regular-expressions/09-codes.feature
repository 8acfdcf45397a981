Feature: Characters by their codes
  \d, \o and \x take a number in base 10, 8 and 16. \c makes a control character.

  @clause:gnu.codes.basic @required @gnu
  Rule: \dNNN, \oNNN and \xHH stand for the character with that code
    Source: GNU, 5.8, paragraph 2
    Source: GNU, 5.8 \d, paragraph 1
    Source: GNU, 5.8 \o, paragraph 1
    Source: GNU, 5.8 \x, paragraph 1
    Source: GNU, 10 backslashes, paragraph 5

    Scenario Outline: <base> in an RE
      Given the input "JKL"
      When sed runs the script "s/<code>/-/g"
      Then the output is "J-L"

      Examples:
        | base                    | code  |
        | decimal                 | \d075 |
        | octal                   | \o113 |
        | hexadecimal             | \x4b  |
        | hexadecimal in capitals | \x4B  |

    Scenario: in a replacement
      Given the input "="
      When sed runs the script "s/=/\d075\o114\x4d\x4E/"
      Then the output is "KLMN"

    Scenario: in an ERE
      Given the input "KKLM"
      When sed -E runs the script "s/\d075+\o114\x4d/-/"
      Then the output is "-«EMPTY»"

    Scenario: in an address
      Given the input
        """
        a
        KLM
        """
      When sed -n runs the script "/\d075\o114\x4d/="
      Then the output is "2"

    Scenario: in a list
      Given the input "KLMdox4"
      When sed runs the script "s/[\d075\o114\x4d]/-/g"
      Then the output is "---dox4"

    Scenario: as the ends of a range
      Given the input "JKLMN"
      When sed runs the script "s/[\x4b-\x4d]/-/g"
      Then the output is "J---N"

    Scenario: in both strings of y
      Given the input "KLM"
      When sed runs the script "y/\d075\o114\x4d/\x31\d050\o063/"
      Then the output is "123"

    Scenario: not after an escaped backslash
      Given the input "K\x4b"
      When sed runs the script "s/\\x4b/\\x4c/"
      Then the output is "K\x4c"

  @clause:gnu.codes.length @required @gnu
  Rule: A code has three digits, or two in hexadecimal, and the next digit is a character
    Source: GNU, 5.8 \d, paragraph 1
    Source: GNU, 5.8 \o, paragraph 1
    Source: GNU, 5.8 \x, paragraph 1

    Scenario: in a replacement
      Given the input "="
      When sed runs the script "s/=/\d0491\o0611\x311/"
      Then the output is "111111"

    Scenario: in an RE
      Given the input "111111"
      When sed runs the script "s/\d0491\o0611\x311/X/"
      Then the output is "X"

  @clause:gnu.codes.any-byte @required @gnu
  Rule: A code may be that of NUL, of a newline, of the delimiter or of a byte above 127
    Source: GNU, 5.8 \d, paragraph 1
    Source: GNU, 5.8 \o, paragraph 1
    Source: GNU, 5.8 \x, paragraph 1
    Source: GNU, 5.9.1, paragraph 8

    Scenario: NUL in a replacement
      Given the input "a-b"
      When sed runs the script "s/-/\x00\d000\o000/"
      Then the output is "a«NUL»«NUL»«NUL»b"

    Scenario: NUL in an RE
      Given the input "a«NUL»b"
      When sed runs the script "s/\x00/-/"
      Then the output is "a-b"

    Scenario: a newline
      Given the input
        """
        a
        b
        """
      When sed runs the script "N;s/\x0a/-\x0a/"
      Then the output is
        """
        a-
        b
        """

    Scenario: a backslash and the delimiter in y
      Given the input "\/"
      When sed runs the script "y/\x5c\x2f/12/"
      Then the output is "12"

    Scenario: the delimiter
      Given the input "a/b"
      When sed runs the script "s/\x2f/\x2f\x2f/"
      Then the output is "a//b"

    Scenario: high bytes in a replacement
      Given the input "="
      When sed runs the script "s/=/\xe9\d200\o377/"
      Then the output is "«xE9»«xC8»«xFF»"

    Scenario: high bytes in an RE
      Given the input "«xE9»«xC8»«xFF»"
      When sed runs the script "s/\xe9\d200\o377/X/"
      Then the output is "X"

  @clause:gnu.codes.control @required @gnu
  Rule: \cX stands for X, as a capital, with the bit of value 64 inverted
    Source: GNU, 5.8 \c, paragraph 1

    Scenario Outline: <name>
      Given the input "a-b"
      When sed runs the script "s/-/\c<character>/"
      Then the output is "a<result>b"

      Examples:
        | name            | character | result |
        | a capital       | A         | «x01»  |
        | a small letter  | y         | «x19»  |
        | a bracket       | [         | «ESC»  |
        | a question mark | ?         | «DEL»  |
        | a brace         | }         | =      |
        | a digit         | 1         | q      |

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

  @clause:gnu.codes.special-in-re @required @gnu
  Rule: In an RE, a code is replaced first, so a special character keeps its meaning
    Source: GNU, 5.8.1, paragraph 1
    Source: GNU, 5.8.1, paragraph 2
    Source: GNU, 5.8.1, paragraph 3

    Scenario Outline: <name>
      Given the input "<line>"
      When sed runs the script "s/<re>/X/"
      Then the output is "<result>"

      Examples:
        | name               | re         | line  | result |
        | a circumflex       | \x5ek      | k^k   | X^k    |
        | a dollar sign      | k\d036     | k$k   | k$X    |
        | a period           | k\o056     | km k. | X k.   |
        | an asterisk        | km\x2a     | kmm*  | X*     |
        | a hyphen in a list | [k\x2dm]   | -l    | -X     |
        | brackets           | \x5bkm\x5d | m[km] | X[km]  |

    Scenario: an operator of an ERE
      Given the input "kk+"
      When sed -E runs the script "s/k\x2b/X/"
      Then the output is "X+"

    Scenario: an escaped backslash before the code does not escape it
      Given the input ".\k"
      When sed runs the script "s/\\\x2e/X/"
      Then the output is ".X"

  @clause:gnu.codes.special-in-replacement @required @gnu
  Rule: In a replacement, a code gives its character and nothing more
    Source: GNU, 5.8 \d, paragraph 1
    Source: GNU, 5.8 \o, paragraph 1
    Source: GNU, 5.8 \x, paragraph 1

    Scenario: an ampersand
      Given the input "a"
      When sed runs the script "s/a/\x26\d038\o046/"
      Then the output is "&&&"

    Scenario: a backslash before a digit
      Given the input "a"
      When sed runs the script "s/\(a\)/\x5c1/"
      Then the output is "\1"

  @clause:gnu.codes.short @customary @gnu
  Rule: A code may have fewer digits
    Source: GNU, 5.8 \d, paragraph 1
    Source: GNU, 5.8 \o, paragraph 1
    Source: GNU, 5.8 \x, paragraph 1

    Scenario: it ends at the first character that is no digit of its base
      Given the input "="
      When sed runs the script "s/=/\d75.\o618\x9g/"
      Then the output is "K.18«TAB»g"

  @clause:gnu.codes.multibyte @customary @gnu
  Rule: In a UTF-8 locale, a code is still one byte
    Source: GNU, 5.8 \x, paragraph 1
    Source: GNU, 5.9, paragraph 1

    Scenario: two of them make a letter
      Given a UTF-8 locale
      And the input "é"
      When sed runs the script "s/\xc3\xa9/\xc3\xbc/"
      Then the output is "ü"
