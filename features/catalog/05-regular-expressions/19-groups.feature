Feature: Sequences and groups in a BRE
  REs written one after another match one after another. Escaped parentheses make a group, which POSIX calls a
  subexpression: it can be repeated, and referred to later.

  @clause:bre.concatenation @required @posix-2017 @posix-2024
  Rule: REs in sequence match their texts in sequence, with nothing between
    Source: POSIX, XBD 9.3.6, paragraph 2
    Source: POSIX, XBD 9.5.2, paragraph 2

    Scenario: order and adjacency count
      Given the input
        """
        -ab+d-
        ba+d
        a b+d
        ab+
        """
      When sed runs the script "s/a[bc].d/<&>/"
      Then the output is
        """
        -<ab+d>-
        ba+d
        a b+d
        ab+
        """

  @clause:bre.any-item-anywhere @required @posix-2017 @posix-2024
  Rule: Whatever matches one character can be anchored, grouped, counted and repeated
    Source: POSIX, XBD 9.3.6, paragraph 2
    Source: POSIX, XBD 9.3.6, paragraph 5
    Source: POSIX, XBD 9.3.6, paragraph 6
    Source: POSIX, XBD 9.3.8, paragraph 1

    Scenario Outline: <name>
      Given the input "<c>:<c>:<c><c>:<c><c><c>:<c>:<c>"
      When sed runs the script "s/^<item>:\(<item>\):<item>\{2\}:<item>*:\1:<item>$/X/"
      Then the output is "X"

      Examples:
        | name                    | item        | c    |
        | an escaped period       | \.          | .    |
        | an escaped asterisk     | \*          | *    |
        | an escaped circumflex   | \^          | ^    |
        | an escaped dollar sign  | \$          | $    |
        | an escaped left bracket | \[          | [    |
        | an escaped delimiter    | \/          | /    |
        | a right bracket         | ]           | ]    |
        | a left parenthesis      | (           | (    |
        | a right brace           | }           | }    |
        | a question mark         | ?           | ?    |
        | a digit                 | 0           | 0    |
        | a space                 | «SP»        | «SP» |
        | a class                 | [[:digit:]] | 7    |

    Scenario: an escaped backslash
      Given the input "\:\:\\:\\\:\:\"
      When sed runs the script "s/^\\:\(\\\):\\\{2\}:\\*:\1:\\$/X/"
      Then the output is "X"

    Scenario: a newline
      Given the input "-:-:--:---:-:-"
      When sed runs the script
        """
        y/-/\n/
        s/^\n:\(\n\):\n\{2\}:\n*:\1:\n$/X/
        """
      Then the output is "X"

  @clause:bre.group @required @posix-2017 @posix-2024
  Rule: A group matches what its contents match
    Source: POSIX, XBD 9.3.6, paragraph 3
    Source: POSIX, XBD 9.3.2, paragraph 3

    Scenario: the parentheses match no character
      Given the input
        """
        a(bc)d abcd
        ad
        """
      When sed runs the script "s/a\(bc\)d/<&>/"
      Then the output is
        """
        a(bc)d <abcd>
        ad
        """

    Scenario: in an address
      Given the input
        """
        ac
        abbc
        bc
        """
      When sed -n runs the script "/\(a\)\(b*\)c/p"
      Then the output is
        """
        ac
        abbc
        """

    Scenario: plain parentheses inside a group are characters
      Given the input "f()"
      When sed runs the script "s/\(()\)/[\1]/"
      Then the output is "f[()]"

    Scenario: a parenthesis in a list does not close the group
      Given the input "a)b"
      When sed runs the script "s/\(a[\)]b\)/[\1]/"
      Then the output is "[a)b]"

  @clause:bre.group-nesting @required @posix-2017 @posix-2024
  Rule: Groups nest to any depth, and an RE may have more than nine
    Source: POSIX, XBD 9.3.6, paragraph 3
    Source: POSIX, XBD 9.2, paragraph 6

    Scenario: three deep
      Given the input "abcde"
      When sed runs the script "s/\(a\(b\(c\)d\)e\)/[\1][\2][\3]/"
      Then the output is "[abcde][bcd][c]"

    Scenario: twelve groups
      Given the input
        """
        abcdefghijklm
        abcdefghijk
        """
      When sed runs the script "s/\(a\)\(b\)\(c\)\(d\)\(e\)\(f\)\(g\)\(h\)\(i\)\(j\)\(k\)\(l\)/[\9\1]/"
      Then the output is
        """
        [ia]m
        abcdefghijk
        """

    Scenario: as deep as 256 bytes allow
      Given the input "a deep b"
      When sed runs the script "s/«63*\(»deep«63*\)»/[\9]/"
      Then the output is "a [deep] b"

  @clause:bre.empty-group @open @posix-2017 @posix-2024
  Rule: A group with nothing in it is undefined
    Source: POSIX, XBD 9.5.2, paragraph 2
    Source: POSIX 2017, XBD 9.1, paragraph 12
    Source: POSIX 2024, XBD 9.1, paragraph 14

    Scenario: between two letters
      Given the input "ab"
      When sed runs the script "s/a\(\)b/X/"
      Then one outcome is "matches the empty string"
      And the output is "X"
      But another outcome is "matches nothing"
      And the output is "ab"
      But another outcome is "refused"
      And sed fails with a diagnostic
