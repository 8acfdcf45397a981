Feature: The pattern space and the hold space
  The hold space keeps text from one cycle to the next. The text does not say what it holds at first, so required
  scenarios fill it before they look.

  @clause:hold.persists @required @posix-2017 @posix-2024
  Rule: The hold space changes only through h, H and x
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 4

    Scenario: over several cycles
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        1h
        3g
        """
      Then the output is
        """
        a
        b
        a
        """

    Scenario: from one file to the next
      Given the file one "a"
      And the empty file void
      And the file two "b"
      When sed runs with -e 1h -e 2g one void two
      Then the output is
        """
        a
        a
        """

    Scenario Outline: across <command>
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script
        """
        1h
        <script>
        3g
        3p
        """
      Then the output is "<result>"

      Examples:
        | command           | script            | result    |
        | append next       | 2N                | a         |
        | delete            | 2d                | a         |
        | delete first line | 1{«LF»N«LF»D«LF»} | a         |
        | change            | 2c\«LF»text       | text«LF»a |
        | substitute        | 1{«LF»s/a/X/«LF»} | a         |
        | transliterate     | y/a/X/            | a         |

      Examples:
        | command           | script            | result    |
        | next              | 2n                | a         |

  @clause:hold.starts-empty @customary @posix-2017 @posix-2024
  Rule: The hold space is empty at first
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 4

    Scenario: g empties the pattern space
      Given the input "a"
      When sed runs the script "g"
      Then the output is ""

    Scenario: G appends only a newline
      Given the input "a"
      When sed runs the script "G"
      Then the output is
        """
        a
        «EMPTY»
        """

    Scenario: the first H leaves a newline in front
      Given the input "a"
      When sed runs the script
        """
        H
        g
        """
      Then the output is
        """
        «EMPTY»
        a
        """

    Scenario: x brings out an empty line first
      Given the input
        """
        a
        b
        """
      When sed runs the script "x"
      Then the output is
        """
        «EMPTY»
        a
        """

    Scenario: what x brings out can be matched and added to
      Given the input "a"
      When sed runs the script
        """
        x
        s/^$/empty/
        G
        """
      Then the output is "empty«LF»a"

    Scenario: what G appends ends the pattern space
      Given the input "a"
      When sed runs the script
        """
        G
        s/$/!/
        """
      Then the output is "a«LF»!"

    Scenario: what g brings out can be matched
      Given the input "long"
      When sed runs the script
        """
        g
        /^$/s/$/X/
        """
      Then the output is "X"

    Scenario: what x brings out can be mapped, printed and appended to
      Given the input "a«LF»b"
      When sed runs the script
        """
        x
        y/a/b/
        P
        N
        G
        """
      Then the output is "«LF»«LF»b«LF»a"

  @clause:space.pattern-capacity @required @posix-2017 @posix-2024
  Rule: The pattern space holds at least 8192 bytes
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 4

    Four lines of 2047 bytes, an empty fifth and the four newlines between them make exactly that.

    Scenario: filled by N, and edited at its far end
      Given the input
        """
        «2047*a»
        «2047*b»
        «2047*c»
        «2046*d»e
        «EMPTY»
        """
      When sed runs the script
        """
        N
        N
        N
        N
        s/e/E/
        s/^a/A/
        """
      Then the output is
        """
        A«2046*a»
        «2047*b»
        «2047*c»
        «2046*d»E
        «EMPTY»
        """

    Scenario: filled by G and s
      Given the input
        """
        «2047*a»
        «2047*b»
        """
      When sed runs the script
        """
        N
        h
        G
        s/$/\
        /
        """
      Then the output is
        """
        «2047*a»
        «2047*b»
        «2047*a»
        «2047*b»
        «EMPTY»
        """

    Scenario: searched by an address and written to a file
      Given the input
        """
        «2047*a»
        «2047*b»
        «2047*c»
        «2046*d»e
        «EMPTY»
        """
      When sed -n runs the script
        """
        N
        N
        N
        N
        /e/w copy
        """
      Then the file copy holds
        """
        «2047*a»
        «2047*b»
        «2047*c»
        «2046*d»e
        «EMPTY»
        """

  @clause:space.hold-capacity @required @posix-2017 @posix-2024
  Rule: The hold space holds at least 8192 bytes
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 4

    Scenario: filled by H
      Given the input
        """
        «2047*a»
        «2047*b»
        «2047*c»
        «2047*d»
        «EMPTY»
        """
      When sed -n runs the script
        """
        1h
        1!H
        $g
        $p
        """
      Then the output is
        """
        «2047*a»
        «2047*b»
        «2047*c»
        «2047*d»
        «EMPTY»
        """

    Scenario: both spaces are full at once
      Given the input
        """
        «2047*a»
        «2047*b»
        «2047*c»
        «2047*d»
        «EMPTY»
        """
      When sed runs the script
        """
        N
        N
        N
        N
        h
        y/abcd/wxyz/
        x
        """
      Then the output is
        """
        «2047*a»
        «2047*b»
        «2047*c»
        «2047*d»
        «EMPTY»
        """

  @clause:space.beyond-capacity @open @posix-2017 @posix-2024
  Rule: Neither space need hold more than 8192 bytes
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 4

    Scenario: a hundred thousand bytes in the pattern space
      Given the input "«10000*123456789«LF»»end"
      When sed runs the script
        """
        :more
        N
        $!b more
        """
      Then one outcome is "kept whole"
      And the output is "«10000*123456789«LF»»end"
      But another outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "cut short"
      And the output contains "123456789"

    Scenario: twenty thousand bytes in the hold space
      Given the input "«2000*123456789«LF»»end"
      When sed -n runs the script
        """
        1h
        1!H
        $g
        $p
        """
      Then one outcome is "kept whole"
      And the output is "«2000*123456789«LF»»end"
      But another outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "cut short"
      And the output contains "123456789"
