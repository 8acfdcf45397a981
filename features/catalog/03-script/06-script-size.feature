Feature: The size of a script
  A script may have any number of commands. A line of it may take 2048 bytes, and most seds allow more.

  @clause:script.any-size @customary @posix-2017 @posix-2024
  Rule: There is no small limit on commands, nesting or queued text
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 5
    Source: POSIX, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 2

    The standard names no minimum for these. It advises against arbitrary limits, but allows one that is documented.

    Scenario: three hundred commands
      Given the file edit.sed "«299*s/$/x/«LF»»s/$/y/"
      And the input "a"
      When sed runs with -f edit.sed
      Then the output is "a«299*x»y"

    Scenario: blocks twelve deep
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "«12*2{«LF»»p«12*«LF»}»"
      Then the output is "b"

    Scenario: thirty queued texts
      Given the input "«30*x»"
      When sed -n runs the script
        """
        :top
        a\
        text
        s/x//
        /x/b top
        """
      Then the output is "«29*text«LF»»text"

  @clause:script.full-line @required @posix-2017 @posix-2024
  Rule: Any part of a command may fill a line of the script
    Source: POSIX, sed OPERANDS, paragraph 3
    Source: POSIX, XBD 3 Text File, paragraph 1
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 6
    Source: POSIX, sed y, paragraph 1
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5

    Lines that are continued by a backslash count as one, so they too stay within 2048 bytes here.

    Scenario Outline: the text of <command>
      Given the input "a"
      When sed -n runs the script
        """
        <function>\
        «2040*x»y
        """
      Then the output is "«2040*x»y"

      Examples:
        | command | function |
        | append  | a        |
        | change  | c        |
        | insert  | i        |

    Scenario: text of six hundred lines
      Given the input "a"
      When sed -n runs the script
        """
        a\
        «599*x\«LF»»y
        """
      Then the output is "«599*x«LF»»y"

    Scenario: text of a thousand escapes
      Given the input "a"
      When sed -n runs the script
        """
        i\
        «1000*\\»y
        """
      Then the output is "«1000*\»y"

    Scenario: a replacement of two thousand ampersands
      Given the input "a"
      When sed runs the script "s/a/«2000*&»/"
      Then the output is "«2000*a»"

    Scenario: a replacement of six hundred groups and letters
      Given the input "a"
      When sed runs the script "s/\(a\)/«600*\1x»/"
      Then the output is "«600*ax»"

    Scenario: a replacement of six hundred lines
      Given the input "a"
      When sed runs the script "s/a/«599*x\«LF»»y/"
      Then the output is "«599*x«LF»»y"

    Scenario: a comment
      Given the input "a"
      When sed runs the script
        """
        #«2040*-»d
        p
        """
      Then the output is "a«LF»a"

    Scenario: blanks before a command
      Given the input "a"
      When sed runs the script "«2040*«SP»»p"
      Then the output is "a«LF»a"

    Scenario: zeros before a line number
      Given the input "a«LF»b"
      When sed runs the script "«40*0»2d"
      Then the output is "a"

    Scenario: y of 92 characters
      Given the input "«SP»a~"
      When sed runs the script "y/«x20-x2E»«x30-x5A»«x5D-x7E»/«x21-x2E»«x30-x5A»«x5D-x7E» /"
      Then the output is "!b«SP»"

    Scenario: y of 220 bytes
      Given the input "a«xFE»«xFF»"
      When sed runs the script "y/«x20-x2E»«x30-x5A»«x5D-x7E»«x80-xFF»/«219*x»y/"
      Then the output is "xxy"

    Scenario: y of 281 characters of two bytes
      Given a UTF-8 locale
      And the file edit.sed "y/ĀāĂăĄąĆćĈĉĊċČčĎďĐđĒēĔĕĖėĘęĚěĜĝĞğĠġĢģĤĥĦħĨĩĪīĬĭĮįİıĲĳĴĵĶķĸĹĺĻļĽľĿŀŁłŃńŅņŇňŉŊŋŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŦŧŨũŪūŬŭŮůŰűŲųŴŵŶŷŸŹźŻżŽžſАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюяαβγδεζηθικλμνξοπρςστυφχψωÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ/«280*x»y/"
      And the input "ĀЖþÿ"
      When sed runs with -f edit.sed
      Then the output is "xxxy"

    Scenario: a path of 250 bytes for r and for w
      Given the file in "text"
      And the input "a"
      When sed runs the script
        """
        r «124*./»in
        w «124*./»to
        """
      Then the output is "a«LF»text"
      And the file to holds "a"

  @clause:size.script @customary @posix-2017 @posix-2024
  Rule: A script may have thousands of parts
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 5
    Source: POSIX, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 2

    A sed may stop at the limits that the text names, and may document others. Real scripts exceed them, so this is a
    custom, at a size that GNU sed, BusyBox and toybox manage.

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

    A sed may stop at the limits that the text names, and may document others. Real scripts exceed them, so this is a
    custom, at a size that GNU sed, BusyBox and toybox manage.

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
