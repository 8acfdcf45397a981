Feature: Control characters, and codes of special characters
  What a code gives is special in an RE, and plain in a replacement.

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

    Scenario: in an address
      Given the input "k«LF»^k"
      When sed -n runs the script "/\x5ek/p"
      Then the output is "k"

    Scenario: a sign that is ordinary in a BRE stays so
      Given the input "kk k+|("
      When sed runs the script "s/k\x2b\x7c\x28/X/"
      Then the output is "kk X"

    Scenario: a group and a choice in an ERE
      Given the input "k qm"
      When sed -E runs the script "s/\x28k\x7cq\x29m/[\1]/"
      Then the output is "k [q]"

    Scenario: a circumflex that starts a list
      Given the input "k^m"
      When sed runs the script "s/[\x5ek]/X/g"
      Then the output is "kXX"

    Scenario: a backslash escapes what follows it
      Given the input "\k."
      When sed runs the script "s/\x5c./X/"
      Then the output is "\kX"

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

    Scenario: a backslash before a letter
      Given the input "a"
      When sed runs the script "s/a/\x5cn\d092U&/"
      Then the output is "\n\Ua"

  @clause:gnu.codes.short @customary @gnu
  Rule: A code may have fewer digits
    Source: GNU, 5.8 \d, paragraph 1
    Source: GNU, 5.8 \o, paragraph 1
    Source: GNU, 5.8 \x, paragraph 1

    Scenario: it ends at the first character that is no digit of its base
      Given the input "="
      When sed runs the script "s/=/\d75.\o618\x9g/"
      Then the output is "K.18«TAB»g"

    Scenario: in an RE
      Given the input "K«TAB»«TAB»."
      When sed runs the script "s/\d75\o11\x9/-/"
      Then the output is "-."

    Scenario: one that ends the replacement
      Given the input "="
      When sed runs the script "s/=/\x9/;s/$/\d46/"
      Then the output is "«TAB»."

  @clause:gnu.codes.multibyte @customary @gnu
  Rule: In a UTF-8 locale, a code is still one byte
    Source: GNU, 5.8 \x, paragraph 1
    Source: GNU, 5.9, paragraph 1

    Scenario: two of them make a letter
      Given a UTF-8 locale
      And the input "é"
      When sed runs the script "s/\xc3\xa9/\xc3\xbc/"
      Then the output is "ü"

    Scenario: three and four of them make a character
      Given a UTF-8 locale
      And the input "€€"
      When sed runs the script "s/^\xe2\x82\xac*$/\xf0\x9f\x99\x82/;s/^.$/[&]/"
      Then the output is "[🙂]"
