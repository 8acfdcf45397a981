Feature: Where a bracket expression ends
  A sed reads each list twice: to find the delimiter, and to compile the RE. Both readings must know at each character
  whether the list has begun, whether it is inside a class, and whether it has ended.

  @clause:bracket.scan @required @posix-2017 @posix-2024
  Rule: A list ends at the first right bracket that is neither its first member nor part of a class or a symbol
    Source: POSIX, XBD 9.3.5, paragraph 3
    Source: POSIX, XBD 9.3.5, paragraph 4

    Scenario: two left brackets
      Given the input "a[b"
      When sed runs the script "s/[[[]/-/"
      Then the output is "a-b"

    Scenario Outline: <case>
      Given the input "ab[]\^-:.="
      When sed runs the script "s/<list>/X/g"
      Then the output is "<result>"

      Examples:
        | case                                | list          | result     |
        | three left brackets                 | [[[[]         | abX]\^-:.= |
        | a left bracket first                | [[a]          | XbX]\^-:.= |
        | a left bracket first and last       | [[a[]         | XbX]\^-:.= |
        | a right bracket and two left ones   | [][[]         | abXX\^-:.= |
        | all but a left bracket              | [^[]          | XX[XXXXXXX |
        | all but a right bracket             | [^]]          | XXX]XXXXXX |
        | all but the brackets                | [^][]         | XX[]XXXXXX |
        | a circumflex after a right bracket  | []^]          | ab[X\X-:.= |
        | a circumflex after a left bracket   | [[^]          | abX]\X-:.= |
        | a hyphen after a right bracket      | []-]          | ab[X\^X:.= |
        | a hyphen after a left bracket       | [[-]          | abX]\^X:.= |
        | a range from a left bracket         | [[-^]         | abXXXX-:.= |
        | a range to a left bracket           | [<-[]         | abX]\^-:.X |
        | a backslash after a left bracket    | [[\]          | abX]X^-:.= |
        | a backslash before a left bracket   | [\[]          | abX]X^-:.= |
        | a backslash after a right bracket   | []\]          | ab[XX^-:.= |
        | all but a backslash                 | [^\]          | XXXX\XXXXX |
        | a colon last                        | [a:]          | Xb[]\^-X.= |
        | a period last                       | [a.]          | Xb[]\^-:X= |
        | an equals sign last                 | [a=]          | Xb[]\^-:.X |
        | a colon alone                       | [:]           | ab[]\^-X.= |
        | an equals sign alone                | [=]           | ab[]\^-:.X |
        | a colon before a left bracket       | [:[]          | abX]\^-X.= |
        | all but a colon and a period        | [^:.]         | XXXXXXX:.X |
        | a left bracket before a class       | [[[:lower:]]  | XXX]\^-:.= |
        | a backslash before a class          | [\[:lower:]]  | XX[]X^-:.= |
        | two left brackets after a class     | [[:lower:][[] | XXX]\^-:.= |
        | a colon after a class               | [[:lower:]:]  | XX[]\^-X.= |
        | a circumflex after a class          | [[:lower:]^]  | XX[]\X-:.= |
        | a backslash after a class           | [[:lower:]\]  | XX[]X^-:.= |
        | all but a right bracket and a class | [^][:lower:]] | abX]XXXXXX |

    Scenario: two backslashes
      Given the input "ab[]\^-:.="
      When sed runs the script "s/[\\]/X/g"
      Then the output is "ab[]X^-:.="

    Scenario Outline: <case>
      Given the input "ab[]\^-:.="
      When sed runs the script "s/<list>/X/g"
      Then the output is "<result>"

      Examples:
        | case                                       | list                  | result     |
        | a symbol that is a left bracket            | [[.[.]]               | abX]\^-:.= |
        | a symbol that is a backslash               | [[.\.]]               | ab[]X^-:.= |
        | a symbol that is a colon                   | [[.:.]a]              | Xb[]\^-X.= |
        | a symbol after a left bracket              | [[[.a.]]              | XbX]\^-:.= |
        | a symbol, a class and an equivalence class | [[.].][:digit:][=a=]] | Xb[X\^-:.= |

  @clause:bracket.two-marks @required @posix-2017 @posix-2024
  Rule: A list of just two colons, periods or equals signs is a plain list
    Source: POSIX 2017, XBD 9.3.5, paragraph 23
    Source: POSIX 2024, XBD 9.3.5, paragraph 22
    Source: POSIX, XBD 9.3.5, paragraph 5

    Only a list of three or more elements may be taken for a class or a symbol, or be refused.

    Scenario Outline: <name>
      Given the input "a:.="
      When sed runs the script "s/<list>/X/g"
      Then the output is "<result>"

      Examples:
        | name         | list | result |
        | colons       | [::] | aX.=   |
        | periods      | [..] | a:X=   |
        | equals signs | [==] | a:.X   |

  @clause:bracket.after-the-end @required @posix-2017 @posix-2024
  Rule: Before a list begins and after it ends, the rules of the RE hold
    Source: POSIX, XBD 9.3.5, paragraph 3
    Source: POSIX, XBD 9.3.3, paragraph 2

    Scenario Outline: <case>
      Given the input "<input>"
      When sed runs the script "s/<regex>/X/g"
      Then the output is "<result>"

      Examples:
        | case                                                 | regex        | input       | result |
        | a right bracket after a listed left one              | [[]]         | [ ] []      | [ ] X  |
        | a right bracket after a listed right one             | []]]         | ] ]]        | ] X    |
        | a right bracket after a listed circumflex            | [a^]]        | a ] ^]      | a ] X  |
        | a right bracket after two circumflexes               | [^^]]        | ^] a]       | ^] X   |
        | a right bracket after a left one and a circumflex    | [[^]]        | [ ] ^]      | [ ] X  |
        | a right bracket after a class                        | [[:digit:]]] | 1 ] 1]      | 1 ] X  |
        | a right bracket before a list                        | ][a]         | a ]a        | a X    |
        | a right bracket first in the second list             | [a][]b]      | a] ab b]    | X X b] |
        | a right bracket first in both lists                  | []a][^]a]    | ]] ]b       | ]XX    |
        | only the first list is negated                       | [^a][a]      | bb ba       | bb X   |
        | a hyphen between two lists                           | [a]-[c]      | b a-c       | b X    |
        | a hyphen last in one list and first in the next      | [a-][-c]     | b a- -c     | b X X  |
        | a circumflex after a list                            | [a]^b        | ab a^b      | ab X   |
        | a list after an escaped left bracket                 | \[[ab]       | a [a        | a X    |
        | a star after an escaped left bracket and a right one | \[]*         | ] []]       | ] X    |
        | a class name after an escaped left bracket           | \[:digit:]   | 1 [:digit:] | 1 X    |
        | a group after a listed backslash and parenthesis     | [\(]\(a\)\1  | (aa \aa     | X X    |
        | an interval after a listed backslash and brace       | [\{]\{2\}    | { {\        | { X    |
        | a list after a listed backslash                      | [\][a]       | a \a        | a X    |
        | an anchor after a listed dollar                      | [$]$         | $$          | $X     |
        | a star after a listed star                           | a[*]*        | a**         | X      |

    Scenario: a list after an escaped backslash
      Given the input "a \a"
      When sed runs the script "s/\\[ab]/X/g"
      Then the output is "a X"

    Scenario Outline: operators after <case>, in an address
      Given the input "<member><member>z«LF»<member>z"
      When sed -n runs the script "/^<list>\{2\}\(z\)$/="
      Then the output is "1"

      Examples:
        | case                                  | list                 | member |
        | two left brackets                     | [[[]                 | [      |
        | a left bracket last                   | [a[]                 | [      |
        | a right bracket first                 | []a]                 | ]      |
        | both brackets                         | [][]                 | ]      |
        | all but the brackets                  | [^][]                | a      |
        | a backslash last                      | [a\]                 | a      |
        | a circumflex last                     | [a^]                 | ^      |
        | a colon last                          | [a:]                 | :      |
        | two classes                           | [[:digit:][:lower:]] | a      |
        | a left bracket after a class          | [[:digit:][]         | [      |
        | a right bracket in a collating symbol | [[.].](]             | (      |
        | an equivalence class                  | [[=a=])]             | )      |

    @only:posix-2024
    Scenario Outline: operators after <case>, in an ERE
      Given the input "<member><member>z"
      When sed -E runs the script "s/^(<list>+)(y|z)$/\2/"
      Then the output is "z"

      Examples:
        | case                                  | list                 | member |
        | two left brackets                     | [[[]                 | [      |
        | a left bracket last                   | [a[]                 | [      |
        | a right bracket first                 | []a]                 | ]      |
        | both brackets                         | [][]                 | ]      |
        | all but the brackets                  | [^][]                | a      |
        | a backslash last                      | [a\]                 | a      |
        | a circumflex last                     | [a^]                 | ^      |
        | a colon last                          | [a:]                 | :      |
        | two classes                           | [[:digit:][:lower:]] | a      |
        | a left bracket after a class          | [[:digit:][]         | [      |
        | a right bracket in a collating symbol | [[.].](]             | (      |
        | an equivalence class                  | [[=a=])]             | )      |

    Scenario: a list in the RE and a bracket in the replacement
      Given the input "a["
      When sed runs the script
        """
        s/[[]/]/
        s/[]]/[[/
        s/a/b/
        """
      Then the output is "b[["

    Scenario: a backslash is still a member after a right bracket first
      Given the input "a\(]"
      When sed runs the script "s/[]\(]/X/g"
      Then the output is "aXXX"

    Scenario: a backslash is still a member after a negated right bracket
      Given the input "a\(]"
      When sed runs the script "s/[^]\(]/X/g"
      Then the output is "X\(]"

    Scenario: a backslash is still a member after a class
      Given the input "a\{1"
      When sed runs the script "s/[[:digit:]\{]/X/g"
      Then the output is "aXXX"

    Scenario: a backslash is still a member after a collating symbol
      Given the input "a\)]"
      When sed runs the script "s/[[.].]\)]/X/g"
      Then the output is "aXXX"

    Scenario: a plus sign gains no backslash after a right bracket and a class
      Given the input "\+?(]1"
      When sed runs the script "s/[][:digit:]+?(]/X/g"
      Then the output is "\XXXXX"

    Scenario: a newline and a delimiter are escaped after a list of a left bracket
      Given the input "[«LF»[/"
      When sed runs the script
        """
        N
        s/[[]\n[[]\//X/
        """
      Then the output is "X"

    Scenario: a newline and a delimiter are escaped after a list of a backslash
      Given the input "\«LF»\/"
      When sed runs the script
        """
        N
        s/[\]\n[\]\//X/
        """
      Then the output is "X"

    Scenario: a newline and a delimiter are escaped after a list of a class and a left bracket
      Given the input "[«LF»[/"
      When sed runs the script
        """
        N
        s/[[:digit:][]\n[[:digit:][]\//X/
        """
      Then the output is "X"

    Scenario: a plus sign is ordinary after a list of a left bracket
      Given the input "[[a [+(a)"
      When sed runs the script "s/[[]+(a)/X/"
      Then the output is "[[a X"

    Scenario: a star after a list that ends like the start of a group
      Given the input "aab"
      When sed runs the script "s/[a\(]*b/X/"
      Then the output is "X"

    Scenario: a circumflex after a list that ends like the start of a group
      Given the input "(^"
      When sed runs the script "s/[\(]^/X/"
      Then the output is "X"
