Feature: Replacements that look like another language's template
  A sed that hands its replacement to a library must hide from it whatever that library would expand.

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

  @clause:output.no-format @required @posix-2017 @posix-2024
  Rule: What sed writes is never taken for a format
    Source: POSIX, sed STDOUT, paragraph 1
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3
    Source: POSIX, sed Editing Commands, paragraph 2
    Source: POSIX, sed l, paragraph 1

    Scenario Outline: the pattern space by <way>
      Given the input "%s %d %% {} {0} $1 100%"
      When sed -n runs the script "<script>"
      Then the output is "%s %d %% {} {0} $1 100%"

      Examples:
        | way              | script |
        | print            | p      |
        | print first line | P      |
        | the print flag   | s/^//p |

    Scenario: the pattern space by the automatic print, n and q
      Given the input "%s {} %%«LF»%d {0} \t«LF»%c $1 %"
      When sed runs the script
        """
        1b
        n
        q
        """
      Then the output is "%s {} %%«LF»%d {0} \t«LF»%c $1 %"

    Scenario: the pattern space by l
      Given the input "%s %d %% {}"
      When sed -n runs the script "l"
      Then the unfolded output is "%s %d %% {}$"

    Scenario: the pattern space to a file
      Given the input "%s %d %% {} \t"
      When sed runs with -n -e 'w one' -e 's/^//w two'
      Then the file one holds "%s %d %% {} \t"
      And the file two holds "%s %d %% {} \t"

    Scenario Outline: the text of <command>
      Given the input "a"
      When sed -n runs the script
        """
        <function>\
        %s %d %% {} {0} $1 $x @x "&" 100%
        """
      Then the output is "%s %d %% {} {0} $1 $x @x "&" 100%"

      Examples:
        | command | function |
        | append  | a        |
        | change  | c        |
        | insert  | i        |

    Scenario: the file of r
      Given the file extra "%s %d %% {} \t"
      And the input "a"
      When sed -n runs the script "r extra"
      Then the output is "%s %d %% {} \t"
