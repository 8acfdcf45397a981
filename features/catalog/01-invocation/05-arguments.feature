Feature: Bytes and numbers in arguments
  Arguments reach sed unchanged, and the numbers in them are decimal.

  @clause:argument.eight-bit @required @posix-2017 @posix-2024
  Rule: All eight bits of each byte of an argument count
    Source: POSIX, XCU 1.4 OPTIONS, paragraph 4
    Source: POSIX, XBD 12.2, paragraph 2

    Scenario: in a regular expression
      Given the input "i«xE9»"
      When sed runs the script "s/«xE9»/e/"
      Then the output is "ie"

    Scenario: in a replacement
      Given the input "a"
      When sed runs the script "s/a/«x80-xFF»/"
      Then the output is "«x80-xFF»"

    Scenario: in text
      Given the input "a"
      When sed runs with -e 'a\«LF»«x80-xFF»'
      Then the output is
        """
        a
        «x80-xFF»
        """

    Scenario: in the name of an input file
      Given a UTF-8 locale
      And the file café "a"
      When sed runs with p café
      Then the output is
        """
        a
        a
        """

    Scenario: blanks in the name of an input file
      Given the file ' two words' "a"
      When sed runs with p ' two words'
      Then the output is
        """
        a
        a
        """

    Scenario: in every kind of file name, in the POSIX locale
      Given the file é.sed "r é1«LF»w é2"
      And the file é1 "extra"
      And the file café "a"
      When sed runs with -f é.sed café
      Then the output is "a«LF»extra"
      And the file é2 holds "a"

    Scenario: an operand is no pattern, variable or format
      Given the file [x]* "a"
      And the file $x%s "b"
      And the file x "c"
      When sed runs with '' '[x]*' '$x%s'
      Then the output is "a«LF»b"

  @clause:argument.decimal-numbers @required @posix-2017 @posix-2024
  Rule: Numbers are decimal, and are recognised up to 2147483647
    Source: POSIX, XBD 12.1 item 6, paragraph 2
    Source: POSIX, XBD 12.1 item 6, paragraph 3
    Source: POSIX, XBD 12.1 item 6, paragraph 7
    Source: POSIX, sed Addresses, paragraph 1

    XBD 12.1 speaks of a number that an operand contains, but not of a script file, nor of leading zeros. So it only
    sets the largest number tested here, and the rest follows from the sed page. That page calls an address a decimal
    number, and limits neither it nor the number of s. It does not say how the number of s is written, so a sed may
    refuse a leading zero there.

    Scenario: a leading zero does not make an address octal
      Given the input "«12*a«LF»»a"
      When sed -n runs the script "010="
      Then the output is "10"

    Scenario: a leading zero before a nine
      Given the input "«12*a«LF»»a"
      When sed -n runs the script "09="
      Then the output is "9"

    Scenario: a leading zero does not make an occurrence octal
      Given the input "aaaaaaaaaaa"
      When sed runs the script "s/a/X/010"
      Then one outcome is "decimal"
      And the output is "aaaaaaaaaXa"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario Outline: line <number> does not wrap round to a small number
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script "<number>d"
      Then the output is
        """
        a
        b
        c
        """

      Examples:
        | number     |
        | 257        |
        | 65537      |
        | 2147483647 |

    Scenario: the largest number as the end of a range
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script "2,2147483647p"
      Then the output is
        """
        b
        c
        """

    Scenario Outline: occurrence <number> does not wrap round
      Given the input "aaa"
      When sed runs the script "s/a/X/<number>"
      Then the output is "aaa"

      Examples:
        | number     |
        | 65537      |
        | 2147483647 |

  @clause:argument.huge-numbers @open @posix-2017 @posix-2024
  Rule: Numbers above 2147483647 need not be recognised
    Source: POSIX, XBD 12.1 item 6, paragraph 6

    A page may give its numbers the range of a file's size, and line numbers are XBD 12.1's example. The sed page does
    not.

    Scenario: one more than two to the power 32
      Given the input
        """
        a
        b
        """
      When sed runs the script "4294967297d"
      Then one outcome is "selects no line"
      And the output is
        """
        a
        b
        """
      But another outcome is "wraps round to 1"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
