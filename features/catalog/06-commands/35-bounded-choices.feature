Feature: Choices in a run that the text bounds
  Each of these points is open, or a custom. But only a few results fit any reading of the text, so a sed that gives
  none of them breaks it.

  @clause:input.dash-bound @required @posix-2017 @posix-2024
  Rule: The operand - is standard input or the file of that name, read in its turn
    Source: POSIX, sed STDIN, paragraph 1
    Source: POSIX, XBD 12.2 Guideline 13, paragraph 1
    Source: POSIX, XBD 12.2, paragraph 5

    Scenario: between two files
      Given the input "typed"
      And the file - "stored"
      And the file one "a"
      When sed runs with '' one - one
      Then one outcome is "standard input"
      And the output is "a«LF»typed«LF»a"
      But another outcome is "the file"
      And the output is "a«LF»stored«LF»a"

    Scenario: as the only operand
      Given the input "typed"
      And the file - "stored"
      When sed runs with '' -
      Then one outcome is "standard input"
      And the output is "typed"
      But another outcome is "the file"
      And the output is "stored"

  @clause:option.script-file-dash-bound @required @posix-2017 @posix-2024
  Rule: The script file - is standard input or the file of that name
    Source: POSIX 2017, sed OPTIONS, paragraph 4
    Source: POSIX 2024, sed OPTIONS, paragraph 5
    Source: POSIX, XBD 12.2 Guideline 13, paragraph 1

    Scenario: both hold a script
      Given the file - "s/c/b/"
      And the file pets "cat"
      And the input "s/c/h/"
      When sed runs with -f - pets
      Then one outcome is "standard input"
      And the output is "hat"
      But another outcome is "the file"
      And the output is "bat"

  @clause:range.unseen-boundary-bound @required @posix-2017 @posix-2024
  Rule: A range that misses one of its ends still selects one run of lines, none before its start
    Source: POSIX, sed Addresses, paragraph 4

    Scenario: the starting number is deleted first
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script
        """
        2d
        2,4p
        """
      Then one outcome is "it opens late"
      And the output is "c«LF»d"
      But another outcome is "it never opens"
      And the output is empty

    Scenario: the closing number is deleted first
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script
        """
        3d
        2,3p
        """
      Then one outcome is "it closes unseen"
      And the output is "b"
      But another outcome is "the next line closes it"
      And the output is "b«LF»d"
      But another outcome is "it never closes"
      And the output is "b«LF»d«LF»e"

    Scenario: the closing match is deleted first
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script
        """
        3d
        /b/,/c/p
        """
      Then one outcome is "it stays open"
      And the output is "b«LF»d«LF»e"
      But another outcome is "it closes unseen"
      And the output is "b"

  @clause:range.revisited-bound @required @posix-2017 @posix-2024
  Rule: A range that meets its closing line again selects it or not, and selects no later line
    Source: POSIX, sed Addresses, paragraph 4

    Scenario: in a loop
      Given the input "a«LF»b«LF»c"
      When sed -n runs the script
        """
        :top
        1,2p
        s/b/B/
        t top
        """
      Then one outcome is "it has closed"
      And the output is "a«LF»b"
      But another outcome is "the line is selected again"
      And the output is "a«LF»b«LF»B"

  @clause:change.unclosed-range-bound @required @posix-2017 @posix-2024
  Rule: When the input ends inside its range, c has deleted every line, and writes its text once or not at all
    Source: POSIX, sed c, paragraph 1
    Source: POSIX, sed Addresses, paragraph 4

    Scenario: the closing match never comes
      Given the input "a«LF»b«LF»c«LF»d"
      When sed runs the script
        """
        /b/,/x/c\
        text
        /^$/d
        """
      Then one outcome is "no text"
      And the output is "a"
      But another outcome is "text at the end"
      And the output is "a«LF»text"

  @clause:change.negated-range-bound @required @posix-2017 @posix-2024
  Rule: Under a negated range, c deletes the lines outside it and keeps those inside
    Source: POSIX, sed c, paragraph 1
    Source: POSIX, sed Editing Commands, paragraph 8

    Scenario: one line before the range
      Given the input "a«LF»b«LF»c"
      When sed runs the script
        """
        2,3!c\
        text
        /^$/d
        """
      Then one outcome is "with text"
      And the output is "text«LF»b«LF»c"
      But another outcome is "with none"
      And the output is "b«LF»c"

  @clause:queue.on-restart-bound @required @posix-2024
  Rule: Text that is queued when D restarts the cycle is written once, then or at the end of that cycle
    Source: POSIX 2024, sed Editing Commands, paragraph 6
    Source: POSIX 2024, sed D, paragraph 1

    Scenario: with another line to come
      Given the input "a«LF»b«LF»c"
      When sed runs the script
        """
        1{
        N
        a\
        text
        D
        }
        """
      Then one outcome is "at the end"
      And the output is "b«LF»text«LF»c"
      But another outcome is "at once"
      And the output is "text«LF»b«LF»c"

  @clause:queue.after-quit-print-bound @required @posix-2024
  Rule: On q, the pattern space and the queued text are both written, in either order
    Source: POSIX 2024, sed Editing Commands, paragraph 6
    Source: POSIX 2024, sed q, paragraph 1

    Scenario: one text
      Given the input "a«LF»b"
      When sed runs the script
        """
        a\
        text
        q
        """
      Then one outcome is "the line first"
      And the output is "a«LF»text"
      But another outcome is "the text first"
      And the output is "text«LF»a"

  @clause:list.newline-bound @required @posix-2017 @posix-2024
  Rule: l shows an embedded newline in a form that can be told from any other text
    Source: POSIX, sed l, paragraph 1
    Source: POSIX, sed l, paragraph 2

    The text names no form for it. Each that can be made of the marks which it gives to l is accepted.

    Scenario: between two letters
      Given the input "a«LF»b"
      When sed -n runs the script
        """
        N
        l
        """
      Then one outcome is "as an escape"
      And the unfolded output is "a\nb$"
      But another outcome is "in octal"
      And the unfolded output is "a\012b$"
      But another outcome is "as the end of a line"
      And the unfolded output is "a$«LF»b$"
      But another outcome is "as an escape at the end of a line"
      And the unfolded output is "a\n$«LF»b$"
      But another outcome is "in octal at the end of a line"
      And the unfolded output is "a\012$«LF»b$"
      But another outcome is "as an escape and as it is"
      And the unfolded output is "a\n«LF»b$"
      But another outcome is "in octal and as it is"
      And the unfolded output is "a\012«LF»b$"
      But another outcome is "as it is"
      And the unfolded output is "a«LF»b$"

  @clause:list.multibyte-bound @required @posix-2017 @posix-2024
  Rule: l shows a multibyte letter as it is, or as each of its bytes in octal
    Source: POSIX, sed l, paragraph 1

    Scenario: of two bytes
      Given a UTF-8 locale
      And the input "aéb"
      When sed -n runs the script "l"
      Then one outcome is "as it is"
      And the unfolded output is "aéb$"
      But another outcome is "in octal"
      And the unfolded output is "a\303\251b$"

  @clause:read.after-write-bound @required @posix-2017 @posix-2024
  Rule: r copies what w has just written or does not, and the file gets it either way
    Source: POSIX, sed Editing Commands, paragraph 6
    Source: POSIX, sed w, paragraph 1

    Scenario: in the same cycle
      Given the input "a"
      When sed runs with -e 'r copy«LF»w copy' -e 's/a/b/'
      Then the file copy holds "a"
      And one outcome is "r sees it"
      And the output is "b«LF»a"
      But another outcome is "r does not"
      And the output is "b"

  @clause:substitute.empty-after-match-bound @required @posix-2017 @posix-2024
  Rule: An empty match straight after another is replaced or not, and every other match is
    Source: POSIX, sed s, paragraph 8

    Scenario: in the middle of the line
      Given the input "xaay"
      When sed runs the script "s/a*/-/g"
      Then one outcome is "it is not"
      And the output is "-x-y-"
      But another outcome is "it is"
      And the output is "-x--y-"

    Scenario: at the end of the line
      Given the input "xaa"
      When sed runs the script "s/a*/-/g"
      Then one outcome is "it is not"
      And the output is "-x-"
      But another outcome is "it is"
      And the output is "-x--"

  @clause:error.unreached-input-bound @required @posix-2017 @posix-2024
  Rule: A missing file that sed quits before is an error with a diagnostic, or is not noticed
    Source: POSIX, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 4
    Source: POSIX, sed q, paragraph 1

    Scenario: q on the last line before it
      Given the file one "a"
      When sed runs with q one missing
      Then the output is "a"
      And one outcome is "not noticed"
      And sed succeeds
      But another outcome is "reported"
      And sed fails with a diagnostic
