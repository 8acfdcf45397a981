Feature: Labels with other spellings
  The text promises only short, plain names.

  @clause:label.long @open @posix-2017 @posix-2024
  Rule: A label of more than eight bytes is unspecified
    Source: POSIX, sed Editing Commands, paragraph 9

    Scenario: two that differ in the ninth byte
      Given the input "a"
      When sed runs the script
        """
        b abcdefgh2
        :abcdefgh1
        s/$/1/
        :abcdefgh2
        s/$/2/
        """
      Then one outcome is "told apart, or the later one wins"
      And the output is "a2"
      But another outcome is "cut short"
      And the output is "a12"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a label of twenty letters
      Given the input "a"
      When sed runs the script
        """
        b «20*x»
        d
        :«20*x»
        """
      Then one outcome is "accepted"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:label.other-characters @open @posix-2017 @posix-2024
  Rule: Any other character in a label is unspecified
    Source: POSIX, sed Editing Commands, paragraph 9
    Source: POSIX, sed Editing Commands, paragraph 7

    Scenario: a semicolon after a label
      Given the input "a"
      When sed runs the script ":top;p"
      Then one outcome is "it ends the label"
      And the output is
        """
        a
        a
        """
      But another outcome is "it is part of the label"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a semicolon after the label of b
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1b end;d
        :end
        """
      Then one outcome is "it ends the label"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a semicolon after a bare b
      Given the input
        """
        a
        b
        """
      When sed runs the script "1b;d"
      Then one outcome is "it ends the command"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a trailing blank
      Given the input "a"
      When sed runs the script
        """
        b end
        d
        :end«SP»
        """
      Then one outcome is "ignored"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a blank inside
      Given the input "a"
      When sed runs the script
        """
        b my part
        d
        :my part
        """
      Then one outcome is "part of the label"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: the loop that joins all lines
      Given the input "a«LF»b«LF»c"
      When sed runs the script ":a;N;$!ba;s/\n/-/g"
      Then one outcome is "the lines are joined"
      And the output is "a-b-c"
      But another outcome is "the whole line is one label"
      And the output is "a«LF»b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a loop of N alone
      Given the input "a«LF»b"
      When sed -n runs the script ":a;N;p;ba"
      Then one outcome is "the loop runs"
      And the output is "a«LF»b"
      But another outcome is "the whole line is one label"
      And the output is empty
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a loop of t
      Given the input "aa"
      When sed runs the script ":a;s/a/b/;ta"
      Then one outcome is "the loop runs"
      And the output is "bb"
      But another outcome is "the whole line is one label"
      And the output is "aa"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a command after the label of t
      Given the input "aa"
      When sed runs the script
        """
        :a
        s/a/b/;t a;p
        """
      Then one outcome is "the semicolon ends the label"
      And the output is "bb«LF»bb"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a command after a bare t
      Given the input "a«LF»c"
      When sed runs the script "s/a/b/;t;d"
      Then one outcome is "the semicolon ends the command"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a brace after a label
      Given the input "a«LF»b"
      When sed runs the script
        """
        1{b x}
        d
        :x
        """
      Then one outcome is "the brace ends the label"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a brace after a bare b
      Given the input "a«LF»b"
      When sed runs the script
        """
        1{b}
        d
        """
      Then one outcome is "the brace ends the command"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a semicolon and a brace after a label
      Given the input "a«LF»b"
      When sed runs the script
        """
        1{b x;}
        d
        :x
        """
      Then one outcome is "the semicolon ends the label"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a comment after a label
      Given the input "a"
      When sed runs the script
        """
        b x # onwards
        d
        :x
        """
      Then one outcome is "a comment"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:label.spacing @open @posix-2017 @posix-2024
  Rule: Only one space after b or t, and none after the colon, has to be accepted
    Source: POSIX, sed Editing Commands, paragraph 5

    Scenario Outline: <spacing>
      Given the input "a"
      When sed runs the script "<script>"
      Then one outcome is "accepted"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic

      Examples:
        | spacing                 | script              |
        | no space after b        | bend«LF»d«LF»:end   |
        | two spaces after b      | b  end«LF»d«LF»:end |
        | a space after the colon | b end«LF»d«LF»: end |

    Scenario: no space after t
      Given the input "aa"
      When sed runs the script
        """
        :x
        s/a/b/
        tx
        """
      Then one outcome is "accepted"
      And the output is "bb"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
