Feature: GNU's syntax on macOS
  One construct a scenario, so that the results of any sed say what it does with that construct. The open points of
  POSIX, which this profile inherits, have the others.

  @clause:macos.gnu-scripts.labels @open @macos
  Rule: What a label does when more follows on its line is open
    Source: macOS, sed b, paragraph 1
    Source: macOS, sed t, paragraph 1
    Source: macOS, sed colon, paragraph 1

    On macOS a label runs to the end of the line.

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
        s/a/b/;ta;p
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
        1{bx}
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
        1{bx;}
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

    Scenario: no space after b
      Given the input "a"
      When sed runs the script
        """
        bx
        d
        :x
        """
      Then one outcome is "accepted"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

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

  @clause:macos.gnu-scripts.braces @open @macos
  Rule: Whether a closing brace needs a separator is open
    Source: macOS, sed Functions, paragraph 6

    macOS wants a semicolon or a newline before it.

    Scenario: after p
      Given the input "a"
      When sed runs the script "{p}"
      Then one outcome is "accepted"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: after d
      Given the input "a«LF»b"
      When sed runs the script "/a/{d}"
      Then one outcome is "accepted"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: after q
      Given the input "a«LF»b"
      When sed runs the script "1{p;q}"
      Then one outcome is "accepted"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: after s with no flag
      Given the input "a"
      When sed runs the script "1{s/a/b/}"
      Then one outcome is "accepted"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: after y
      Given the input "a"
      When sed runs the script "1{y/a/b/}"
      Then one outcome is "accepted"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: after a blank
      Given the input "a"
      When sed runs the script "{ p }"
      Then one outcome is "accepted"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: after a semicolon
      Given the input "a"
      When sed runs the script "{p;}"
      Then one outcome is "accepted"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a semicolon after it
      Given the input "a"
      When sed runs the script "{p;};p"
      Then one outcome is "accepted"
      And the output is "a«LF»a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.layout @open @macos
  Rule: What blanks and comments do after a command is open
    Source: macOS, sed DESCRIPTION, paragraph 5
    Source: macOS, sed #, paragraph 1

    Scenario: a comment after s
      Given the input "a"
      When sed runs the script "s/a/b/ # once"
      Then one outcome is "a comment"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a comment after a closing brace
      Given the input "a"
      When sed runs the script
        """
        {
        p
        } # twice
        """
      Then one outcome is "a comment"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a blank at the end
      Given the input "a"
      When sed runs the script "s/a/b/ "
      Then one outcome is "ignored"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a blank after an exclamation mark
      Given the input "a«LF»b"
      When sed runs the script "1! d"
      Then one outcome is "ignored"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: blanks round a comma
      Given the input "a«LF»b«LF»c"
      When sed runs the script "1 , 2d"
      Then one outcome is "ignored"
      And the output is "c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.text @open @macos
  Rule: Where the text of a, i and c may start, and what its escapes mean, is open
    Source: macOS, sed Functions, paragraph 2
    Source: macOS, sed a, paragraph 1
    Source: macOS, sed i, paragraph 1
    Source: macOS, sed c, paragraph 1

    macOS wants a backslash and a newline first, and knows no escape in text.

    Scenario: a and a blank
      Given the input "x"
      When sed runs the script "a text"
      Then one outcome is "the text is appended"
      And the output is "x«LF»text"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: i and a blank
      Given the input "x"
      When sed runs the script "i text"
      Then one outcome is "the text is inserted"
      And the output is "text«LF»x"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: c and a blank
      Given the input "x"
      When sed runs the script "c text"
      Then one outcome is "the text replaces the line"
      And the output is "text"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: no blank
      Given the input "x"
      When sed runs the script "1itext"
      Then one outcome is "the text is inserted"
      And the output is "text«LF»x"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a backslash and the text on one line
      Given the input "x"
      When sed runs the script "a\text"
      Then one outcome is "the text is appended"
      And the output is "x«LF»text"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a blank before the backslash
      Given the input "x"
      When sed runs the script
        """
        a \
        text
        """
      Then one outcome is "the text is appended"
      And the output is "x«LF»text"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a blank after the backslash
      Given the input "x"
      When sed runs the script
        """
        a\«SP»
        kept
        """
      Then one outcome is "the text is appended"
      And the output is "x«LF»kept"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the text in the next piece
      Given the input "x"
      When sed runs with -e 'a\' -e kept
      Then one outcome is "the text is appended"
      And the output is "x«LF»kept"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: leading blanks
      Given the input "x"
      When sed runs the script
        """
        a\
          text
        """
      Then one outcome is "they are kept"
      And the output is "x«LF»  text"
      But another outcome is "they are dropped"
      And the output is "x«LF»text"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the escape for a newline
      Given the input "x"
      When sed runs the script
        """
        a\
        one\ntwo
        """
      Then one outcome is "a newline"
      And the output is "x«LF»one«LF»two"
      But another outcome is "the letter"
      And the output is "x«LF»onentwo"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the escape for a tab
      Given the input "x"
      When sed runs the script
        """
        a\
        one\ttwo
        """
      Then one outcome is "a tab"
      And the output is "x«LF»one«TAB»two"
      But another outcome is "the letter"
      And the output is "x«LF»onettwo"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: no text, to end the last line
      Given the input "x«NO-EOL»"
      When sed runs the script "$a\"
      Then one outcome is "the missing newline is added"
      And the output is "x"
      But another outcome is "nothing is added"
      And the output is "x«NO-EOL»"
      But another outcome is "an empty line is added"
      And the output is "x«LF»"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
