Feature: Joining the pieces of a script
  Each -e and -f contributes one piece. The pieces are joined first and then read as a single script.

  @clause:option.script-order @required @posix-2017 @posix-2024
  Rule: Pieces join in the order of the command line, whichever option gave them
    Source: POSIX, sed OPTIONS, paragraph 1
    Source: POSIX 2017, sed OPTIONS, paragraph 6
    Source: POSIX 2024, sed OPTIONS, paragraph 7
    Source: POSIX, XBD 12.1 item 9, paragraph 1
    Source: POSIX, XBD 12.2 Guideline 11, paragraph 1

    Scenario Outline: <order>
      Given the file 1.sed "s/$/1/"
      And the file 2.sed "s/$/2/"
      And the input "x"
      When sed runs with <arguments>
      Then the output is "<result>"

      Examples:
        | order                         | arguments                             | result |
        | three expressions             | -e s/$/c/ -e s/$/a/ -e s/$/b/         | xcab   |
        | two files                     | -f 2.sed -f 1.sed                     | x21    |
        | an expression before a file   | -e s/$/a/ -f 1.sed                    | xa1    |
        | a file before an expression   | -f 1.sed -e s/$/a/                    | x1a    |
        | files and expressions in turn | -e s/$/a/ -f 2.sed -e s/$/b/ -f 1.sed | xa2b1  |
        | the same file twice           | -f 1.sed -f 1.sed                     | x11    |
        | the same expression twice     | -e s/$/a/ -e s/$/a/                   | xaa    |

    Scenario: a block spans three pieces
      Given the file body.sed "p"
      And the input
        """
        a
        b
        c
        """
      When sed runs with -n -e '2{' -f body.sed -e '}'
      Then the output is "b"

    Scenario: a branch finds its label in another piece
      Given the file end.sed
        """
        :end
        s/a/A/
        """
      And the input "a"
      When sed runs with -e 'b end' -e d -f end.sed
      Then the output is "A"

  @clause:option.expression-newline @required @posix-2017 @posix-2024
  Rule: A newline separates an -e piece from the piece after it
    Source: POSIX 2017, sed OPTIONS, paragraph 6
    Source: POSIX 2024, sed OPTIONS, paragraph 7

    Both editions say that a newline shall be inserted after a piece from -e, and give the properties of a script only
    to the result. So a command may span pieces. Under 2024 a backslash in text at the end of a piece is unspecified;
    one that is part of the function, or of a replacement, is not in text.

    Scenario: it ends a comment
      Given the input "a"
      When sed runs with -e '# say it twice' -e p
      Then the output is
        """
        a
        a
        """

    Scenario: it ends a comment before a script file
      Given the file edit.sed "p"
      And the input "a"
      When sed runs with -e '# say it twice' -f edit.sed
      Then the output is
        """
        a
        a
        """

    Scenario: it ends a file name
      Given the input "a"
      When sed runs with -e 'w copy' -e p
      Then the output is
        """
        a
        a
        """
      And the file copy holds "a"

    Scenario: it starts the text of a command
      Given the input "a"
      When sed runs with -e 'a\' -e added
      Then the output is
        """
        a
        added
        """

    Scenario: it ends the text of a command
      Given the input "a"
      When sed runs with -e 'i\«LF»first' -e p
      Then the output is
        """
        first
        a
        a
        """

    Scenario: it can be the escaped newline of a replacement
      Given the input "a-b"
      When sed runs with -e 's/-/\' -e /
      Then the output is
        """
        a
        b
        """

    @only:posix-2017
    Scenario: it can be an escaped newline inside text
      Given the input "a"
      When sed runs with -e 'a\' -e 'one\' -e two
      Then the output is
        """
        a
        one
        two
        """

  @clause:option.script-file-join @open @posix-2017 @posix-2024
  Rule: What follows a script file with no last newline is open
    Source: POSIX 2017, sed OPTIONS, paragraph 6
    Source: POSIX 2024, sed OPTIONS, paragraph 7
    Source: POSIX, sed INPUT FILES, paragraph 1

    The text inserts a newline only after -e, but such a file is not a text file.

    Scenario: the file ends in a comment
      Given the file edit.sed "# remark«NO-EOL»"
      And the input "a"
      When sed runs with -f edit.sed -e p
      Then one outcome is "a newline is inserted"
      And the output is
        """
        a
        a
        """
      But another outcome is "the pieces run together"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
