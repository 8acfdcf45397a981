Feature: Comments
  A comment is a command that runs to the end of its line. One spelling of it, at the very start of the script, acts
  as -n.

  @clause:comment.ignored @required @posix-2017 @posix-2024
  Rule: A # and the rest of its line are ignored
    Source: POSIX, sed comment, paragraph 1
    Source: POSIX, sed Editing Commands, paragraph 7

    Scenario: on any line, indented or not
      Given the input "a"
      When sed runs the script
        """
        # first
        p
          # indented
        #
        p
        # last
        """
      Then the output is
        """
        a
        a
        a
        """

    Scenario: a semicolon does not end it
      Given the input "a"
      When sed runs the script "# remark;d"
      Then the output is "a"

    Scenario: braces in it do not count
      Given the input "a"
      When sed runs the script
        """
        # {
        1{
        # }
        p
        }
        """
      Then the output is
        """
        a
        a
        """

    Scenario: a backslash does not continue it
      Given the input "a"
      When sed runs the script
        """
        # remark\
        p
        """
      Then the output is
        """
        a
        a
        """

    Scenario: after a semicolon
      Given the input "a"
      When sed runs the script "p;# d"
      Then the output is
        """
        a
        a
        """

    Scenario: a hash inside an address, s or y starts no comment
      Given the input "a#b"
      When sed runs the script
        """
        /#/s/#/##/
        y/#/+/
        """
      Then the output is "a++b"

    Scenario: straight after an opening brace
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        2{# remark
        p
        }
        """
      Then the output is "b"

  @clause:script.comment-after-command @open @posix-2017 @posix-2024
  Rule: A comment straight after a command need not be accepted
    Source: POSIX, sed Editing Commands, paragraph 7
    Source: POSIX, sed comment, paragraph 1

    A comment is itself a command, so a newline or a semicolon has to come first.

    Scenario: after a blank
      Given the input "a"
      When sed runs the script "p # twice"
      Then one outcome is "a comment"
      And the output is
        """
        a
        a
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: with no blank
      Given the input "a"
      When sed runs the script "p# twice"
      Then one outcome is "a comment"
      And the output is
        """
        a
        a
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: after s
      Given the input "a"
      When sed runs the script "s/a/b/ # once"
      Then one outcome is "a comment"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: after a closing brace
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

  @clause:comment.quiet @required @posix-2017 @posix-2024
  Rule: A script whose first two characters are #n runs as if -n were given
    Source: POSIX, sed comment, paragraph 1
    Source: POSIX 2017, sed OPTIONS, paragraph 6
    Source: POSIX 2024, sed OPTIONS, paragraph 7

    Nothing more is asked of the line, so a first comment such as #note has this effect too.

    Scenario: in the script operand
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        #n
        2p
        """
      Then the output is "b"

    Scenario: in a script file
      Given the file edit.sed
        """
        #n
        2p
        """
      And the input
        """
        a
        b
        """
      When sed runs with -f edit.sed
      Then the output is "b"

    Scenario: in the first expression
      Given the input
        """
        a
        b
        """
      When sed runs with -e '#n' -e 2p
      Then the output is "b"

    Scenario: as the whole script
      Given the input "a"
      When sed runs the script "#n"
      Then the output is empty

    Scenario: with more on the line
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        #note
        2p
        """
      Then the output is "b"

    Scenario: it silences the n command too
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        #n
        n
        p
        """
      Then the output is "b"

    Scenario Outline: not <case>
      Given the input "a"
      When sed runs the script "<script>"
      Then the output is "a"

      Examples:
        | case                  | script        |
        | after a blank         | «SP»#n        |
        | after an empty line   | «LF»#n        |
        | after another comment | # first«LF»#n |
        | with a blank inside   | # n           |
        | with a capital        | #N            |

      Examples:
        | case                  | script        |
        | after a semicolon     | ;#n           |

    Scenario: not at the start of a later expression
      Given the input "a"
      When sed runs with -e p -e '#n'
      Then the output is
        """
        a
        a
        """

    Scenario: not at the start of a later script file
      Given the file edit.sed "#n"
      And the input "a"
      When sed runs with -e p -f edit.sed
      Then the output is
        """
        a
        a
        """

    Scenario: not after an empty expression
      Given the input "a"
      When sed runs with -e '' -e '#n'
      Then the output is "a"

    Scenario: an empty script file puts no newline before it
      Given the empty file void.sed
      And the input
        """
        a
        b
        """
      When sed runs with -f void.sed -e '#n' -e 2p
      Then the output is "b"

    Scenario: it holds for the pieces after its script file
      Given the file edit.sed "#n"
      And the input
        """
        a
        b
        """
      When sed runs with -f edit.sed -e 2p
      Then the output is "b"
