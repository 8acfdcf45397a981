Feature: Writing a block
  What may stand next to a brace, and what has to.

  @clause:block.layout @required @posix-2017 @posix-2024
  Rule: Blanks may surround a brace, and a newline or a semicolon ends each command inside
    Source: POSIX, sed braces, paragraph 1
    Source: POSIX, sed braces, paragraph 2

    Scenario Outline: <layout>
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "<script>"
      Then the output is
        """
        b
        b
        """

      Examples:
        | layout                                         | script                     |
        | a command straight after the opening brace     | 2{p«LF»p«LF»}              |
        | blanks between the opening brace and a newline | 2{ «LF»p«LF»p«LF»}         |
        | indented lines                                 | 2{«LF»  p«LF»«TAB»p«LF»  } |

      Examples:
        | layout                                         | script                     |
        | all on one line                                | 2{p;p;}                    |
        | blanks round the opening brace                 | 2 «TAB»{ «TAB»p;p;}        |
        | blanks before the closing brace                | 2{p;p; «TAB»}              |
        | blanks after the closing brace                 | 2{p;} «TAB»«LF»2p          |
        | spare semicolons                               | 2{;p;;p;;}                 |
        | a substitution last                            | 2{p;s/b/b/p;}              |

  @clause:block.semicolon-after @required @posix-2024 @posix-2017:open
  Rule: A semicolon and another command may follow a closing brace
    Source: POSIX, sed Editing Commands, paragraph 7

    The 2017 edition lists the block among the commands that need a newline after them.

    @only:posix-2024
    Scenario: the next command is outside the block
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "1{p;};="
      Then the output is
        """
        a
        1
        2
        """

    @only:posix-2024
    Scenario: blanks after the semicolon
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "1{p;}; 2{=;}"
      Then the output is
        """
        a
        2
        """

    @only:posix-2024
    Scenario: two blocks close on one line
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "2{/b/{p;};};="
      Then the output is
        """
        1
        b
        2
        """

    @only:posix-2017
    Scenario: as an extension
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "1{p;};="
      Then one outcome is "accepted"
      And the output is
        """
        a
        1
        2
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:block.unseparated-brace @open @posix-2017 @posix-2024
  Rule: A closing brace with no newline or semicolon before it need not be accepted
    Source: POSIX, sed braces, paragraph 1

    Scenario Outline: after <command>
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "<script>"
      Then one outcome is "it closes the block"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic

      Examples:
        | command               | script     |
        | a plain function      | 2{p}       |
        | the flags of s        | 2{s/b/b/p} |
        | another closing brace | 2{{p;}}    |

    Scenario: a command straight after the brace
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "1{p;}2p"
      Then one outcome is "accepted"
      And the output is
        """
        a
        b
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario Outline: <what>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then one outcome is "accepted"
      And the output is "<first>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                 | input  | script    | first  |
        | after d              | a«LF»b | /a/{d}    | b      |
        | after q              | a«LF»b | 1{p;q}    | a«LF»a |
        | after s with no flag | a      | 1{s/a/b/} | b      |
        | after y              | a      | 1{y/a/b/} | b      |
        | after a blank        | a      | { p }     | a«LF»a |
