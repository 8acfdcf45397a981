Feature: --posix turns extensions off
  --posix helps to find what is not portable in a script.

  @clause:gnu.posix-mode.basic @required @gnu
  Rule: With --posix, a portable script runs as POSIX says
    Source: GNU, 2.2 --posix, paragraph 1
    Source: GNU, 3.5 N, paragraph 3
    Source: GNU, 10 N, paragraph 2

    Scenario: N on the last line prints nothing
      Given the input
        """
        a
        b
        c
        """
      When sed --posix runs the script "N"
      Then the output is
        """
        a
        b
        """

    Scenario: a backslash in a list is a member
      Given the input "\t«TAB»."
      When sed --posix runs the script "s/[\t]/X/g"
      Then the output is "XX«TAB»."

    Scenario: groups, intervals and text
      Given the input "aa"
      When sed --posix runs the script
        """
        s/\(a\)\{2\}/\1/
        a\
        T
        """
      Then the output is
        """
        a
        T
        """

    Scenario: the escape for a newline in an RE
      Given the input
        """
        a
        b
        """
      When sed --posix runs the script "N;s/\n/+/"
      Then the output is "a+b"

    Scenario: an ERE keeps its operators
      Given the input "aab c"
      When sed --posix -E runs the script "s/a+b?|c/X/g"
      Then the output is "X X"

    Scenario: N on the last line still writes queued text
      Given the input "a"
      When sed --posix runs the script
        """
        a\
        T
        N
        """
      Then the output is "T"

    Scenario: a backslash and an n in a list are two members
      Given the input "\n«LF»b"
      When sed --posix runs the script "N;s/[\n]/X/g"
      Then the output is "XX«LF»b"

    Scenario: n on the last line still prints
      Given the input "a"
      When sed --posix runs the script "n"
      Then the output is "a"

    Scenario: the flags g, p and w, and a number
      Given the input "aa"
      When sed --posix -n runs the script "s/a/X/2pw out"
      Then the output is "aX"
      And the file out holds "aX"

    Scenario: text on the next line, in a script file
      Given the input "a"
      And the file my.sed
        """
        i\
        T\
        U
        c\
        V
        """
      When sed runs with --posix -f my.sed
      Then the output is "T«LF»U«LF»V"

    Scenario: a range on other commands
      Given the input "a«LF»b«LF»a"
      When sed --posix runs the script "1,2y/ab/XY/"
      Then the output is "X«LF»Y«LF»a"

  @clause:gnu.posix-mode.commands @required @gnu
  Rule: With --posix, GNU's own commands are refused with status 1
    Source: GNU, 2.2 --posix, paragraph 1
    Source: GNU, 2.3, paragraph 3

    Scenario: a standard command runs
      Given the input "a"
      When sed --posix runs the script "p"
      Then the output is
        """
        a
        a
        """

    Scenario Outline: <name>
      Given the input "echo hi"
      When sed --posix runs the script "<script>"
      Then the output is empty
      And the exit status is 1
      And standard error is not empty

      Examples:
        | name | script |
        | e    | e      |
        | F    | F      |
        | Q    | Q      |
        | R    | R memo |
        | T    | T      |
        | v    | v      |
        | W    | W out  |
        | z    | z      |

    Scenario: in a script file
      Given the input "a"
      And the file my.sed "h«LF»z"
      When sed runs with --posix -f my.sed
      Then the output is empty
      And the exit status is 1
      And standard error is not empty

  @clause:gnu.posix-mode.before-input @customary @gnu
  Rule: With --posix, a command of GNU is refused though it would never run
    Source: GNU, 2.2 --posix, paragraph 1

    Scenario: in a block that no line selects
      Given the input "a"
      When sed --posix runs the script
        """
        /q/{
        F
        }
        """
      Then the output is empty
      And the exit status is 1
      And standard error is not empty

  @clause:gnu.posix-mode.syntax @required @gnu
  Rule: With --posix, GNU's addresses, flags and arguments are refused
    Source: GNU, 2.2 --posix, paragraph 1

    Scenario: standard ones are taken
      Given the input "a"
      When sed --posix -n runs the script "1,/b/s/a/X/gp"
      Then the output is "X"

    Scenario Outline: <name>
      Given the input "echo hi"
      When sed --posix runs the script "<script>"
      Then sed fails with a diagnostic
      And the output is empty

      Examples:
        | name                       | script     |
        | a step                     | 1~2p       |
        | a range from line 0        | 0,/h/p     |
        | r on line 0                | 0r memo    |
        | a count of lines           | 1,+1p      |
        | a multiple                 | 1,~2p      |
        | I on an address            | /h/Ip      |
        | M on an address            | /h/Mp      |
        | I on s                     | s/hi/ho/I  |
        | M on s                     | s/hi/ho/M  |
        | a small m on s             | s/hi/ho/m  |
        | e on s                     | s/hi/ho/e  |
        | a status for q             | q0         |
        | a width for l              | l 5        |
        | text on the line of a      | a T        |
        | text on the line of i      | i T        |
        | text on the line of c      | c T        |
        | a range on a               | 1,2a\«LF»T |
        | a range on i               | 1,2i\«LF»T |
        | a range on r               | 1,2r memo  |
        | a range on the line number | 1,2=       |

  @clause:gnu.posix-mode.operators @required @gnu
  Rule: With --posix, GNU's operators in a BRE and its case conversion have no effect
    Source: GNU, 2.2 --posix, paragraph 1
    Source: GNU, 5.3 *, paragraph 1

    POSIX gives these sequences no meaning, so a sed may take them literally or refuse them.

    Scenario: a standard operator works
      Given the input "aab"
      When sed --posix runs the script "s/a*/X/"
      Then the output is "Xb"

    Scenario Outline: <name>
      Given the input "<line>"
      When sed --posix runs the script "s/<re>/X/"
      Then one outcome is "literal"
      And the output is "<result>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | name                          | re       | line     | result |
        | one or more                   | a\+      | aa+      | aX     |
        | zero or one                   | a\?      | aa?      | aX     |
        | a word character              | \w       | aw       | aX     |
        | any other                     | \W       | -W       | -X     |
        | white space                   | \s       | a s      | a X    |
        | no white space                | \S       | aS       | aX     |
        | no word boundary              | \B       | aB       | aX     |
        | the end of a word             | \>       | a>       | aX     |
        | the end of the space          | \'       | a'b      | aXb    |
        | a word boundary               | \b       | ab       | aX     |
        | the start of a word           | \<       | a<       | aX     |
        | the start of the space        | \`       | a`       | aX     |
        | two asterisks                 | ba**     | ba b*    | ba X   |
        | an asterisk after an interval | ba\{2\}* | baa baa* | baa X  |

    Scenario: alternation
      Given the input "a a|b"
      When sed --posix runs the script "s/a\|b/X/"
      Then one outcome is "literal"
      And the output is "a X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario Outline: <name>
      Given the input "a"
      When sed --posix runs the script "s/a/\<letter>bC/"
      Then one outcome is "the letter"
      And the output is "<letter>bC"
      But another outcome is "both characters"
      And the output is "\<letter>bC"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | name        | letter |
        | upper case  | U      |
        | lower case  | L      |
        | one capital | u      |
        | one small   | l      |
        | their end   | E      |

    Scenario: a word character in an ERE
      Given the input "aw"
      When sed --posix -E runs the script "s/\w/X/"
      Then one outcome is "literal"
      And the output is "aX"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:gnu.posix-mode.ere-stars @required @gnu
  Rule: With --posix, an ERE may still have two asterisks in a row
    Source: GNU, 5.3 *, paragraph 1

    Scenario: they repeat as one does
      Given the input "abbc"
      When sed --posix -E runs the script "s/ab**/X/"
      Then the output is "Xc"
