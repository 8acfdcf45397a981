Feature: The pattern space
  Each command finds the pattern space exactly as the command before it left it.

  @clause:cycle.edit-is-complete @required @posix-2017 @posix-2024
  Rule: Every command sees the pattern space just as the one before it left it
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3
    Source: POSIX, sed s, paragraph 2
    Source: POSIX, sed y, paragraph 1
    Source: POSIX, sed l, paragraph 1
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5
    Source: POSIX, sed Regular Expressions, paragraph 4

    In the table each edit turns its line into xy. It is made on eight lines, and another command looks at each.

    A pattern space can print correctly and still be wrong: its length may be stale, it may hide a terminator, or it may
    share its storage with the hold space. Only a later command shows that.

    Scenario: an anchor after a group that matched nothing
      Given the input "a"
      When sed runs the script "s/a\(b*\)/x\1/;/x$/d"
      Then the output is empty

    Scenario Outline: after <case>
      Given the input "«8*<line>«LF»»z"
      When sed runs the script
        """
        <edit>
        1{
        /^xy$/!d
        }
        2s/$/!/
        3s/./[&]/g
        4y/xy/XY/
        5P
        6h
        6H
        6g
        7h
        7G
        8N
        """
      Then the output is "xy«LF»xy!«LF»[x][y]«LF»XY«LF»«7*xy«LF»»z"

      Examples:
        | case                             | line    | edit                    |
        | an empty group at the start      | a       | s/a\(b*\)/\1xy/         |
        | an empty group in the middle     | a       | s/a\(b*\)/x\1y/         |
        | an empty group at the end        | a       | s/a\(b*\)/xy\1/         |
        | a group that took no part        | a       | s/a\(b\)*/xy\1/         |
        | a group of one character         | ayb     | s/a\(y\)b/x\1/          |
        | a copy of the match              | x       | s/x/&y/                 |
        | a copy of an empty match         | xy      | s/b*$/&/                |
        | an escaped delimiter             | a       | sxax\xyx                |
        | a cut at the start               | aaaxy   | s/aa*//                 |
        | a cut in the middle              | xaaay   | s/aa*//                 |
        | a cut at the end                 | xyaaa   | s/aa*//                 |
        | several cuts                     | axaya   | s/a//g                  |
        | empty matches everywhere         | xy      | s/b*//g                 |
        | a numbered match                 | xx      | s/x/y/2                 |
        | a numbered match that is missing | xy      | s/x/long/2              |
        | a search that fails              | xy      | s/a/long/               |
        | filling an empty line            | «EMPTY» | s/^/xy/                 |
        | emptying and filling             | long    | s/.*//«LF»s/$/xy/       |
        | a newline put in and taken out   | xay     | s/a/\«LF»/«LF»s/x.y/xy/ |
        | a mapping                        | ab      | y/ab/xy/                |
        | getting a shorter text           | xy      | h«LF»s/$/long/«LF»g     |
        | getting a longer text            | xy      | h«LF»s/.*//«LF»g        |
        | an exchange for a shorter text   | xy      | h«LF»s/$/long/«LF»x     |
        | an exchange for a longer text    | xy      | h«LF»s/.*//«LF»x        |
        | appending and cutting            | x       | h«LF»G«LF»s/x.x/xy/     |

    Scenario Outline: the ends of the text after <case>
      Given the input "<input>"
      When sed -n runs the script
        """
        <script>
        s/^\(.*\)$/[\1]/p
        """
      Then the output is "<result>"

      Examples:
        | case                          | input          | script             | result        |
        | reading a shorter line        | long«LF»a      | n                  | [a]           |
        | appending an empty line       | a«LF»          | N                  | [a«LF»]       |
        | appending to an emptied space | long«LF»a      | s/.*//«LF»N        | [«LF»a]       |
        | deleting a longer first line  | long«LF»a      | 1N«LF»/long/D      | [a]           |
        | deleting and appending        | long«LF»a«LF»b | N«LF»/long/D       | [a«LF»b]      |
        | printing the first line       | a«LF»b         | N«LF»P             | a«LF»[a«LF»b] |
        | printing                      | a              | p                  | a«LF»[a]      |
        | the print flag                | a              | s/a/b/p            | b«LF»[b]      |
        | inserting                     | a              | i\«LF»text         | text«LF»[a]   |
        | the line number               | a              | =                  | 1«LF»[a]      |
        | appending an empty hold space | «LF»a          | 1h«LF»1d«LF»G      | [a«LF»]       |
        | gathering an empty line       | a«LF»          | 1h«LF»1d«LF»H«LF»x | [a«LF»]       |
        | a cycle that c ended          | long«LF»a      | 1c\«LF»text        | text«LF»[a]   |
        | a test for the last line      | a«LF»long      | $d                 | [a]           |

    Scenario: the ends of the text after writing
      Given the input "a"
      When sed runs with -e 'w one' -e 's/a/b/w two' -e 's/^\(.*\)$/[\1]/'
      Then the output is "[b]"
      And the file one holds "a"
      And the file two holds "b"

    Scenario: the ends of the text after listing
      Given the input "a«TAB»"
      When sed runs the script
        """
        l
        s/^\(.*\)$/[\1]/
        """
      Then the unfolded output is "a\t$«LF»[a«TAB»]"

    Scenario: the ends of the text after a file is copied
      Given the file extra "long"
      And the input "a«LF»b"
      When sed runs the script
        """
        r extra
        N
        s/^\(.*\)$/[\1]/
        """
      Then the output is "long«LF»[a«LF»b]"

    Scenario: w after a group that matched nothing
      Given the input "along"
      When sed -n runs the script
        """
        s/a\(b*\)long/x\1y\1/
        w copy
        """
      Then the file copy holds "xy"

    Scenario: l after a group that matched nothing
      Given the input "along"
      When sed -n runs the script
        """
        s/a\(b*\)long/x\1y\1/
        l
        """
      Then the unfolded output is "xy$"

    Scenario: an address is tried afresh after each edit
      Given the input "a"
      When sed -n runs the script
        """
        /a/=
        y/a/b/
        /a/p
        s/b/a/
        /a/p
        """
      Then the output is "1«LF»a"

    Scenario: a search after a global one starts at the beginning
      Given the input "aba"
      When sed runs the script
        """
        s/a/-a/g
        //s//X/
        """
      Then the output is "-Xb-a"

    Scenario: P and D see a newline that y put in
      Given the input "a-b"
      When sed -n runs the script
        """
        y/-/\n/
        P
        D
        """
      Then the output is "a«LF»b"

    Scenario: P and D miss a newline that y took out
      Given the input "a«LF»b"
      When sed -n runs the script
        """
        N
        y/\n/-/
        P
        D
        """
      Then the output is "a-b"

    Scenario: P and D miss a newline that s took out
      Given the input "a«LF»b"
      When sed -n runs the script
        """
        N
        s/\n/-/
        P
        D
        """
      Then the output is "a-b"

    Scenario: P follows a newline that s moved
      Given the input "a«LF»b"
      When sed -n runs the script
        """
        N
        s/a/long/
        P
        """
      Then the output is "long"

    Scenario: P sees a newline that x brought in
      Given the input "a«LF»b«LF»c"
      When sed -n runs the script
        """
        N
        h
        n
        x
        P
        """
      Then the output is "a"

    Scenario Outline: a multibyte character that came in by <way>
      Given a UTF-8 locale
      And the input "é«LF»a«LF»é"
      When sed -n runs the script
        """
        1h
        2!d
        <script>
        s/./x/gp
        """
      Then the output is "<result>"

      Examples:
        | way            | script | result |
        | substitute     | s/a/€/ | x      |
        | transliterate  | y/a/€/ | x      |
        | get            | g      | x      |
        | get and append | G      | xxx    |
        | exchange       | x      | x      |
        | next           | n      | x      |
        | append next    | N      | xxx    |

    Scenario: the end after y has shortened the text
      Given a UTF-8 locale
      And the input "€€"
      When sed runs the script
        """
        y/€/a/
        s/$/!/
        """
      Then the output is "aa!"

    Scenario: the end after y has lengthened the text
      Given a UTF-8 locale
      And the input "aa"
      When sed runs the script
        """
        y/a/€/
        h
        G
        s/$/!/
        """
      Then the output is "€€«LF»€€!"

    Scenario: the ends of the text after escapes in a replacement
      Given the input "a"
      When sed runs the script
        """
        s/a/\&\\/
        s/^\(.*\)$/[\1]/
        """
      Then the output is "[&\]"

    Scenario: the ends of the text after escapes in y
      Given the input "ab"
      When sed runs the script
        """
        y/ab/\\\//
        s/^\(.*\)$/[\1]/
        """
      Then the output is "[\/]"

    Scenario: the ends of the text after a line is emptied
      Given the input "long"
      When sed runs the script
        """
        s/.*//
        /^$/!d
        h
        G
        s/^\n$/X/
        """
      Then the output is "X"

    Scenario: an address after a replacement that is one empty group
      Given the input "a«LF»c"
      When sed runs the script
        """
        s/a\(b*\)/\1/
        /^$/d
        """
      Then the output is "c"

    Scenario: an empty group under g, then the hold space
      Given the input "aa"
      When sed runs the script
        """
        s/a\(b*\)/\1x/g
        h
        H
        g
        s/x$/!/
        """
      Then the output is "xx«LF»x!"
