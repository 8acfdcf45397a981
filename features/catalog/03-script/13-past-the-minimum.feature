Feature: Sizes that the text does not promise
  A sed may stop at the limits that the text names, and may document others. Scripts in use pass all of them, so each is
  a custom at a size that GNU sed, BusyBox and toybox manage.

  @clause:size.script @customary @posix-2017 @posix-2024
  Rule: A script may have thousands of parts
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 5
    Source: POSIX, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 2

    Scenario Outline: <parts>
      Given the file edit.sed "<script>"
      And the input "a"
      When sed runs with -f edit.sed
      Then the output is "<result>"

      Examples:
        | parts                              | script                                             | result             |
        | ten thousand commands              | «10000*h«LF»»s/a/b/                                | b                  |
        | a thousand commands on one line    | «1020*h;»s/a/b/                                    | b                  |
        | seventy thousand bytes of comments | «7000*# comment«LF»»s/a/b/                         | b                  |
        | 1,100 different substitutions      | s/a/-/«LF»«1..1100*s/^-«N»$/x/«LF»»s/-/b/          | b                  |
        | 1,100 different addresses          | s/a/1100/«LF»«1..1099*/^«N»$/d«LF»»/^1100$/s/.*/b/ | b                  |
        | 1,100 lists                        | «1100*/[xy]/d«LF»»s/[a]/b/                         | b                  |
        | 1,100 mappings                     | «1100*y/x/y/«LF»»y/a/b/                            | b                  |
        | 1,100 labels                       | b l1100«LF»«1..1100*d«LF»:l«N»«LF»»s/a/b/          | b                  |
        | 1,100 branches                     | «1100*2b on«LF»»b on«LF»d«LF»:on«LF»s/a/b/         | b                  |
        | 1,100 blocks in a row              | «1100*2{«LF»d«LF»}«LF»»s/a/b/                      | b                  |
        | a block of 1,100 commands to skip  | 2{«LF»«1100*d«LF»»}«LF»s/a/b/                      | b                  |
        | blocks 300 deep                    | «300*1{«LF»»s/a/b/«300*«LF»}»                      | b                  |
        | 1,100 texts in the queue           | «1..1100*a\«LF»«N»«LF»»s/a/b/                      | b«1..1100*«LF»«N»» |

    Scenario: 300 ranges open at once
      Given the file edit.sed "«300*/a/,/b/s/$/x/«LF»»h"
      And the input "a«LF»-«LF»b«LF»c"
      When sed runs with -f edit.sed
      Then the output is "a«300*x»«LF»-«300*x»«LF»b«300*x»«LF»c"

    Scenario: 1,100 files in the queue
      Given the file edit.sed "«1100*r x«LF»»h"
      And the file x "x"
      And the input "a"
      When sed runs with -f edit.sed
      Then the output is "a«1100*«LF»x»"

    Scenario: 1,100 pieces
      Given the input "a"
      When sed runs with «1..1100*-e h» -e s/a/b/
      Then the output is "b"

    Scenario: an operand of twenty thousand bytes
      Given the input "a"
      When sed runs the script "«2000*# comment«LF»»s/a/b/"
      Then the output is "b"

    Scenario: multibyte characters throughout a long script file
      Given a UTF-8 locale
      And the file edit.sed "«1300*i\«LF»€€€€€€€€€€€€€€€€€«LF»»d"
      And the input "a"
      When sed runs with -f edit.sed
      Then the output is "«1299*«17*€»«LF»»«17*€»"

    Scenario: 1,100 texts queued by one loop
      Given the input "«1100*x»"
      When sed -n runs the script
        """
        :top
        a\
        text
        s/x//
        t top
        """
      Then the output is "«1100*text«LF»»text"

    Scenario: seventy thousand commands
      Given the file edit.sed "b on«LF»«70000*d«LF»»:on«LF»s/a/b/"
      And the input "a"
      When sed runs with -f edit.sed
      Then the output is "b"

  @clause:size.argument @customary @posix-2017 @posix-2024
  Rule: One command may be longer than a line of text
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 6
    Source: POSIX, sed Editing Commands, paragraph 9
    Source: POSIX, sed Editing Commands, paragraph 4

    Scenario: appended text of 4,400 bytes, on many lines
      Given the input "a"
      When sed runs the script
        """
        a\
        «110*«39*x»\«LF»»end
        """
      Then the output is "a«LF»«110*«39*x»«LF»»end"

    Scenario Outline: <part>
      Given the file edit.sed "<script>"
      And the input "a"
      When sed runs with -n -f edit.sed
      Then the output is "<result>"

      Examples:
        | part                           | script                                                      | result             |
        | appended text of 70,000 bytes  | a\«LF»«70000*x»                                             | «70000*x»          |
        | changed text of 70,000 bytes   | c\«LF»«70000*x»                                             | «70000*x»          |
        | inserted text of 2,000 lines   | i\«LF»«2000*«34*x»\«LF»»y                                   | «2000*«34*x»«LF»»y |
        | a replacement of 8,000 bytes   | s/a/«8000*x»/p                                              | «8000*x»           |
        | a comment of 70,000 bytes      | #«70000*-»«LF»p                                             | a                  |
        | labels that differ in byte 300 | b «299*x»2«LF»:«299*x»1«LF»=«LF»:«299*x»2«LF»p«LF»:«299*x»3 | a                  |

    Scenario: file names of 200 bytes
      Given the file «199*x»r "text"
      And the input "a"
      When sed runs the script
        """
        r «199*x»r
        w «199*x»w
        """
      Then the output is "a«LF»text"
      And the file «199*x»w holds "a"

    Scenario: a replacement of 70,000 bytes
      Given the file edit.sed "s/a/«70000*x»/"
      And the input "a"
      When sed runs with -f edit.sed
      Then the output is "«70000*x»"

    Scenario: a piece of twenty thousand bytes, among others
      Given the input "a"
      When sed runs with -e 'i\' -e «20000*x» -e s/a/b/
      Then the output is "«20000*x»«LF»b"

    Scenario: a path of a thousand bytes
      Given the file in "text"
      And the file one "a"
      When sed runs with -e 'r «500*./»in' -e 'w «500*./»to' «500*./»one
      Then the output is "a«LF»text"
      And the file to holds "a"

  @clause:size.regex @customary @posix-2017 @posix-2024
  Rule: A RE may be longer than 256 bytes, and a count above 255
    Source: POSIX, XBD 9.2, paragraph 6
    Source: POSIX, XBD 9.3.6, paragraph 6
    Source: POSIX, XBD limits.h RE_DUP_MAX, paragraph 1

    Scenario: two thousand characters
      Given the input "«1999*a»b«LF»«1999*a»c"
      When sed runs the script "s/^«1999*a»b/X/"
      Then the output is "X«LF»«1999*a»c"

    Scenario: two thousand characters in an address
      Given the input "«1999*a»c«LF»«1999*a»b"
      When sed -n runs the script "/^«1999*a»b/="
      Then the output is "2"

    Scenario: a list of a thousand members
      Given the input "-z"
      When sed runs the script "s/[«999*a»z]/X/"
      Then the output is "-X"

    Scenario: 130 groups
      Given the input "«129*a»b"
      When sed runs the script "s/«129*\(a\)»\(b\)/[\9]/"
      Then the output is "[a]"

    Scenario: a count of 1,100
      Given the input "«1101*a»"
      When sed runs the script "s/^a\{1100\}/X/"
      Then the output is "Xa"

    Scenario: at most 300
      Given the input "«301*a»"
      When sed runs the script "s/^a\{1,300\}/X/"
      Then the output is "Xa"

    Scenario Outline: a count of <count> does not wrap round
      Given the input "aa"
      When sed runs the script "s/a\{<count>\}/X/"
      Then one outcome is "matches nothing"
      And the output is "aa"
      But another outcome is "refused"
      And sed fails with a diagnostic

      Examples:
        | count      |
        | 65537      |
        | 4294967297 |

    Scenario: five thousand characters
      Given the input "«4999*a»b"
      When sed runs the script "s/^«4999*a»b/X/"
      Then the output is "X"

  @clause:size.data @customary @posix-2017 @posix-2024
  Rule: A line and each space may hold more than 65,536 bytes
    Source: POSIX, XBD 3 Text File, paragraph 1
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 4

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

  @clause:size.loop @customary @posix-2017 @posix-2024
  Rule: A loop may turn a hundred thousand times without reading
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 5

    The text sets no limit, but a slow sed could run out of the time that the suite gives it.

    Scenario: in one cycle
      Given the input "«310*x»z"
      When sed runs the script
        """
        :outer
        s/^/«330*y»/
        :inner
        s/^y//
        t inner
        s/^x//
        t outer
        """
      Then the output is "z"

  @clause:size.write-files @customary @posix-2017 @posix-2024
  Rule: A script may have more than ten w files
    Source: POSIX, sed Editing Commands, paragraph 4

    Scenario: 130 of them
      Given the input "a"
      When sed runs with -n «1..130*-e 'w f«N»'»
      Then the file f1 holds "a"
      And the file f11 holds "a"
      And the file f65 holds "a"
      And the file f130 holds "a"
      And other files may appear
