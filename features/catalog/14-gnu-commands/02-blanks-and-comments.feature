Feature: Blanks, comments and file names
  What may stand between commands, and where a file name ends.

  @clause:gnu.syntax.blanks @required @gnu
  Rule: Blanks may stand before a semicolon or a closing brace
    Source: GNU, 3.1, paragraph 6
    Source: GNU, 3.1, paragraph 7
    Source: GNU, 3.1, paragraph 8
    Source: GNU, 3.4 braces, paragraph 2

    Scenario: after a plain command
      Given the input "a"
      When sed runs the script "h ; G"
      Then the output is
        """
        a
        a
        """

    Scenario: after s and its flags
      Given the input "a"
      When sed runs the script "s/a/b/ ; s/b/c/g ; s/c/d/"
      Then the output is "d"

    Scenario: after y
      Given the input "a"
      When sed runs the script "y/a/b/ ; y/b/c/"
      Then the output is "c"

    Scenario: inside braces
      Given the input "a"
      When sed runs the script "1{ s/a/X/ ; p }"
      Then the output is
        """
        X
        X
        """

    Scenario: a tab
      Given the input "a"
      When sed runs the script "h«TAB»;«TAB»G"
      Then the output is "a«LF»a"

    Scenario: after a closing brace
      Given the input "a"
      When sed runs the script "1 { 1 { p } } ; s/a/X/"
      Then the output is "a«LF»X"

    Scenario: any white space before a command
      Given the input "a"
      When sed runs the script
        """
        «FF»h;«VT»G;{«CR»p
        «FF»}
        """
      Then the output is "a«LF»a«LF»a«LF»a"

  @clause:gnu.syntax.more-blanks @customary @gnu
  Rule: Blanks may stand round a comma, after ! and among the flags of s
    Source: GNU, 3.1, paragraph 8

    Scenario: round a comma
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script "1 , 2d"
      Then the output is "c"

    Scenario: after !
      Given the input
        """
        a
        b
        """
      When sed runs the script "1! d"
      Then the output is "a"

    Scenario: among flags
      Given the input "aa"
      When sed -n runs the script "s/a/X/ g p"
      Then the output is "XX"

    Scenario: at the end of a line
      Given the input "a"
      When sed runs the script
        """
        p«SP»
        s/a/X/«SP»
        """
      Then the output is
        """
        a
        X
        """

    Scenario: before a count or a multiple
      Given the input
        """
        1
        2
        3
        4
        5
        """
      When sed -n runs the script "1, +1p;3, ~4p"
      Then the output is "1«LF»2«LF»3«LF»4"

    Scenario: before the flag of an address, and after it
      Given the input "a"
      When sed -n runs the script "/A/ I p"
      Then the output is "a"

    Scenario: between empty braces
      Given the input "a"
      When sed runs the script "1{};1{ }"
      Then the output is "a"

  @clause:gnu.syntax.comments @required @gnu
  Rule: A comment may follow a command, and runs to the newline
    Source: GNU, 3.4 #, paragraph 2
    Source: GNU, 3.8.1 comment, paragraph 1

    Scenario: after a blank
      Given the input "a"
      When sed runs the script
        """
        p # note; d
        s/a/X/
        """
      Then the output is
        """
        a
        X
        """

    Scenario: straight after the flags of s
      Given the input "aa"
      When sed runs the script "s/a/X/g#note"
      Then the output is "XX"

    Scenario: after braces
      Given the input "a"
      When sed runs the script
        """
        1{ # note
        s/a/X/
        } # note
        """
      Then the output is "X"

    Scenario: after y
      Given the input "a"
      When sed runs the script "y/a/X/ # note"
      Then the output is "X"

    Scenario: straight after a plain command
      Given the input "a"
      When sed runs the script "p#note"
      Then the output is "a«LF»a"

  @clause:gnu.departures.quiet-comment @open @gnu
  Rule: Whether #n counts after an empty script file is open
    Source: GNU, 3.4 #, paragraph 4

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: in the next piece
      Given the input "a"
      And the empty file void
      When sed runs with -f void -e '#n'
      Then one outcome is "it does, as the manual says"
      And the output is empty
      But another outcome is "it does not, as in GNU sed 4.10"
      And the output is "a"

  @clause:gnu.syntax.file-names @required @gnu
  Rule: A file name needs no blank before it, and takes in the rest of its line
    Source: GNU, 3.1, paragraph 8
    Source: GNU, 3.8.1, paragraph 1
    Source: GNU, 3.8.1 files, paragraph 1
    Source: GNU, 3.8.1 files, paragraph 2
    Source: GNU, 3.8.1 s, paragraph 1

    Scenario: straight after r
      Given the input "a"
      And the file head "H"
      When sed runs the script "rhead"
      Then the output is
        """
        a
        H
        """

    Scenario: straight after w
      Given the input "a"
      When sed -n runs the script "wout"
      Then the output is empty
      And the file out holds "a"

    Scenario: straight after the flag w
      Given the input "a"
      When sed -n runs the script "s/a/X/wout"
      Then the output is empty
      And the file out holds "X"

    Scenario: a comment after the name of w
      Given the input "a"
      When sed -n runs the script "w out # note"
      Then the output is empty
      And the file 'out # note' holds "a"

    Scenario: a command after the name of the flag w
      Given the input "a"
      When sed runs the script "s/a/X/w out;p"
      Then the output is "X"
      And the file 'out;p' holds "X"

    Scenario: a blank at the end
      Given the input "a"
      When sed -n runs the script "w out«SP»"
      Then the output is empty
      And the file 'out ' holds "a"

    Scenario: a brace after the name of r
      Given the input "a"
      And the file 'memo}' "T"
      When sed runs the script
        """
        1{r memo}
        }
        """
      Then the output is
        """
        a
        T
        """

    Scenario: a command after the name of r
      Given the input "a"
      And the file 'memo;p' "T"
      When sed runs the script "r memo;p"
      Then the output is "a«LF»T"

    Scenario: several blanks before the name
      Given the input "a"
      And the file head "H"
      When sed runs the script "r «TAB»  head"
      Then the output is "a«LF»H"

    Scenario: a brace after the name of the flag w
      Given the input "a"
      When sed -n runs the script
        """
        {s/a/X/w out}
        }
        """
      Then the output is empty
      And the file 'out}' holds "X"

    Scenario: a number sign in the name of the flag w
      Given the input "a"
      When sed runs the script "s/a/X/wout#note"
      Then the output is "X"
      And the file 'out#note' holds "X"

    Scenario: a comment after the name of r
      Given the input "a"
      And the file 'memo # note' "T"
      When sed runs the script "r memo # note"
      Then the output is "a«LF»T"
