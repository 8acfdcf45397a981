Feature: What re_format(7) settles beyond POSIX

  @clause:macos.regex.escaped-ordinary @required @macos
  Rule: A backslash before an ordinary character is as if it were not there
    Source: macOS, re_format DESCRIPTION, paragraph 6

    sed itself reads \n, \r, \t and \x first.

    Scenario: punctuation in a BRE
      Given the input "":-=,#%@]"
      When sed runs the script "s/\"\:\-\=\,\#\%\@\]/X/"
      Then the output is "X"

    Scenario: letters in a BRE
      Given the input "qy"
      When sed runs the script "s/\q\y/X/"
      Then the output is "X"

    Scenario: punctuation in an ERE
      Given the input "":-=,#%@]"
      When sed -E runs the script "s/\"\:\-\=\,\#\%\@\]/X/"
      Then the output is "X"

    Scenario: letters in an ERE
      Given the input "qy"
      When sed -E runs the script "s/\q\y/X/"
      Then the output is "X"

    Scenario: zero is no back-reference
      Given the input "a0"
      When sed runs the script "s/a\0/X/"
      Then the output is "X"

    Scenario: the anchors and codes of other seds
      Given the input "a`'vAzcJd1o1"
      When sed runs the script "s/a\`\'\v\A\z\cJ\d1\o1/X/"
      Then the output is "X"

  @clause:macos.regex.not-enhanced @required @macos
  Rule: Without -H, the enhanced features are off
    Source: macOS, sed -H, paragraph 1
    Source: macOS, re_format DESCRIPTION, paragraph 6
    Source: macOS, re_format DESCRIPTION, paragraph 18
    Source: macOS, re_format ENHANCED FEATURES, paragraph 1

    Scenario: the operators of a BRE
      Given the input "aab c a+b?|c"
      When sed runs the script "s/a\+b\?\|c/X/"
      Then the output is "aab c X"

    Scenario Outline: <what>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                  | input              | script            | result           |
        | the shortcuts         | 1 aa-- dswDSW      | s/\d\s\w\D\S\W/X/ | 1 aa-- X         |
        | the literal sequences | «BEL»«ESC»«FF» aef | s/\a\e\f/X/       | «BEL»«ESC»«FF» X |
        | quoting               | . QaE              | s/\Q.\E/X/        | . X              |

    Scenario: the assertions
      Given the input "a <a>bB"
      When sed runs the script "s/\<a\>\b\B/X/"
      Then the output is "a X"

    Scenario: the shortcuts in an ERE
      Given the input "1 a dsw"
      When sed -E runs the script "s/\d\s\w/X/"
      Then the output is "1 a X"

    Scenario: a back-reference in an ERE
      Given the input "aa a1"
      When sed -E runs the script "s/(a)\1/X/"
      Then the output is "aa X"

    Scenario: a code in braces
      Given the input "A x{41}"
      When sed runs the script "s/\x{41}/X/"
      Then the output is "A X"

    Scenario: a capital Q before a choice
      Given the input "Q"
      When sed -E runs the script "s/\Q|y/X/"
      Then the output is "X"

  @clause:macos.regex.escaped-delimiter @required @macos
  Rule: An escaped delimiter in an RE is plain, though it also spells an escape
    Source: macOS, sed Regular Expressions, paragraph 2
    Source: macOS, sed s, paragraph 1

    A delimiter that is special with no backslash, such as a period, is open: see delimiter.escaped-special.

    Scenario: x before two digits, in an address
      Given the input "A«LF»x41"
      When sed -n runs the script "\x\x41xp"
      Then the output is "x41"

    Scenario: x before two digits, in s
      Given the input "A x41"
      When sed runs the script "sx\x41x-x"
      Then the output is "A -"

    Scenario: t
      Given the input "«TAB»t"
      When sed runs the script "st\tt-t"
      Then the output is "«TAB»-"

    Scenario: d, under -H
      Given the input "1d"
      When sed -H runs the script "sd\dd-d"
      Then the output is "1-"

    Scenario: a vertical line in an enhanced BRE
      Given the input "b a|b"
      When sed -H runs the script "s|a\|b|X|"
      Then the output is "b X"

  @clause:macos.regex.empty-group @required @macos
  Rule: An empty group matches the null string
    Source: macOS, re_format DESCRIPTION, paragraph 6

    Scenario: in an ERE
      Given the input "ab"
      When sed -E runs the script "s/a()b/[\1]/"
      Then the output is "[]"

    Scenario: in a BRE
      Given the input "ab"
      When sed runs the script "s/a\(\)b/[\1]/"
      Then the output is "[]"

    Scenario: repeated
      Given the input "ab"
      When sed -E runs the script "s/a()*b/X/"
      Then the output is "X"

  @clause:macos.regex.plain-brace @required @macos
  Rule: In an ERE, a left brace that no digit follows is an ordinary character
    Source: macOS, re_format DESCRIPTION, paragraph 6

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -E runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what            | input    | script     | result |
        | before a letter | a{x}     | s/a{x}/X/  | X      |
        | before a comma  | aa a{,2} | s/a{,2}/X/ | aa X   |
        | last in the RE  | a{       | s/a{/X/    | X      |
        | first in the RE | {a       | s/{a/X/    | X      |

    Scenario: a count that starts with nine
      Given the input "aaaaaaaaaa"
      When sed -E runs the script "s/a{9}/X/"
      Then the output is "Xa"

  @clause:macos.regex.bounds @required @macos
  Rule: A bound above 255 or in the wrong order is refused
    Source: macOS, re_format DESCRIPTION, paragraph 5
    Source: macOS, sed EXIT STATUS, paragraph 1

    Scenario: 256 in a BRE
      Given the input "a"
      When sed runs the script "s/a\{256\}/X/"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: the wrong order in a BRE
      Given the input "aa"
      When sed runs the script "s/a\{2,1\}/X/"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -E runs the script "<script>"
      Then sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                      | input | script        |
        | at most 256 in an ERE     | a     | s/a{1,256}/X/ |
        | the wrong order in an ERE | aa    | s/a{2,1}/X/   |

    Scenario: at most 256 in a BRE
      Given the input "a"
      When sed runs the script "s/a\{1,256\}/X/"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: at least 256 in an ERE
      Given the input "a"
      When sed -E runs the script "s/a{256,}/X/"
      Then sed fails with a diagnostic
      And the output is empty

  @clause:macos.regex.unclosed-interval @customary @macos
  Rule: A bound that is not closed is refused
    Source: macOS, re_format DESCRIPTION, paragraph 5

    It lies outside the page's grammar, but the page does not call it illegal.

    Scenario: in an ERE
      Given the input "a{1"
      When sed -E runs the script "s/a{1/X/"
      Then sed fails with a diagnostic
      And the output is empty

  @clause:macos.regex.range-ends @required @macos
  Rule: Two ranges may not share an end, and no class may be one
    Source: macOS, re_format DESCRIPTION, paragraph 7
    Source: macOS, re_format DESCRIPTION, paragraph 10
    Source: macOS, re_format DESCRIPTION, paragraph 11
    Source: macOS, sed EXIT STATUS, paragraph 1

    Scenario Outline: <what>
      Given the input "b"
      When sed runs the script "<script>"
      Then sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                       | script             |
        | a shared end               | s/[0-4-9]/X/       |
        | an equivalence class first | s/[[=a=]-c]/X/     |
        | an equivalence class last  | s/[a-[=c=]]/X/     |
        | a character class last     | s/[!-[:digit:]]/X/ |
        | a character class first    | s/[[:digit:]-z]/X/ |

  @clause:macos.regex.bare-class @required @macos
  Rule: A list that looks like a class, a symbol or an equivalence class is a plain list
    Source: macOS, re_format DESCRIPTION, paragraph 7
    Source: macOS, re_format DESCRIPTION, paragraph 9
    Source: macOS, re_format DESCRIPTION, paragraph 10
    Source: macOS, re_format DESCRIPTION, paragraph 11

    Those forms are special only inside a bracket expression.

    Scenario: colons
      Given the input "5:d"
      When sed runs the script "s/[:digit:]/X/g"
      Then the output is "5XX"

    Scenario: periods
      Given the input "a.=b"
      When sed runs the script "s/[.a.]/X/g"
      Then the output is "XX=b"

    Scenario: equals signs
      Given the input "a.=b"
      When sed runs the script "s/[=a=]/X/g"
      Then the output is "X.Xb"

  @clause:macos.regex.anchors-in-groups @required @macos
  Rule: In a BRE, ^ is an anchor at the start of a group and $ at its end
    Source: macOS, re_format DESCRIPTION, paragraph 18

    Scenario Outline: <what>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                                      | input | script       | result |
        | a circumflex                              | a^a   | s/\(^a\)/X/g | X^a    |
        | a dollar sign                             | a$a   | s/\(a$\)/X/g | a$X    |
        | a circumflex that cannot hold             | b^a   | s/b\(^a\)/X/ | b^a    |
        | an asterisk after the circumflex is plain | *a    | s/\(^*a\)/X/ | X      |

    Scenario: a dollar sign that cannot hold
      Given the input "a$b"
      When sed runs the script "s/\(a$\)b/X/"
      Then the output is "a$b"

    Scenario: elsewhere in a group both are plain
      Given the input "a^$b"
      When sed runs the script "s/\(a^$b\)/X/"
      Then the output is "X"

  @clause:macos.regex.long @required @macos
  Rule: An RE may be longer than 256 bytes
    Source: macOS, re_format DESCRIPTION, paragraph 17

    Scenario: 1,500 bytes
      Given the input "«1501*a»"
      When sed runs the script "s/«1500*a»/X/"
      Then the output is "Xa"

    Scenario: in an address
      Given the input "«1499*a»«LF»«1500*a»"
      When sed -n runs the script "/«1500*a»/="
      Then the output is "2"

    Scenario: an ERE of 300 choices
      Given the input "k300"
      When sed -E runs the script "s/^(«1..300*k«N»|»z)$/X/"
      Then the output is "X"

    Scenario: two thousand bytes and more
      Given the input "«2040*b»"
      When sed runs the script "s/«2040*b»/X/"
      Then the output is "X"

  @clause:macos.regex.named-element @open @macos
  Rule: Which names a collating symbol may hold is open
    Source: macOS, re_format DESCRIPTION, paragraph 9

    The page allows a name, but lists none.

    Scenario: hyphen
      Given the input "a-"
      When sed runs the script "s/[[.hyphen.]]/X/"
      Then one outcome is "the character of that name"
      And the output is "aX"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario Outline: <what>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then one outcome is "the character of that name"
      And the output is "<first>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                              | input  | script                         | first |
        | a name from between the alphabets | a[     | s/[[.left-square-bracket.]]/X/ | aX    |
        | a name from after them            | a~     | s/[[.tilde.]]/X/               | aX    |
        | the first name of all             | a«NUL» | s/[[.NUL.]]/X/                 | aX    |
        | two names round a letter          | a-.b   | s/[[.hyphen.]b[.period.]]/X/g  | aXXX  |
