Feature: Queued text when a cycle ends early
  c, d, D and q leave the script before its end. The 2024 edition says what becomes of queued text then.

  @clause:queue.on-delete @required @posix-2024 @posix-2017:customary
  Rule: c, d and D write queued text before the next line is read
    Source: POSIX, sed Editing Commands, paragraph 6

    The 2017 edition names only n, N and the end of the script.

    Scenario Outline: <command>
      Given the file extra "read"
      And the input
        """
        a
        b
        """
      When sed runs the script
        """
        =
        1a\
        added
        1r extra
        1<function>
        """
      Then the output is "<result>"

      Examples:
        | command                            | function      | result                                  |
        | delete                             | d             | 1«LF»added«LF»read«LF»2«LF»b            |
        | delete first line, with no newline | D             | 1«LF»added«LF»read«LF»2«LF»b            |
        | change, after its own text         | c\«LF»changed | 1«LF»changed«LF»added«LF»read«LF»2«LF»b |

    Scenario Outline: <command> on the last line
      Given the input "a"
      When sed runs the script
        """
        a\
        added
        <function>
        """
      Then the output is "<result>"

      Examples:
        | command           | function      | result           |
        | delete            | d             | added            |
        | delete first line | D             | added            |
        | change            | c\«LF»changed | changed«LF»added |

    Scenario: change in the middle of its range
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1a\
        added
        1,2c\
        changed
        """
      Then the output is
        """
        added
        changed
        """

    @only:posix-2024
    Scenario: the text outlasts a D that restarts the cycle
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        1{
        N
        a\
        added
        D
        }
        """
      Then the output is "added"

  @clause:queue.on-restart @open @posix-2017 @posix-2024
  Rule: When D restarts the cycle without reading, queued text may come at once or later
    Source: POSIX, sed Editing Commands, paragraph 6
    Source: POSIX, sed D, paragraph 1

    The 2024 edition names D, but ties the writing to a read that does not happen here.

    Scenario: text queued before the restart
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1{
        N
        a\
        added
        D
        }
        """
      Then one outcome is "at the end of the restarted cycle"
      And the output is
        """
        b
        added
        """
      But another outcome is "at once"
      And the output is
        """
        added
        b
        """
      But another outcome is "lost"
      And the output is "b"

  @clause:queue.on-restart-bound @required @posix-2024
  Rule: Text that is queued when D restarts the cycle is written once, then or at the end of that cycle
    Source: POSIX 2024, sed Editing Commands, paragraph 6
    Source: POSIX 2024, sed D, paragraph 1

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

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

  @clause:queue.on-quit @required @posix-2017 @posix-2024
  Rule: Queued text is written when q ends the run
    Source: POSIX, sed Editing Commands, paragraph 6
    Source: POSIX, sed q, paragraph 1

    Scenario: the text of a
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        a\
        text
        q
        """
      Then the output is "text"

    Scenario: the file of r
      Given the file extra "text"
      And the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        r extra
        q
        """
      Then the output is "text"

  @clause:queue.after-quit-print @required @posix-2017 @posix-2024:customary
  Rule: On q, queued text follows the automatic print
    Source: POSIX, sed Editing Commands, paragraph 6
    Source: POSIX, sed q, paragraph 1

    In 2017, q jumps to the end of the script, where the print comes first. Read literally, 2024 puts the text before
    the q and so before the print; no sed that we tried does that.

    Scenario: the line comes first
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        a\
        text
        q
        """
      Then the output is
        """
        a
        text
        """

  @clause:queue.after-quit-print-bound @required @posix-2024
  Rule: On q, the pattern space and the queued text are both written, in either order
    Source: POSIX 2024, sed Editing Commands, paragraph 6
    Source: POSIX 2024, sed q, paragraph 1

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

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
