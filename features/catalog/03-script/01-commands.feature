Feature: The form of a command
  A command is up to two addresses, a one-character function and its arguments. A newline or a semicolon separates it
  from the next.

  @clause:script.command-form @required @posix-2017 @posix-2024
  Rule: A script is a list of commands, each with its own addresses
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 1
    Source: POSIX, sed Editing Commands, paragraph 5

    Scenario: no address, one and two
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script
        """
        p
        2p
        2,3p
        """
      Then the output is
        """
        a
        b
        b
        b
        c
        c
        """

    Scenario: an address does not carry over to the next line
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        1p
        =
        """
      Then the output is
        """
        a
        1
        2
        """

    Scenario: a newline ends the flags of s
      Given the input
        """
        aa
        aa
        """
      When sed -n runs the script
        """
        s/a/X/
        2p
        s/a/Y/
        p
        """
      Then the output is
        """
        XY
        Xa
        XY
        """

  @clause:script.leading-blanks @required @posix-2017 @posix-2024
  Rule: Blanks and semicolons before a command have no effect
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 2
    Source: POSIX, XBD 3 Blank Character, paragraph 1

    A locale may class more characters as blanks. None need do so, and no scenario tries one.

    Scenario Outline: <lead> before an address
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "<characters>2p"
      Then the output is "b"

      Examples:
        | lead       | characters      |
        | spaces     | «SP»«SP»        |
        | a tab      | «TAB»           |

      Examples:
        | lead       | characters      |
        | semicolons | ;;              |
        | a mixture  | «SP»;«TAB»;«SP» |

    Scenario: before a function on a later line
      Given the input "a"
      When sed runs the script
        """
        s/a/b/
        «TAB»; p
        """
      Then the output is
        """
        b
        b
        """

    Scenario: before a label
      Given the input "a"
      When sed runs the script
        """
        b end
        d
          :end
        """
      Then the output is "a"

  @clause:script.blanks-before-function @required @posix-2017 @posix-2024
  Rule: Blanks between the addresses and the function have no effect
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 2

    Scenario Outline: after <address>
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "<script>"
      Then the output is "b"

      Examples:
        | address           | script      |
        | a line number     | 2 p         |
        | a dollar          | $«TAB»p     |
        | a context address | /b/ «TAB» p |
        | a range           | 2,$  p      |

  @clause:script.trailing-blanks @open @posix-2017 @posix-2024
  Rule: Blanks after a command need not be accepted
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 2
    Source: POSIX, sed braces, paragraph 2

    The text allows blanks before a command. It forbids them after one in a block, and elsewhere does not mention
    them.

    Scenario: at the end of a line
      Given the input "a"
      When sed runs the script "p«SP»"
      Then one outcome is "ignored"
      And the output is
        """
        a
        a
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: before a semicolon
      Given the input "a"
      When sed runs the script "p ;p"
      Then one outcome is "ignored"
      And the output is
        """
        a
        a
        a
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: inside a block
      Given the input "a"
      When sed runs the script
        """
        {
        s/a/b/«SP»
        }
        """
      Then one outcome is "ignored"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:script.semicolon @required @posix-2017 @posix-2024
  Rule: A semicolon and another command may follow any function that does not read to the end of its line
    Source: POSIX, sed Editing Commands, paragraph 7

    Those that do are a, b, c, i, r, t, w, the label and the comment, and s with the w flag.

    Scenario Outline: after <command>
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | command                    | script      | result      |
        | print                      | 1p;2p       | a«LF»b      |
        | print first line           | 1P;2p       | a«LF»b      |
        | delete                     | 1d;p        | b           |
        | delete first line          | 1D;p        | b           |
        | next                       | n;p         | b           |
        | append next                | N;p         | a«LF»b      |
        | hold and get               | 1h;g;p      | a«LF»a      |
        | the appending hold and get | 1h;1d;H;G;p | b«LF»a«LF»b |
        | exchange                   | 1h;2x;p     | a«LF»a      |
        | line number                | 1=;2p       | 1«LF»b      |
        | quit                       | 2q;p        | a           |
        | substitute                 | s/a/A/;p    | A«LF»b      |
        | substitute with a flag     | s/a/A/g;p   | A«LF»b      |
        | substitute with a number   | s/a/A/1;p   | A«LF»b      |
        | transliterate              | y/a/A/;p    | A«LF»b      |

    Scenario: blanks may follow it
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "1p; «TAB»2p"
      Then the output is
        """
        a
        b
        """

    Scenario: it is no separator inside an address, s or y
      Given the input "a;b"
      When sed runs the script "/;/s/;/;;/;y/;/,/"
      Then the output is "a,,b"

    Scenario: a function that reads to the end of its line may follow it
      Given the input "a"
      When sed runs the script
        """
        p;a\
        text
        """
      Then the output is
        """
        a
        a
        text
        """

  @clause:script.empty-command @required @posix-2017 @posix-2024
  Rule: An empty command does nothing
    Source: POSIX, sed empty command, paragraph 1

    Scenario: an empty script
      Given the input
        """
        a
        b
        """
      When sed runs the script ""
      Then the output is
        """
        a
        b
        """

    Scenario: empty and blank lines
      Given the input "a"
      When sed runs the script
        """
        «EMPTY»
        p

        «SP»«TAB»
        p
        «EMPTY»
        """
      Then the output is
        """
        a
        a
        a
        """

    Scenario: between and after semicolons
      Given the input "a"
      When sed runs the script "p;;p;"
      Then the output is
        """
        a
        a
        a
        """

    Scenario: a lone semicolon
      Given the input "a"
      When sed runs the script ";"
      Then the output is "a"
