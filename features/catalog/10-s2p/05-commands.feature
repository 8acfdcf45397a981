Feature: Every address and function is translated
  The program is to do what the script does, so each part of the script has to come through. The scripts here are
  short: the clauses on each function have the finer points.

  @clause:s2p.commands.addresses @required @psed
  Rule: The program selects the lines that the script's addresses select
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1

    Scenario Outline: <selection>
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When s2p runs with -n <script>
      And perl runs the program
      Then the output is "<lines>"

      Examples:
        | selection                         | script                                      | lines                  |
        | a range between line numbers      | -e 2,4p                                     | b«LF»c«LF»d            |
        | a range that ends before it       | -e 3,2p                                     | c                      |
        | a range to the last line          | -e '4,$p'                                   | d«LF»e                 |
        | a negated range                   | -e '2,4!p'                                  | a«LF»e                 |
        | two ranges that overlap           | -e 1,/c/s/^/1/ -e 2,/d/s/^/2/ -e 1,4p       | 1a«LF»21b«LF»21c«LF»2d |
        | a negation with no address        | -e '!p' -e 1p                               | a                      |
        | a block with no address           | -e { -e 2p -e }                             | b                      |
        | two blocks that each hold a label | -e 2{ -e :x -e p -e } -e 4{ -e :y -e p -e } | b«LF»d                 |

  @clause:s2p.commands.functions @required @psed
  Rule: The program carries out each function
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1

    Scenario Outline: <function>
      Given the input "a«LF»b«LF»c"
      When s2p runs with <script>
      And perl runs the program
      Then the output is "<lines>"

      Examples:
        | function                  | script                     | lines         |
        | c on one line             | -e '2c\«LF»new'            | a«LF»new«LF»c |
        | c on a range              | -e '1,2c\«LF»new'          | new«LF»c      |
        | d                         | -e 2d                      | a«LF»c        |
        | H after h                 | -n -e 1h -e 2H -e 3g -e 3p | a«LF»b        |
        | n                         | -e 1n -e 's/^/>/'          | a«LF»>b«LF»>c |
        | n with no automatic print | -n -e 1n -e p              | b«LF»c        |
        | P                         | -n -e 1N -e P              | a«LF»c        |
        | D after N                 | -e 1N -e /a/D              | b«LF»c        |
        | q                         | -e 2q                      | a«LF»b        |
        | x                         | -e 1h -e 2x -e 3x          | a«LF»a«LF»b   |
        | the equals sign           | -n -e 2=                   | 2             |
        | s with p                  | -n -e s/b/X/p              | X             |
        | b with no label           | -e 2b -e 's/^/>/'          | >a«LF»b«LF»>c |

    Scenario: l
      Given the input "a«TAB»b"
      When s2p runs with -n -e l
      And perl runs the program
      Then the unfolded output is "a\tb$"

    Scenario: s with w
      Given the input "a«LF»b"
      And the file unused.txt "old"
      When s2p runs with -n -e 's/b/X/w changed.txt' -e 's/c/X/w unused.txt'
      And perl runs the program
      Then the output is empty
      And the file changed.txt holds "X"
      And the file unused.txt is empty

  @clause:s2p.commands.regular-expressions @required @psed
  Rule: The program's BREs match what the script's match
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1

    Scenario Outline: <construct>
      Given the input "<input>"
      When s2p runs with -e '<script>'
      And perl runs the program
      Then the output is "<output>"

      Examples:
        | construct                          | input     | script              | output   |
        | an exact bound                     | aaa       | s/a\{2\}/X/         | Xa       |
        | a bound with no maximum            | a aaa     | s/a\{2,\}/X/        | a X      |
        | a bound of one or more             | baab      | s/a\{1,\}/X/        | bXb      |
        | a tilde, a blank and a control     | ~ «x01»b  | s/~ «x01»/«x02»~ /  | «x02»~ b |
        | a byte above 127                   | a«xE9»b   | s/«xE9»/«xFF»/      | a«xFF»b  |
        | a bound with both numbers          | a aaaa    | s/a\{2,3\}/X/       | a Xa     |
        | a list of characters               | abc       | s/[ac]/X/g          | XbX      |
        | a non-matching list                | abc       | s/[^ac]/X/          | aXc      |
        | a character class                  | a1b       | s/[[:digit:]]/X/    | aXb      |
        | the start of a word                | ab b      | s/[[:<:]]b/X/       | ab X     |
        | a back reference                   | ab cc     | s/\(.\)\1/X/        | ab X     |
        | a number flag                      | a a a     | s/a/<&>/2           | a <a> a  |
        | a number flag and a group          | ab ab     | s/\(a\)b/<\1>/2     | ab <a>   |
        | a subscript after the match        | a a       | s/a/&[0]/2          | a a[0]   |
        | the empty RE after an address      | abc       | /b/s//X/            | aXc      |
        | letters round a repeated group     | xy xabz   | s/x\(ab\)*z/X/      | xy X     |
        | a repeated group                   | xababy    | s/x\(ab\)*y/<\1>/   | <ab>     |
        | a bound on a group                 | ab ababab | s/\(ab\)\{2\}/X/    | ab Xab   |
        | a repeated group and g             | abab-ab   | s/\(ab\)\{1,\}/X/g  | X-X      |
        | a repeated group in an address     | xababy    | /^x\(ab\)*y$/s/x/X/ | Xababy   |
        | a reference to a starred character | aaa-aa    | s/\(a*\)-\1/X/      | aX       |

  @clause:s2p.commands.subexpressions @customary @psed
  Rule: The program's groups hold what POSIX gives them, where Perl's would hold something else
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1
    Source: psed, STANDARDS, paragraph 1

    Scenario Outline: <case>
      Given the input "<input>"
      When s2p runs with -e '<script>'
      And perl runs the program
      Then the output is "<output>"

      Examples:
        | case                                   | input           | script                            | output    |
        | a shorter group gives a longer match   | aaaa            | s/\(a\{1,3\}\)\1*/<\1>/           | <aa>      |
        | a group is longest as a whole          | aabab           | s/\(a*\(ab\)*\)\(.*\)/<\1>/       | <aabab>   |
        | an inner group is unset in a new round | abac            | s/\(a\(b\)*\)*c/<\2>/             | <>        |
        | empty matches beside a group           | abc             | s/\(b*\)/<\1>/g                   | <>a<b>c<> |
        | a group repeats to its maximum         | xabababy        | s/\(ab\)\{1,2\}/X/                | xXaby     |
        | a reference to an unset group          | abab            | s/\(a\(b\)*\)*\2/X/               | abab      |
        | a longer match through a reference     | aaba            | s/a*\(a*\)b\1/X/                  | X         |
        | an address with an unset group         | abab            | /\(a\(b\)*\)*\2/s/^/X/            | abab      |
        | a reference after a repeated group     | abcab-c abcab-a | s/\([a-c]\)\([a-c]\{2\}\)*-\1/X/g | abX X     |
        | a star inside a repeated group         | xabbaby         | s/x\(ab*\)*y/<\1>/                | <ab>      |
        | a reference to a repeated group        | abc-b abc-c     | s/\([a-c]\)*-\1$/X/               | abc-b X   |

  @clause:s2p.commands.characters @customary @psed
  Rule: In a UTF-8 locale the program works on whole characters
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1
    Source: psed, STANDARDS, paragraph 1

    Scenario Outline: <case>
      Given a UTF-8 locale
      And the input "aé€"
      When s2p runs with -e '<script>'
      And perl runs the program
      Then the output is "<output>"

      Examples:
        | case             | script     | output |
        | a period         | s/./X/g    | XXX    |
        | a bracket list   | s/[é€]/X/g | aXX    |
        | a replacement    | s/a/ü/     | üé€    |
        | the strings of y | y/aé/€b/   | €b€    |
