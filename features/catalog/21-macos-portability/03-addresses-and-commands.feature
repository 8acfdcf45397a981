Feature: GNU's addresses and commands on macOS
  One construct a scenario, so that the results of any sed say what it does with that construct. The open points of
  POSIX, which this profile inherits, have the others.

  @clause:macos.gnu-scripts.addresses @open @macos
  Rule: What GNU's addresses select is open
    Source: macOS, sed Addresses, paragraph 1
    Source: macOS, sed Addresses, paragraph 7

    macOS has +N and I. It takes line 0 for a line that never comes, and says nothing.

    Scenario: the first match alone, by a range from 0
      Given the input "b«LF»a«LF»a"
      When sed runs the script "0,/a/s/a/X/"
      Then one outcome is "the range ends at the first match"
      And the output is "b«LF»X«LF»a"
      But another outcome is "the range never opens"
      And the output is "b«LF»a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a file before line 1
      Given the input "a"
      And the file extra "x"
      When sed runs the script "0r extra"
      Then one outcome is "the file comes first"
      And the output is "x«LF»a"
      But another outcome is "the file is never copied"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a step from 0
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script "0~2p"
      Then one outcome is "every second line"
      And the output is "b«LF»d"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a count of further lines
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script "/b/,+1p"
      Then one outcome is "that many more"
      And the output is "b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a count, and a match straight after it
      Given the input "a1«LF»b«LF»a2«LF»c"
      When sed -n runs the script "/a/,+1p"
      Then one outcome is "the range opens again"
      And the output is "a1«LF»b«LF»a2«LF»c"
      But another outcome is "the match is passed over"
      And the output is "a1«LF»b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the flag I
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script "/B/Ip"
      Then one outcome is "ignores case"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the flag M
      Given the input "a«LF»b"
      When sed -n runs the script "N;/^b/Mp"
      Then one outcome is "anchors match at each line"
      And the output is "a«LF»b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.commands @open @macos
  Rule: What GNU's commands do is open
    Source: macOS, sed Functions, paragraph 1
    Source: macOS, sed N, paragraph 1
    Source: POSIX 2024, sed EXTENDED DESCRIPTION, paragraph 1

    macOS refuses the extra commands. Its N drops the last line, as POSIX requires.

    Scenario: v
      Given the input "a"
      When sed runs the script "v"
      Then one outcome is "accepted"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: q with a status
      Given the input "a"
      When sed runs the script "q5"
      Then one outcome is "sed exits with it"
      And the output is "a"
      And the exit status is 5
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: N on the last line
      Given the input "a"
      When sed runs the script "N"
      Then one outcome is "the line is printed"
      And the output is "a"
      But another outcome is "the line is lost"
      And the output is empty
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: c on a range that never closes
      Given the input "a«LF»b«LF»c"
      When sed runs the script
        """
        /b/,/x/c\
        T
        """
      Then one outcome is "no text is written"
      And the output is "a"
      But another outcome is "the text is written at the end"
      And the output is "a«LF»T"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: l on a backslash
      Given the input "a\b"
      When sed -n runs the script "l"
      Then one outcome is "doubled"
      And the output is "a\\b$"
      But another outcome is "as it is"
      And the output is "a\b$"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a last line with no newline, printed twice
      Given the input "a«NO-EOL»"
      When sed runs the script "p"
      Then one outcome is "only the last copy lacks it"
      And the output is "a«LF»a«NO-EOL»"
      But another outcome is "the copies run together"
      And the output is "aa«NO-EOL»"
      But another outcome is "each copy gets one"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: text after a last line with no newline
      Given the input "a«NO-EOL»"
      When sed runs the script
        """
        a\
        T
        """
      Then one outcome is "the text has a line of its own"
      And the output is "a«LF»T"
      But another outcome is "the text joins the line"
      And the output is "aT"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: w to standard output as a flag of s
      Given the input "a"
      When sed -n runs the script "s/a/b/w /dev/stdout"
      Then one outcome is "standard output"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.execute @open @macos
  Rule: Whether e runs a command is open
    Source: macOS, sed Functions, paragraph 1
    Source: macOS, sed s, paragraph 4

    Scenario: the command
      Given the input "a"
      When sed runs the script "e echo hello"
      Then one outcome is "it does"
      And the output is "hello«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the flag of s
      Given the input "a"
      When sed runs the script "s/a/echo hello/e"
      Then one outcome is "it does"
      And the output is "hello"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.flags @open @macos
  Rule: What GNU's flags of s do is open
    Source: macOS, sed s, paragraph 4

    Scenario: a capital I
      Given the input "A"
      When sed runs the script "s/a/X/I"
      Then one outcome is "ignores case"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a small i
      Given the input "A"
      When sed runs the script "s/a/X/i"
      Then one outcome is "ignores case"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a small m
      Given the input "a«LF»b"
      When sed runs the script "N;s/^b/X/m"
      Then one outcome is "anchors match at each line"
      And the output is "a«LF»X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
