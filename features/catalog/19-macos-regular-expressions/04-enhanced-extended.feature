Feature: -H with -E: minimal repetition, groups, options and comments

  @clause:macos.enhanced.minimal @required @macos
  Rule: A question mark after a repetition makes it match as few times as it can
    Source: macOS, re_format Minimal Repetitions, paragraph 1
    Source: macOS, re_format Minimal Repetitions, paragraph 2

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -HE runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                                                 | input   | script             | result |
        | an asterisk takes nothing                            | bb      | s/b*?/X/           | Xbb    |
        | a plus sign takes one                                | aaa     | s/a+?/X/           | Xaa    |
        | a question mark takes none                           | ab      | s/ab??/X/          | Xb     |
        | a bound takes its least                              | aaaaa   | s/a{2,4}?/X/       | Xaaa   |
        | it takes more where the match needs it               | aaa     | s/^a+?$/X/         | X      |
        | an anchor makes it take more inside a repeated group | 1234567 | s/(.{3,4}?)*$/X/   | X      |
        | a later repetition is still greedy                   | aaa     | s/(a+?)(a*)/\1-\2/ | a-aa   |

    Scenario: it stops at the first place that will do
      Given the input "<a><b>"
      When sed -HE runs the script "s/<.*?>/X/"
      Then the output is "X<b>"

    Scenario: each match under g
      Given the input "<a>-<b>"
      When sed -HE runs the script "s/<.+?>/X/g"
      Then the output is "X-X"

    Scenario: a bound with no limit
      Given the input "aaaa"
      When sed -HE runs the script "s/a{2,}?/X/"
      Then the output is "Xaa"

    Scenario: an exact bound does not become optional
      Given the input "b baa"
      When sed -HE runs the script "s/ba{2}?/X/"
      Then the output is "b X"

  @clause:macos.enhanced.minimal-first @open @macos
  Rule: Whether a minimal repetition comes before the rule of the longest match is open
    Source: macOS, re_format Minimal Repetitions, paragraph 4

    The page says that it does at present, and that implementations may differ.

    Scenario: inside a greedy repetition
      Given the input "1234567"
      When sed -HE runs the script "s/(.{3,4}?)*/X/"
      Then one outcome is "it does, as on macOS"
      And the output is "X7"
      But another outcome is "the whole match is the longest"
      And the output is "X"

  @clause:macos.enhanced.non-capturing @required @macos
  Rule: A group that opens with ?: groups, but has no number
    Source: macOS, re_format Non-capturing Subexpressions, paragraph 1

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -HE runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                            | input   | script              | result |
        | the next group is the first     | ab      | s/(?:a)(b)/[\1]/    | [b]    |
        | it can be repeated              | ababc   | s/(?:ab)+(c)/[\1]/  | [c]    |
        | a group inside it counts        | abc     | s/(?:a(b))(c)/\2\1/ | cb     |
        | a back-reference passes over it | aba abb | s/(?:a)(b)\1/X/     | aba X  |

    Scenario: it bounds a choice
      Given the input "ab acd"
      When sed -HE runs the script "s/a(?:b|c)d/X/"
      Then the output is "ab X"

    Scenario: an empty one matches the null string
      Given the input "a"
      When sed -HE runs the script "s/(?:)/X/"
      Then the output is "Xa"

  @clause:macos.enhanced.inline-case @required @macos
  Rule: (?i) ignores case from there on, and (?-i) heeds it again
    Source: macOS, re_format Inline Options, paragraph 1
    Source: macOS, re_format Inline Options, paragraph 3

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -HE runs the script "<script>"
      Then the output is "AB X"

      Examples:
        | what                   | input | script           |
        | on                     | AB aB | s/a(?i)b/X/      |
        | on and off             | AB Ab | s/(?i)a(?-i)b/X/ |
        | off against the flag I | AB Ab | s/a(?-i)b/X/I    |

    Scenario: it reaches a later choice
      Given the input "C"
      When sed -HE runs the script "s/a(?i)b|c/X/"
      Then the output is "X"

  @clause:macos.enhanced.inline-newline @required @macos
  Rule: Under (?n), a period does not match a newline
    Source: macOS, re_format Inline Options, paragraph 4

    Scenario: on
      Given the input "a«LF»ab"
      When sed -HE runs the script "N;s/(?n)a./X/"
      Then the output is "a«LF»X"

    Scenario: on and off
      Given the input "a«LF»ab"
      When sed -HE runs the script "N;s/(?n)a(?-n)./X/"
      Then the output is "Xab"

  @clause:macos.enhanced.inline-ungreedy @required @macos
  Rule: (?U) makes repetitions minimal, and a question mark then makes one greedy
    Source: macOS, re_format Inline Options, paragraph 5
    Source: macOS, re_format Minimal Repetitions, paragraph 3

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -HE runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                           | input | script             | result |
        | on                             | aaa   | s/(?U)a+/X/        | Xaa    |
        | a question mark turns it round | aaa   | s/(?U)a+?/X/       | X      |
        | two options at once            | AAA   | s/(?iU)a+/X/       | XAA    |
        | one on and one off             | aBB   | s/(?U)a(?i-U)b+/X/ | X      |

    Scenario: an asterisk
      Given the input "baa"
      When sed -HE runs the script "s/(?U)ba*/X/"
      Then the output is "Xaa"

    Scenario: a lone question mark
      Given the input "ba"
      When sed -HE runs the script "s/(?U)ba?/X/"
      Then the output is "Xa"

    Scenario: a bound
      Given the input "aaa"
      When sed -HE runs the script "s/(?U)a{1,3}/X/"
      Then the output is "Xaa"

  @clause:macos.enhanced.inline-scope @required @macos
  Rule: An inline option ends with the group that holds it
    Source: macOS, re_format Inline Options, paragraph 6
    Source: macOS, re_format Inline Options, paragraph 7

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -HE runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                          | input       | script            | result    |
        | a numbered group              | ABc aBC aBc | s/(a(?i)b)c/X/    | ABc aBC X |
        | a group of its own            | ABc aBC aBc | s/a(?i:b)c/X/     | ABc aBC X |
        | which has no number           | Ab          | s/(?i:a)(b)/[\1]/ | [b]       |
        | it does not reach the next RE | ABb         | s/(?i)a/X/;s/b/Y/ | XBY       |

    Scenario: greed comes back
      Given the input "aabb"
      When sed -HE runs the script "s/(?U:a+)b+/X/"
      Then the output is "X"

    Scenario: a period matches a newline again
      Given the input "ab«LF»c"
      When sed -HE runs the script "N;s/(?n:a.)./X/"
      Then the output is "Xc"

    Scenario: an option that was turned off comes back
      Given the input "AB aB"
      When sed -HE runs the script "s/(?-i:a)b/X/I"
      Then the output is "AB X"

    Scenario: an option that is last in its group governs nothing
      Given the input "aB ab"
      When sed -HE runs the script "s/(a(?i))b/X/"
      Then the output is "aB X"

  @clause:macos.enhanced.comment @required @macos
  Rule: (?#...) is a comment, up to the first right parenthesis
    Source: macOS, re_format Inline Comments, paragraph 1

    Scenario: between two letters
      Given the input "ab"
      When sed -HE runs the script "s/a(?#a remark)b/X/"
      Then the output is "X"

    Scenario: it has no number
      Given the input "a"
      When sed -HE runs the script "s/(?#x)(a)/[\1]/"
      Then the output is "[a]"

    Scenario: operators in it mean nothing
      Given the input "ab"
      When sed -HE runs the script "s/a(?#(*|+)b/X/"
      Then the output is "X"

    Scenario: last in a group
      Given the input "ab"
      When sed -HE runs the script "s/(a(?#x))b/[\1]/"
      Then the output is "[a]"

  @clause:macos.enhanced.extended-only @required @macos
  Rule: An enhanced BRE has no minimal repetition and no special groups
    Source: macOS, re_format Minimal Repetitions, paragraph 1
    Source: macOS, re_format Non-capturing Subexpressions, paragraph 1
    Source: macOS, re_format Inline Options, paragraph 1
    Source: macOS, re_format Inline Comments, paragraph 1

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -H runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                              | input    | script       | result |
        | a question mark after an asterisk | baa baa? | s/ba*?/X/    | baa X  |
        | a group that opens with ?:        | a ?:a    | s/\(?:a\)/X/ | a X    |
        | a group that opens with ?i        | A ?ia    | s/\(?i\)a/X/ | A X    |

    Scenario: a comment
      Given the input "a ?#xa"
      When sed -H runs the script "s/\(?#x\)a/X/"
      Then the output is "a X"
