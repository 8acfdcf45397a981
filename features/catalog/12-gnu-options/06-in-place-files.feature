Feature: Several files under -i
  Each file is edited separately, with its own line numbers and last line.

  @clause:gnu.in-place.several-files @required @gnu
  Rule: Each file gets the output for its own lines
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 2.2 -i, paragraph 3

    Scenario: two files
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -i s/^/-/ one two
      Then the output is empty
      And the file one holds
        """
        -a
        -b
        """
      And the file two holds
        """
        -c
        -d
        """

    Scenario: an empty file between them
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      And the empty file void
      When sed runs with -i s/^/-/ one void two
      Then the output is empty
      And the file one holds
        """
        -a
        -b
        """
      And the file void is empty
      And the file two holds
        """
        -c
        -d
        """

    Scenario: text queued on a last line stays with its file
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      And the file head "H"
      When sed runs with -i -e '/b/r head' one two
      Then the output is empty
      And the file one holds
        """
        a
        b
        H
        """
      And the file two holds
        """
        c
        d
        """

    Scenario: the last line of a file is deleted
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -i /b/d one two
      Then the output is empty
      And the file one holds "a"
      And the file two holds
        """
        c
        d
        """

    Scenario: one file named twice is edited twice
      Given the file memo "a"
      When sed runs with -i s/^/-/ memo memo
      Then the output is empty
      And the file memo holds "--a"

    Scenario: three files
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      And the file odd "x«LF»y«LF»z"
      When sed runs with -i 2d one odd two
      Then the output is empty
      And the file one holds "a"
      And the file odd holds "x«LF»z"
      And the file two holds "c"

    Scenario: an empty file gets no text
      Given the file head "H"
      And the empty file void
      When sed runs with -i -e '1i\' -e T void head
      Then the output is empty
      And the file void is empty
      And the file head holds "T«LF»H"

    Scenario: text queued on a last line that is deleted
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      And the file head "H"
      When sed runs with -i -e '/b/r head' -e /b/d one two
      Then the output is empty
      And the file one holds "a«LF»H"
      And the file two holds "c«LF»d"

    Scenario: more files than may be open at once
      Given the limit on open files is 1024
      And for each N from 1 to 1100, the file f«N» "a«N»"
      When sed runs with -i s/a/X/ «1..1100*f«N»»
      Then the output is empty
      And for each N from 1 to 1100, the file f«N» holds "X«N»"

  @clause:gnu.in-place.separate @required @gnu
  Rule: -i takes the files one by one, as -s does
    Source: GNU, 2.2 -i, paragraph 2
    Source: GNU, 4.2, paragraph 2
    Source: GNU, 4.2, paragraph 3

    Scenario: line numbers start again
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -i 1d one two
      Then the output is empty
      And the file one holds "b"
      And the file two holds "d"

    Scenario: each file has a last line
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -i '$d' one two
      Then the output is empty
      And the file one holds "a"
      And the file two holds "c"

    Scenario: a range ends with its file
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -i /b/,/c/d one two
      Then the output is empty
      And the file one holds "a"
      And the file two holds
        """
        c
        d
        """

    Scenario: the number that = prints
      Given the file one "a«LF»b"
      And the file odd "x«LF»y«LF»z"
      When sed runs with -i -n '$=' odd one
      Then the output is empty
      And the file odd holds "3"
      And the file one holds "2"

    Scenario: text goes before and after each file
      Given the file one "a«LF»b"
      And the file head "H"
      When sed runs with -i -e '1i\«LF»T' -e '$a\«LF»U' one head
      Then the output is empty
      And the file one holds "T«LF»a«LF»b«LF»U"
      And the file head holds "T«LF»H«LF»U"

    Scenario: a range of numbers comes round again
      Given the file odd "x«LF»y«LF»z"
      And the file list "1«LF»2«LF»3"
      When sed runs with -i 1,2d odd list
      Then the output is empty
      And the file odd holds "z"
      And the file list holds "3"

    Scenario: a window of two lines stops at the end of each file
      Given the file one "a«LF»b"
      And the file odd "x«LF»y«LF»z"
      When sed runs with -i '$!N;s/\n/+&/;P;D' odd one
      Then the output is empty
      And the file odd holds "x+«LF»y+«LF»z"
      And the file one holds "a+«LF»b"
