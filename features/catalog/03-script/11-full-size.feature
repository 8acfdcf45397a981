Feature: As large as the text allows
  A line of a script may take 2048 bytes, a RE 256 and each space 8192. Within those limits no part of a sed may have a
  smaller one.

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

  @clause:regex.full-size @required @posix-2017 @posix-2024
  Rule: A RE of up to 256 bytes works whatever it is made of, and however long its match
    Source: POSIX, XBD 9.2, paragraph 6
    Source: POSIX, XBD 9.3.6, paragraph 6
    Source: POSIX, XBD limits.h RE_DUP_MAX, paragraph 1

    RE_DUP_MAX bounds each count, at 255 or more. It does not bound their product.

    Scenario Outline: <case>
      Given the input "<input>"
      When sed runs the script "s/<regex>/X/"
      Then the output is "<result>"

      Examples:
        | case                                | regex                     | input             | result |
        | 256 periods                         | «256*.»                   | «257*a»           | Xa     |
        | 256 plus signs                      | «256*+»                   | «257*+»           | X+     |
        | 64 starred letters                  | «64*a*b-»                 | «64*aab-»         | X      |
        | 42 intervals                        | «42*a\{2\}»               | «85*a»            | Xa     |
        | a list of 84 ranges                 | [«83*a-c»x-z]             | -y                | -X     |
        | a list of 28 classes                | [«27*[:digit:]»[:upper:]] | aB                | aX     |
        | 100 back-references                 | \(a\)«100*\1»             | «102*a»           | Xa     |
        | a list 255 times                    | [ab]\{255\}               | «128*ab»          | Xb     |
        | a group 255 times                   | \(ab\)\{255\}             | «256*ab»          | Xab    |
        | counts that multiply to 1,200       | ^\(a\{40\}\)\{30\}        | «1201*a»          | Xa     |
        | a copy of a thousand bytes          | ^\([ab]*\)-\1             | «999*a»b-«999*a»b | X      |
        | a group repeated two thousand times | ^\([ab]\)*c               | «2000*a»c         | X      |

    @only:posix-2024
    Scenario: a choice of 100
      Given the input "-z"
      When sed -E runs the script "s/«99*a|»z/X/"
      Then the output is "-X"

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

  @clause:list.full-space @required @posix-2017 @posix-2024
  Rule: l folds a full pattern space, and loses nothing of it
    Source: POSIX, sed l, paragraph 2
    Source: POSIX, sed l, paragraph 1
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 4

    Long lines shall be folded. The text does not say which are long, but no script may count on a longer one than this:
    8192 bytes, each shown as four characters.

    Scenario: it is folded
      Given the input "«1024*«x01»»"
      When sed -n runs the script
        """
        s/.*/&&&&&&&&/
        l
        """
      Then the output is folded

    Scenario: all of it is shown
      Given the input "«1024*«x01»»"
      When sed -n runs the script
        """
        s/.*/&&&&&&&&/
        l
        """
      Then the unfolded output is "«8192*\001»$"
