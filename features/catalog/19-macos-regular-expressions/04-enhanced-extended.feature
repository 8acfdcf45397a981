Feature: -H with -E: minimal repetition, groups, options and comments

  @clause:macos.enhanced.minimal @required @macos
  Rule: A question mark after a repetition makes it match as few times as it can
    Source: macOS, re_format Minimal Repetitions, paragraph 1
    Source: macOS, re_format Minimal Repetitions, paragraph 2

    Scenario: an asterisk takes nothing
      Given the input "bb"
      When sed -HE runs the script "s/b*?/X/"
      Then the output is "Xbb"

    Scenario: it stops at the first place that will do
      Given the input "<a><b>"
      When sed -HE runs the script "s/<.*?>/X/"
      Then the output is "X<b>"

    Scenario: a plus sign takes one
      Given the input "aaa"
      When sed -HE runs the script "s/a+?/X/"
      Then the output is "Xaa"

    Scenario: a question mark takes none
      Given the input "ab"
      When sed -HE runs the script "s/ab??/X/"
      Then the output is "Xb"

    Scenario: a bound takes its least
      Given the input "aaaaa"
      When sed -HE runs the script "s/a{2,4}?/X/"
      Then the output is "Xaaa"

    Scenario: it takes more where the match needs it
      Given the input "aaa"
      When sed -HE runs the script "s/^a+?$/X/"
      Then the output is "X"

    Scenario: a later repetition is still greedy
      Given the input "aaa"
      When sed -HE runs the script "s/(a+?)(a*)/\1-\2/"
      Then the output is "a-aa"

    Scenario: each match under g
      Given the input "<a>-<b>"
      When sed -HE runs the script "s/<.+?>/X/g"
      Then the output is "X-X"

  @clause:macos.enhanced.minimal-first @required @macos
  Rule: A minimal repetition comes before the rule of the longest match
    Source: macOS, re_format Minimal Repetitions, paragraph 4

    The page describes this as the present behaviour, which another implementation need not share.

    Scenario: the match is shorter than it could be
      Given the input "bbbbb"
      When sed -HE runs the script "s/(bbb??)*/X/"
      Then the output is "Xb"

    Scenario: an anchor forces the whole
      Given the input "bbbbb"
      When sed -HE runs the script "s/(bbb??)*$/X/"
      Then the output is "X"

  @clause:macos.enhanced.non-capturing @required @macos
  Rule: A group that opens with ?: groups, but has no number
    Source: macOS, re_format Non-capturing Subexpressions, paragraph 1

    Scenario: the next group is the first
      Given the input "ab"
      When sed -HE runs the script "s/(?:a)(b)/[\1]/"
      Then the output is "[b]"

    Scenario: it can be repeated
      Given the input "ababc"
      When sed -HE runs the script "s/(?:ab)+(c)/[\1]/"
      Then the output is "[c]"

    Scenario: it bounds a choice
      Given the input "ab acd"
      When sed -HE runs the script "s/a(?:b|c)d/X/"
      Then the output is "ab X"

    Scenario: a group inside it counts
      Given the input "abc"
      When sed -HE runs the script "s/(?:a(b))(c)/\2\1/"
      Then the output is "cb"

    Scenario: a back-reference passes over it
      Given the input "aba abb"
      When sed -HE runs the script "s/(?:a)(b)\1/X/"
      Then the output is "aba X"

  @clause:macos.enhanced.inline-case @required @macos
  Rule: (?i) ignores case from there on, and (?-i) heeds it again
    Source: macOS, re_format Inline Options, paragraph 1
    Source: macOS, re_format Inline Options, paragraph 3

    Scenario: on
      Given the input "AB aB"
      When sed -HE runs the script "s/a(?i)b/X/"
      Then the output is "AB X"

    Scenario: on and off
      Given the input "AB Ab"
      When sed -HE runs the script "s/(?i)a(?-i)b/X/"
      Then the output is "AB X"

    Scenario: off against the flag I
      Given the input "AB Ab"
      When sed -HE runs the script "s/a(?-i)b/X/I"
      Then the output is "AB X"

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

    Scenario: on
      Given the input "aaa"
      When sed -HE runs the script "s/(?U)a+/X/"
      Then the output is "Xaa"

    Scenario: a question mark turns it round
      Given the input "aaa"
      When sed -HE runs the script "s/(?U)a+?/X/"
      Then the output is "X"

    Scenario: two options at once
      Given the input "AAA"
      When sed -HE runs the script "s/(?iU)a+/X/"
      Then the output is "XAA"

    Scenario: one on and one off
      Given the input "aBB"
      When sed -HE runs the script "s/(?U)a(?i-U)b+/X/"
      Then the output is "X"

  @clause:macos.enhanced.inline-scope @required @macos
  Rule: An inline option ends with the group that holds it
    Source: macOS, re_format Inline Options, paragraph 6
    Source: macOS, re_format Inline Options, paragraph 7

    Scenario: a numbered group
      Given the input "ABc aBC aBc"
      When sed -HE runs the script "s/(a(?i)b)c/X/"
      Then the output is "ABc aBC X"

    Scenario: a group of its own
      Given the input "ABc aBC aBc"
      When sed -HE runs the script "s/a(?i:b)c/X/"
      Then the output is "ABc aBC X"

    Scenario: which has no number
      Given the input "Ab"
      When sed -HE runs the script "s/(?i:a)(b)/[\1]/"
      Then the output is "[b]"

    Scenario: it does not reach the next RE
      Given the input "ABb"
      When sed -HE runs the script "s/(?i)a/X/;s/b/Y/"
      Then the output is "XBY"

  @clause:macos.enhanced.comment @required @macos
  Rule: (?#...) is a comment, up to the first right parenthesis
    Source: macOS, re_format Inline Comments, paragraph 1

    Scenario: between two letters
      Given the input "ab"
      When sed -HE runs the script "s/a(?#a remark)b/X/"
      Then the output is "X"

    Scenario: operators in it mean nothing
      Given the input "ab"
      When sed -HE runs the script "s/a(?#(*|+)b/X/"
      Then the output is "X"

    Scenario: it has no number
      Given the input "a"
      When sed -HE runs the script "s/(?#x)(a)/[\1]/"
      Then the output is "[a]"

  @clause:macos.enhanced.extended-only @required @macos
  Rule: An enhanced BRE has no minimal repetition and no special groups
    Source: macOS, re_format Minimal Repetitions, paragraph 1
    Source: macOS, re_format Non-capturing Subexpressions, paragraph 1
    Source: macOS, re_format Inline Options, paragraph 1
    Source: macOS, re_format Inline Comments, paragraph 1

    Scenario: a question mark after an asterisk
      Given the input "baa baa?"
      When sed -H runs the script "s/ba*?/X/"
      Then the output is "baa X"

    Scenario: a group that opens with ?:
      Given the input "a ?:a"
      When sed -H runs the script "s/\(?:a\)/X/"
      Then the output is "a X"

    Scenario: a group that opens with ?i
      Given the input "A ?ia"
      When sed -H runs the script "s/\(?i\)a/X/"
      Then the output is "A X"
