Feature: Characters by their codes
  \d, \o and \x take a number in base 10, 8 and 16.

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

    Scenario: decimal digits past 7, and every letter of hexadecimal
      Given the input "="
      When sed runs the script "s/=/\d089\d098\x4a\x4c\x4f\x4A\x4C\x4D\x4F/"
      Then the output is "YbJLOJLMO"

    Scenario: in a non-matching list of an ERE
      Given the input "KLMdox4"
      When sed -E runs the script "s/[^\d075\o114\x4d]/-/g"
      Then the output is "KLM----"

    Scenario: decimal and octal ends of a range
      Given the input "JKLMN"
      When sed runs the script "s/[\d075-\o115]/-/g"
      Then the output is "J---N"

    Scenario: repeated as one character
      Given the input "JKKb"
      When sed runs the script "s/J\x4b*/-/"
      Then the output is "-b"

    Scenario: in a UTF-8 locale
      Given a UTF-8 locale
      And the input "éK"
      When sed runs the script "s/\x4b/\d076é/"
      Then the output is "éLé"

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

    Scenario: in a list
      Given the input "KLM23e."
      When sed runs the script "s/[\d0752\o1143\x4de]/-/g"
      Then the output is "------."

    Scenario: in y
      Given the input "K2L3Me"
      When sed runs the script "y/\d0752\o1143\x4de/uvwxyz/"
      Then the output is "uvwxyz"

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

    Scenario: NUL and a newline in y
      Given the input "a«NUL»b«LF»c"
      When sed runs the script "N;y/\x00\x0a/\d010\o000/"
      Then the output is "a«LF»b«NUL»c"

    Scenario: high bytes in y
      Given the input "«xE9»a"
      When sed runs the script "y/\xe9a/b\o377/"
      Then the output is "b«xFF»"

    Scenario: ranges of control characters and up to 255 in a list
      Given the input "a«x01»«BS»«DEL»«x80»«xFF»"
      When sed runs the script "s/[\x01-\x08\x80-\xff]/-/g"
      Then the output is "a--«DEL»--"

    Scenario: the delimiter of an address
      Given the input "a/b«LF»a"
      When sed -n runs the script "/a\x2fb/p"
      Then the output is "a/b"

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

  @clause:gnu.departures.code-without-digits @open @gnu
  Rule: Whether the backslash of \d with no digit after it is a member of a list is open
    Source: GNU, 5.5, paragraph 13

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: alone in its list
      Given the input "1\d"
      When sed runs the script "s/[\d]/X/g"
      Then one outcome is "it is, as the manual says"
      And the output is "1XX"
      But another outcome is "it is dropped, as in GNU sed 4.10"
      And the output is "1\X"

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
