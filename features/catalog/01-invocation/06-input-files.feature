Feature: Input files
  The file operands are read one after another as a single stream. Standard input stands in when there are none.

  @clause:input.files-in-order @required @posix-2017 @posix-2024
  Rule: Files are read in the order given and edited as one stream
    Source: POSIX, sed OPERANDS, paragraph 2
    Source: POSIX, XCU 1.4 OPERANDS, paragraph 3

    Scenario: the order is that of the operands
      Given the file one
        """
        a
        b
        """
      And the file two "c"
      And the file three "d"
      When sed runs with '' two three one
      Then the output is
        """
        c
        d
        a
        b
        """

    Scenario: a file named twice is read twice
      Given the file one "a"
      And the file two "b"
      When sed runs with '' one two one
      Then the output is
        """
        a
        b
        a
        """

    Scenario: a file in a directory
      Given the directory sub
      And the file sub/one "a"
      When sed runs with p sub/one
      Then the output is
        """
        a
        a
        """

    Scenario: forty operands
      Given the file f "a"
      When sed runs with -n '$=' f f f f f f f f f f f f f f f f f f f f f f f f f f f f f f f f f f f f f f f f
      Then the output is "40"

  @clause:input.empty-files @required @posix-2017 @posix-2024
  Rule: An empty file holds no line and starts no cycle
    Source: POSIX, sed OPERANDS, paragraph 2
    Source: POSIX, XBD 3 Text File, paragraph 1

    Scenario Outline: empty files <place>
      Given the empty file void
      And the file one "a"
      And the file two "b"
      When sed runs with = <files>
      Then the output is
        """
        1
        a
        2
        b
        """

      Examples:
        | place         | files                                 |
        | first         | void one two                          |
        | in the middle | one void two                          |
        | last          | one two void                          |
        | in runs       | void void one void void two void void |

    Scenario: no command runs on an empty file
      Given the empty file void
      When sed runs with -e = -e 'i\«LF»before' -e '$a\«LF»after' void
      Then the output is empty

    Scenario: no command runs on empty standard input
      When sed runs the script
        """
        =
        i\
        before
        $a\
        after
        """
      Then the output is empty

  @clause:input.standard-input @required @posix-2017 @posix-2024
  Rule: Standard input is read when there is no file operand, and only then
    Source: POSIX, sed OPERANDS, paragraph 2
    Source: POSIX, sed STDIN, paragraph 1
    Source: POSIX, XCU 1.4 STDIN, paragraph 1

    Scenario: from a pipe
      Given the input
        """
        a
        b
        """
      When sed runs the script "1d"
      Then the output is "b"

    Scenario: from a regular file
      Given the seekable input
        """
        a
        b
        """
      When sed runs the script "1d"
      Then the output is "b"

    Scenario: it is left unread when a file is named
      Given the seekable input "typed"
      And the file one "a"
      When sed runs with '' one
      Then the output is "a"
      And the unread input is "typed"

    Scenario: it does not stand in for an empty file
      Given the input "typed"
      And the empty file void
      When sed runs with '' void
      Then the output is empty

  @clause:input.dash @open @posix-2017 @posix-2024
  Rule: The operand - is either standard input or a file of that name
    Source: POSIX, sed STDIN, paragraph 1
    Source: POSIX, XBD 12.2 Guideline 13, paragraph 1
    Source: POSIX, XBD 12.2, paragraph 5
    Source: POSIX, XCU 1.4 OPERANDS, paragraph 2

    Scenario: between two files
      Given the input "typed"
      And the file - "stored"
      And the file one "a"
      When sed runs with '' one - one
      Then one outcome is "standard input"
      And the output is
        """
        a
        typed
        a
        """
      But another outcome is "the file"
      And the output is
        """
        a
        stored
        a
        """

    Scenario: twice
      Given the input "typed"
      And the file - "stored"
      When sed runs with '' - -
      Then one outcome is "standard input, read once"
      And the output is "typed"
      But another outcome is "the file, read twice"
      And the output is
        """
        stored
        stored
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: as the only file
      Given the input "a"
      When sed runs with p -
      Then one outcome is "standard input"
      And the output is "a«LF»a"
      But another outcome is "a missing file"
      And sed fails with a diagnostic
      And the output is empty

  @clause:input.dash-bound @required @posix-2017 @posix-2024
  Rule: The operand - is standard input or the file of that name, read in its turn
    Source: POSIX, sed STDIN, paragraph 1
    Source: POSIX, XBD 12.2 Guideline 13, paragraph 1
    Source: POSIX, XBD 12.2, paragraph 5

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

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

  @clause:input.directory @open @posix-2017 @posix-2024
  Rule: A directory is not a text file, so what sed does with it is undefined
    Source: POSIX, sed INPUT FILES, paragraph 1
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 6

    Scenario: before a readable file
      Given the directory sub
      And the file one "a"
      When sed runs with '' sub one
      Then one outcome is "reported, and sed goes on"
      And the output is "a"
      And sed fails with a diagnostic
      But another outcome is "reported, and sed stops"
      And the output is empty
      And sed fails with a diagnostic
      But another outcome is "skipped, with status 0"
      And the output is "a"

  @clause:input.symbolic-link @required @posix-2017 @posix-2024
  Rule: A file is read through a symbolic link, and needs only to be readable
    Source: POSIX, sed OPERANDS, paragraph 2
    Source: POSIX, sed r, paragraph 1
    Source: POSIX, XCU 1.1.1.4, paragraph 30

    Scenario: an operand, a script file and an r file
      Given the file one "a"
      And the file extra "text"
      And the file edit.sed "r to-extra"
      And the symbolic link to-one to one
      And the symbolic link to-extra to extra
      And the symbolic link to-edit to edit.sed
      When sed runs with -f to-edit to-one
      Then the output is "a«LF»text"

    Scenario: files that cannot be written
      Given the file one "a"
      And the file edit.sed "r one"
      And the file one has the mode 444
      And the file edit.sed has the mode 444
      When sed runs with -f edit.sed one
      Then the output is "a«LF»a"

    Scenario: an operand that leads nowhere is reported
      Given the symbolic link link to missing
      And the file one "a"
      When sed runs with '' link one
      Then the output is "a"
      And sed fails with a diagnostic

  @clause:input.long-pathname @required @posix-2017 @posix-2024
  Rule: A file may have any pathname that every system allows
    Source: POSIX, sed OPERANDS, paragraph 2
    Source: POSIX, sed r, paragraph 1
    Source: POSIX, sed w, paragraph 1

    sed has no limit of its own on a pathname. Every system allows 255 bytes in components of 14, and a chain of eight
    links.

    Scenario: an operand and a script file of 254 bytes
      Given the directory «15*directory-name/»directory-name
      And the file «16*directory-name/»input-file.txt "a"
      And the file «16*directory-name/»the-script.sed "s/a/X/"
      When sed runs with -f «16*directory-name/»the-script.sed «16*directory-name/»input-file.txt
      Then the output is "X"

    Scenario: files for r and w of 254 bytes
      Given the directory «15*directory-name/»directory-name
      And the file «16*directory-name/»added-text.txt "text"
      And the input "a"
      When sed runs the script
        """
        r «16*directory-name/»added-text.txt
        w «16*directory-name/»saved-line.txt
        """
      Then the output is "a«LF»text"
      And the file «16*directory-name/»saved-line.txt holds "a"

    Scenario: an operand and an r file behind eight links
      Given the file one "a"
      And the symbolic link l1 to one
      And the symbolic link l2 to l1
      And the symbolic link l3 to l2
      And the symbolic link l4 to l3
      And the symbolic link l5 to l4
      And the symbolic link l6 to l5
      And the symbolic link l7 to l6
      And the symbolic link l8 to l7
      When sed runs with 'r l8' l8
      Then the output is "a«LF»a"
