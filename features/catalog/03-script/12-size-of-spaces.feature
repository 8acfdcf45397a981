Feature: The size of the two spaces
  The pattern space and the hold space must each hold 8192 bytes. Most seds allow more.

  @clause:space.pattern-capacity @required @posix-2017 @posix-2024
  Rule: The pattern space holds at least 8192 bytes
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 4

    Four lines of 2047 bytes, an empty fifth and the four newlines between them make exactly 8192 bytes.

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

  @clause:space.full @required @posix-2017 @posix-2024
  Rule: Every command can work on all 8192 bytes of a full pattern space
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 4
    Source: POSIX, sed s, paragraph 2
    Source: POSIX, sed s, paragraph 7
    Source: POSIX, sed G, paragraph 1
    Source: POSIX, sed H, paragraph 1

    In the table the first command makes a line of 1024 bytes into 8192 with no newline among them.

    Scenario Outline: <case>
      Given the input "«1023*a»b"
      When sed -n runs the script
        """
        s/.*/&&&&&&&&/
        <script>
        """
      Then the output is "<result>"

      Examples:
        | case                        | script                | result                  |
        | print                       | p                     | «8*«1023*a»b»           |
        | print first line            | P                     | «8*«1023*a»b»           |
        | transliterate               | y/ab/xy/«LF»p         | «8*«1023*x»y»           |
        | a match of all of it        | s/.*/&/p              | «8*«1023*a»b»           |
        | a group of nearly all of it | s/^a\(.*\)$/\1x/p     | «1022*a»b«7*«1023*a»b»x |
        | a match for every byte      | s/./x/gp              | «8192*x»                |
        | the last of 8192 matches    | s/./x/8192p           | «7*«1023*a»b»«1023*a»x  |
        | a match at the far end      | s/b$/x/p              | «7*«1023*a»b»«1023*a»x  |
        | hold and get                | h«LF»s/.*//«LF»g«LF»p | «8*«1023*a»b»           |

    Scenario: a short text takes a long one by G
      Given the input "«1023*a»«LF»b"
      When sed runs the script
        """
        1s/.*/&&&&&&&&/
        1h
        1d
        G
        """
      Then the output is "b«LF»«8184*a»"

    Scenario: a short text takes a long one by H
      Given the input "b«LF»«1023*a»"
      When sed -n runs the script
        """
        1h
        2s/.*/&&&&&&&&/
        2H
        2x
        2p
        """
      Then the output is "b«LF»«8184*a»"

    Scenario: growing to it under g
      Given the input "«1024*a»"
      When sed runs the script "s/a/bbbbbbbb/g"
      Then the output is "«8192*b»"

    Scenario: four thousand lines gathered by N
      Given the input "«4095*a«LF»»b"
      When sed runs the script
        """
        :top
        N
        $!b top
        """
      Then the output is "«4095*a«LF»»b"

    Scenario: four thousand lines gathered by H
      Given the input "«4095*a«LF»»b"
      When sed -n runs the script
        """
        1h
        1!H
        $g
        $p
        """
      Then the output is "«4095*a«LF»»b"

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

  @clause:size.data @customary @posix-2017 @posix-2024
  Rule: A line and each space may hold more than 65,536 bytes
    Source: POSIX, XBD 3 Text File, paragraph 1
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 4

    A sed may stop at the limits that the text names, and may document others. Real scripts exceed them, so this is a
    custom, at a size that GNU sed, BusyBox and toybox manage.

    Scenario: a line is edited at its far end
      Given the input "«140000*a»b«LF»c"
      When sed runs the script "s/b$/X/"
      Then the output is "«140000*a»X«LF»c"

    Scenario: a line in a file, read by N
      Given the file one "a«LF»«70000*b»«LF»c"
      When sed runs with -n -e 1N -e = -e p one
      Then the output is "2«LF»a«LF»«70000*b»«LF»3«LF»c"

    Scenario: a line that r copies
      Given the file extra "«70000*x»"
      And the input "a"
      When sed -n runs the script "r extra"
      Then the output is "«70000*x»"

    Scenario: a line that w writes
      Given the input "«70000*a»"
      When sed -n runs the script "w copy"
      Then the file copy holds "«70000*a»"

    Scenario: multibyte characters throughout a line
      Given a UTF-8 locale
      And the input "«24000*€»"
      When sed runs the script "s/$/!/"
      Then the output is "«24000*€»!"

    Scenario: a group
      Given the input "a«70000*b»"
      When sed runs the script "s/^a\(.*\)$/\1\1/"
      Then the output is "«140000*b»"

    Scenario: lines gathered by N
      Given the input "«1400*«99*a»«LF»»end"
      When sed runs the script
        """
        :top
        N
        $!b top
        """
      Then the output is "«1400*«99*a»«LF»»end"

    Scenario: lines gathered by H
      Given the input "«1400*«99*a»«LF»»end"
      When sed -n runs the script
        """
        1h
        1!H
        $g
        $p
        """
      Then the output is "«1400*«99*a»«LF»»end"

    Scenario: y, P and D on a long line
      Given the input "«70000*a»«LF»«70000*c»"
      When sed runs the script
        """
        $!N
        y/a/b/
        P
        D
        """
      Then the output is "«70000*b»«LF»«70000*c»"

    Scenario: exchange and append
      Given the input "«70000*a»"
      When sed runs the script
        """
        h
        G
        x
        G
        """
      Then the output is "«70000*a»«LF»«70000*a»«LF»«70000*a»"

    Scenario: a line that grows under g
      Given the input "«2000*a»"
      When sed runs the script "s/a/«40*b»/g"
      Then the output is "«80000*b»"
