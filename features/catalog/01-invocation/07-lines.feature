Feature: Lines of input
  Input is text: lines of at most 2048 bytes, each ending in a newline, with no NUL and no invalid character. What sed
  does with anything else is undefined.

  @clause:input.lines @required @posix-2017 @posix-2024
  Rule: A newline ends a line, and nothing else does
    Source: POSIX, sed INPUT FILES, paragraph 1
    Source: POSIX, XBD 3 Line, paragraph 1

    Scenario: empty lines are lines
      Given the input
        """
        «EMPTY»
        a

        «EMPTY»
        """
      When sed runs the script "="
      Then the output is
        """
        1

        2
        a
        3

        4
        «EMPTY»
        """

    Scenario: a carriage return is part of the line
      Given the input
        """
        a«CR»
        b«CR»c
        """
      When sed runs the script "s/$/!/"
      Then the output is
        """
        a«CR»!
        b«CR»c!
        """

    Scenario: other control characters end neither a line nor the input
      Given the input
        """
        a«FF»b«VT»c«x04»d«x1A»e«x1C»f«x85»g
        h
        """
      When sed -n runs the script "$="
      Then the output is "2"

    Scenario: Unicode separators do not end a line
      Given a UTF-8 locale
      And the input "a«xC2»«x85»b«xE2»«x80»«xA8»c"
      When sed -n runs the script "$="
      Then the output is "1"

    Scenario: blanks at either end are kept
      Given the input "«SP»«TAB»a«TAB»«SP»"
      When sed runs the script ""
      Then the output is "«SP»«TAB»a«TAB»«SP»"

    Scenario: a backslash does not continue a line
      Given the input
        """
        a\
        b\n
        """
      When sed runs the script "="
      Then the output is
        """
        1
        a\
        2
        b\n
        """

    Scenario: a byte-order mark is kept
      Given a UTF-8 locale
      And the input "«xEF»«xBB»«xBF»a"
      When sed runs the script ""
      Then the output is "«xEF»«xBB»«xBF»a"

  @clause:input.eight-bit @required @posix-2017 @posix-2024
  Rule: All eight bits of each byte of input count
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 2
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 1

    Scenario: every byte but NUL passes through
      Given the input "«x01-xFF»"
      When sed runs the script ""
      Then the output is "«x01-xFF»"

    Scenario: byte 255 is not the end of a file
      Given the file one
        """
        «xFF»
        «xFF»a
        """
      When sed runs with = one
      Then the output is
        """
        1
        «xFF»
        2
        «xFF»a
        """

    Scenario: in a script file
      Given the file edit.sed "s/«xFF»/«x80»/"
      And the input "«DEL»«xFF»"
      When sed runs with -f edit.sed
      Then the output is "«DEL»«x80»"

    Scenario: on the way to a w file
      Given the input "«x80-xFF»"
      When sed -n runs the script "w copy"
      Then the file copy holds "«x80-xFF»"

    Scenario: in a file that r copies
      Given the file extra "«x80-xFF»"
      And the input "a"
      When sed -n runs the script "r extra"
      Then the output is "«x80-xFF»"

  @clause:input.line-max @required @posix-2017 @posix-2024
  Rule: A line may be 2048 bytes long, its newline included
    Source: POSIX, XBD 3 Text File, paragraph 1

    Scenario: it is one line, and is edited to its end
      Given the input
        """
        «2046*a»b
        c
        """
      When sed runs the script
        """
        s/b$/B/
        =
        """
      Then the output is
        """
        1
        «2046*a»B
        2
        c
        """

    Scenario: five such lines in a row
      Given the input
        """
        «2047*a»
        «2047*b»
        «2047*c»
        «2047*d»
        «2047*e»
        """
      When sed -n runs the script "$="
      Then the output is "5"

  @clause:input.any-size @required @posix-2017 @posix-2024
  Rule: There is no limit on the number of lines
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 5

    The paragraph says that filters have no such limit, and lets a utility document one. We take a sed to be a filter.

    Scenario: seventy thousand lines are counted
      Given the input "«69999*a«LF»»b"
      When sed -n runs the script
        """
        $=
        $p
        """
      Then the output is
        """
        70000
        b
        """

    Scenario: no byte is lost from a long stream
      Given the input "«20000*abcdef«LF»»end"
      When sed runs the script ""
      Then the output is "«20000*abcdef«LF»»end"

  @clause:input.buffer-edges @required @posix-2017 @posix-2024
  Rule: It makes no difference where in a file a line or a character ends
    Source: POSIX, sed OPERANDS, paragraph 2
    Source: POSIX, sed Addresses, paragraph 1
    Source: POSIX, sed r, paragraph 1

    A buffer's size is usually a power of two. Lines of 16 bytes end exactly at the end of such a buffer, and lines of 7
    bytes cross it.

    Scenario: the last line of a file of 131,072 bytes
      Given the file one "«8191*123456789abcdef«LF»»123456789abcdef"
      When sed runs with -n '$=' one
      Then the output is "8192"

    Scenario: a file after one of 65,536 bytes
      Given the file one "«4095*123456789abcdef«LF»»123456789abcdef"
      And the file two "a"
      When sed runs with -n '$=' one two
      Then the output is "4097"

    Scenario: r of a file of 65,536 bytes
      Given the file extra "«4095*123456789abcdef«LF»»123456789abcdef"
      And the input "a"
      When sed -n runs the script "r extra"
      Then the output is "«4095*123456789abcdef«LF»»123456789abcdef"

    Scenario: multibyte characters throughout a file
      Given a UTF-8 locale
      And the file one "«20000*€€«LF»»€€"
      When sed runs with '' one
      Then the output is "«20000*€€«LF»»€€"

    Scenario: multibyte characters throughout an r file
      Given a UTF-8 locale
      And the file extra "«20000*€€«LF»»€€"
      And the input "a"
      When sed -n runs the script "r extra"
      Then the output is "«20000*€€«LF»»€€"
