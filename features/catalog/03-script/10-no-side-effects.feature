Feature: What a command must leave alone
  The two spaces are separate copies, and running a command changes neither the command nor the place in the input.

  @clause:hold.separate-copy @required @posix-2017 @posix-2024
  Rule: After a copy or an exchange, a change to one space does not reach the other
    Source: POSIX, sed h, paragraph 1
    Source: POSIX, sed g, paragraph 1
    Source: POSIX, sed x, paragraph 1
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 4

    Scenario Outline: <case>
      Given the input "ab«LF»cd"
      When sed -n runs the script
        """
        h
        <script>
        g
        p
        q
        """
      Then the output is "<result>"

      Examples:
        | case                                | script                | result   |
        | a substitution of the same length   | s/a/X/                | ab       |
        | a cut and an addition               | s/b//«LF»s/$/X/       | ab       |
        | the next line                       | n                     | ab       |
        | a substitution after get            | g«LF»s/a/X/           | ab       |
        | the next line after get             | g«LF»n                | ab       |
        | two substitutions after an exchange | x«LF»s/a/X/«LF»s/b/Y/ | ab       |
        | the next line after an exchange     | s/a/X/«LF»x«LF»n      | Xb       |
        | an appended line after an exchange  | s/a/X/«LF»x«LF»N      | Xb       |
        | a mapping after gathering           | H«LF»y/a/X/           | ab«LF»ab |
        | a mapping after appending           | G«LF»y/a/X/           | ab       |

    Scenario: both spaces grow after one copy
      Given the input "a"
      When sed runs the script
        """
        h
        s/$/1/
        x
        s/$/2/
        G
        H
        G
        """
      Then the output is "a2«LF»a1«LF»a1«LF»a2«LF»a1"

    Scenario: the hold space after D and x
      Given the input "long«LF»b"
      When sed runs the script
        """
        1{
        h
        N
        D
        }
        x
        G
        """
      Then the output is "long«LF»b"

  @clause:cycle.commands-are-reusable @required @posix-2017 @posix-2024
  Rule: A command does the same each time that it runs
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3
    Source: POSIX, sed y, paragraph 1
    Source: POSIX, sed s, paragraph 7

    Scenario: escapes in text
      Given the input "a«LF»b"
      When sed -n runs the script
        """
        i\
        x\\\\y
        a\
        x\\\\z
        """
      Then the output is "x\\y«LF»x\\z«LF»x\\y«LF»x\\z"

    Scenario: escapes and references in a replacement
      Given the input "a«LF»b"
      When sed runs the script "s/\(.\)/\\\\\&&\1/"
      Then the output is "\\&aa«LF»\\&bb"

    Scenario: escapes in y
      Given the input "\n«LF»\n"
      When sed runs the script "y/\\n/12/"
      Then the output is "12«LF»12"

    Scenario: a count after a line that fell short of it
      Given the input "aa«LF»aaa«LF»aaaa"
      When sed runs the script "s/a/X/3"
      Then the output is "aa«LF»aaX«LF»aaXa"

    Scenario: an address after a match far into the line
      Given the input "----a«LF»a«LF»a"
      When sed -n runs the script "/a/p"
      Then the output is "----a«LF»a«LF»a"

    Scenario: a result after a longer one
      Given the input "along«LF»ab«LF»a"
      When sed runs the script "s/a\(.*\)/\1\1/"
      Then the output is "longlong«LF»bb«LF»"

    Scenario: queued text after a longer one
      Given the file extra "r"
      And the input "a«LF»b«LF»c"
      When sed -n runs the script
        """
        1a\
        long text
        2r extra
        3a\
        x
        """
      Then the output is "long text«LF»r«LF»x"

    Scenario: the end of an r file is not the end of the input
      Given the file extra "x«LF»y"
      And the input "a«LF»b«LF»c"
      When sed -n runs the script
        """
        1r extra
        1n
        =
        $p
        """
      Then the output is "x«LF»y«LF»2«LF»3«LF»c"
