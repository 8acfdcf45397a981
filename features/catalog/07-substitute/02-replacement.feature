Feature: The replacement
  In a replacement, an ampersand stands for the match and a backslash with a digit for a group. All else is literal.

  @clause:replacement.literal @required @posix-2017 @posix-2024
  Rule: Characters other than an ampersand, a backslash and the delimiter stand for themselves
    Source: POSIX, sed s, paragraph 2

    Scenario: an empty replacement removes the match
      Given the input "abc"
      When sed runs the script "s/b//"
      Then the output is "ac"

    Scenario: characters that are special elsewhere
      Given the input "a"
      When sed runs the script "s/a/ ^.*$1 ;#} /"
      Then the output is "«SP»^.*$1 ;#}«SP»"

    Scenario: a bracket does not hide the delimiter
      Given the input "a"
      When sed runs the script
        """
        s/a/[/
        s/$/]/
        """
      Then the output is "[]"

    Scenario: a lone percent sign or tilde does not recall an earlier replacement
      Given the input "abc"
      When sed runs the script
        """
        s/a/x/
        s/b/%/
        s/c/~/
        """
      Then the output is "x%~"

  @clause:replacement.ampersand @required @posix-2017 @posix-2024
  Rule: An ampersand stands for the text that matched
    Source: POSIX, sed s, paragraph 2

    Scenario: only the match, not the line
      Given the input "abbc"
      When sed runs the script "s/bb*/[&]/"
      Then the output is "a[bb]c"

    Scenario: several times
      Given the input "ab"
      When sed runs the script "s/b/&-&&/"
      Then the output is "ab-bb"

    Scenario: each match of a global substitution has its own
      Given the input "ab"
      When sed runs the script "s/./(&)/g"
      Then the output is "(a)(b)"

    Scenario: an empty match
      Given the input "a"
      When sed runs the script "s/x*/[&]/"
      Then the output is "[]a"

    Scenario: the matched text is not scanned again
      Given the input "&\1\\"
      When sed runs the script "s/.*/[&]/"
      Then the output is "[&\1\\]"

    Scenario: a match that holds a newline
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N
        s/a.b/[&]/
        """
      Then the output is
        """
        [a
        b]
        """

  @clause:replacement.group @required @posix-2017 @posix-2024
  Rule: A backslash and a digit stand for the text that the group with that number matched
    Source: POSIX, sed s, paragraph 2

    Scenario: in any order, any number of times
      Given the input "-ab-"
      When sed runs the script "s/\(a\)\(b\)/\2\1\2/"
      Then the output is "-bab-"

    Scenario: all nine
      Given the input "abcdefghi"
      When sed runs the script "s/\(a\)\(b\)\(c\)\(d\)\(e\)\(f\)\(g\)\(h\)\(i\)/\9\8\7\6\5\4\3\2\1/"
      Then the output is "ihgfedcba"

    Scenario: only one digit is taken
      Given the input "a"
      When sed runs the script "s/\(a\)/\10\11/"
      Then the output is "a0a1"

    Scenario: each match of a global substitution has its own
      Given the input "abcd"
      When sed runs the script "s/\(.\)\(.\)/\2\1/g"
      Then the output is "badc"

    Scenario: the groups are those of the numbered match
      Given the input "a1a2"
      When sed runs the script "s/a\(.\)/[\1]/2"
      Then the output is "a1[2]"

    Scenario: the groups are those of s and not of its address
      Given the input "ab"
      When sed runs the script "/\(a\)/s/\(b\)/[\1]/"
      Then the output is "a[b]"

    Scenario: the text of a group is not scanned again
      Given the input "&\1"
      When sed runs the script "s/\(.*\)/[\1]/"
      Then the output is "[&\1]"

    Scenario: multibyte characters
      Given a UTF-8 locale
      And the input "é€"
      When sed runs the script "s/\(.\)\(.\)/\2\1&/"
      Then the output is "€éé€"

    Scenario: a group that matched nothing
      Given the input "b"
      When sed runs the script "s/\(a*\)b/[\1]/"
      Then the output is "[]"

  @clause:replacement.reference-ends @required @posix-2017 @posix-2024
  Rule: A reference is an ampersand, or a backslash and one digit, whatever stands beside it
    Source: POSIX, sed s, paragraph 2

    Scenario: a plural
      Given the input "two cat"
      When sed runs the script "s/cat/&s/"
      Then the output is "two cats"

    Scenario Outline: <case>
      Given the input "-b-"
      When sed runs the script "s/\(b\)/<replacement>/"
      Then the output is "-<result>-"

      Examples:
        | case                                | replacement | result |
        | a digit after the match             | &1          | b1     |
        | zeros after the match               | &00         | b00    |
        | an underscore after the match       | &_x         | b_x    |
        | braces after the match              | &{1}        | b{1}   |
        | a letter after a group              | \1st        | bst    |
        | an underscore after a group         | \1_x        | b_x    |
        | two digits after a group            | \101        | b01    |
        | a dollar before the match           | $&          | $b     |
        | a dollar before a group             | $\1         | $b     |
        | a dollar and braces round a group   | ${\1}       | ${b}   |
        | a dollar before a literal ampersand | $\&         | $&     |
        | a digit after a literal ampersand   | \&1         | &1     |

    Scenario: under g
      Given the input "a-b"
      When sed runs the script "s/\([ab]\)/&x\1y&2/g"
      Then the output is "axaya2-bxbyb2"

    Scenario: before a letter of two bytes
      Given a UTF-8 locale
      And the input "b"
      When sed runs the script "s/\(b\)/&é\1é/"
      Then the output is "bébé"

    @only:posix-2024
    Scenario: in an ERE
      Given the input "b"
      When sed -E runs the script "s/(b)/&x\1y$1/"
      Then the output is "bxby$1"

  @clause:replacement.no-other-references @required @posix-2017 @posix-2024
  Rule: Nothing else in a replacement refers to anything
    Source: POSIX, sed s, paragraph 2

    Each replacement is tried with a group, and then under g with a RE of plain text, which a sed may treat apart.

    A sed that hands its replacement to a library must escape whatever that library would expand.

    Scenario Outline: <case>
      Given the input "-b-c-"
      When sed runs the script
        """
        s/\(b\)/<text>/
        s/c/<text>/g
        """
      Then the output is "-<text>-<text>-"

      Examples:
        | case                                     | text      |
        | a dollar and a digit                     | $0$1$2    |
        | a dollar and a name                      | $x $_     |
        | a dollar and braces                      | ${1}${x}  |
        | a dollar and angle brackets              | $<x>      |
        | two dollars                              | $$        |
        | a dollar last                            | x$        |
        | a dollar and a quote mark or a plus sign | $`$'$+    |
        | percent signs                            | %s%d%%%1% |
        | braces                                   | {}{0}{{}} |
        | an at sign and a hash                    | @x#{1}    |
        | quote marks                              | "x'       |

    Scenario: a literal backslash starts no escape
      Given the input "b"
      When sed runs the script "s/\(b\)/\\g<1>\\0\\t\\x41\\U&\\$1/"
      Then the output is "\g<1>\0\t\x41\Ub\$1"

    Scenario: nor does one in a replacement with no reference
      Given the input "b"
      When sed runs the script "s/b/\\g<0>\\0\\t\\\\/"
      Then the output is "\g<0>\0\t\\"

    Scenario: the match is not expanded
      Given the input "$0 $& $$ ${0} %s {} \g<0> \0"
      When sed runs the script "s/.*/[&]/"
      Then the output is "[$0 $& $$ ${0} %s {} \g<0> \0]"

    Scenario: a group is not expanded by a later reference
      Given the input "\2 $2 $$ &-\1 $1 $& &"
      When sed runs the script "s/\(.*\)-\(.*\)/\1+\2/"
      Then the output is "\2 $2 $$ &+\1 $1 $& &"

    Scenario: the text round the match is not expanded
      Given the input "$& \0 & %s-$$ \\ & {}"
      When sed runs the script "s/-/+/"
      Then the output is "$& \0 & %s+$$ \\ & {}"

    Scenario: nor is a string of y
      Given the input "abcde"
      When sed runs the script "y/abcde/$&$1%/"
      Then the output is "$&$1%"

    Scenario: a dollar before an escaped delimiter
      Given the input "b"
      When sed runs the script "s{b{$\{0}{"
      Then the output is "${0}"

    Scenario: a digit after an escaped newline
      Given the input "b"
      When sed runs the script
        """
        s/b/&\
        1/
        """
      Then the output is "b«LF»1"

  @clause:replacement.unmatched-group @required @posix-2017 @posix-2024
  Rule: A group that took no part in the match gives the empty string
    Source: POSIX, sed s, paragraph 2

    Scenario: a group repeated zero times
      Given the input "b"
      When sed runs the script "s/\(a\)*\(b\)/[\1][\2]/"
      Then the output is "[][b]"

    Scenario: nothing is left from the match before
      Given the input "ab b"
      When sed runs the script "s/\(a\)*b/[\1]/g"
      Then the output is "[a] []"

    Scenario: nothing is left from the line before
      Given the input
        """
        ab
        xb
        """
      When sed runs the script "s/\(a\)*b/[\1]/"
      Then the output is
        """
        [a]
        x[]
        """

  @clause:replacement.missing-group @open @posix-2017 @posix-2024
  Rule: A reference to a group that the expression does not have is open
    Source: POSIX, sed s, paragraph 2

    Scenario: the second of one
      Given the input "a"
      When sed runs the script "s/\(a\)/[\2]/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "the empty string"
      And the output is "[]"
      But another outcome is "the digit"
      And the output is "[2]"
      But another outcome is "nothing is replaced"
      And the output is "a"

  @clause:replacement.zero @open @posix-2017 @posix-2024
  Rule: A backslash and a zero have no defined meaning
    Source: POSIX, sed s, paragraph 2

    Scenario: in a replacement
      Given the input "a"
      When sed runs the script "s/a/[\0]/"
      Then one outcome is "the whole match"
      And the output is "[a]"
      But another outcome is "the digit"
      And the output is "[0]"
      But another outcome is "the empty string"
      And the output is "[]"
      But another outcome is "refused"
      And sed fails with a diagnostic
