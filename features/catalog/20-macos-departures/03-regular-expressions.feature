Feature: Where Apple's sed departs from its texts in REs
  The pages or POSIX ask for one thing and Apple's sed does another, so neither is judged.

  @clause:macos.departures.regex-escapes @open @macos
  Rule: Whether \t, \r and \x are escapes in an RE without -H is open
    Source: macOS, re_format DESCRIPTION, paragraph 6
    Source: macOS, sed Regular Expressions, paragraph 1

    Scenario: t
      Given the input "t«TAB»"
      When sed runs the script "s/\t/X/"
      Then one outcome is "the letter, as the page says"
      And the output is "X«TAB»"
      But another outcome is "a tab, as on macOS"
      And the output is "tX"

    Scenario: r
      Given the input "r«CR»"
      When sed runs the script "s/\r/X/"
      Then one outcome is "the letter, as the page says"
      And the output is "X«CR»"
      But another outcome is "a carriage return, as on macOS"
      And the output is "rX"

    Scenario: x
      Given the input "x41 A"
      When sed runs the script "s/\x41/X/"
      Then one outcome is "the letter, as the page says"
      And the output is "X A"
      But another outcome is "a code, as on macOS"
      And the output is "x41 X"

  @clause:macos.departures.regex-escapes-bound @required @macos
  Rule: Each of those escapes is the letter or the character, and nothing else
    Source: macOS, re_format DESCRIPTION, paragraph 6

    Scenario Outline: <what>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then one outcome is "the letter"
      And the output is "<first>"
      But another outcome is "the character"
      And the output is "<second>"

      Examples:
        | what | input  | script     | first  | second |
        | t    | t«TAB» | s/\t/X/g   | X«TAB» | tX     |
        | r    | r«CR»  | s/\r/X/g   | X«CR»  | rX     |
        | x    | x41 A  | s/\x41/X/g | X A    | x41 X  |

  @clause:macos.departures.anchor-after-empty-match @open @macos
  Rule: Whether s finds the end of the line after an empty match at its start is open
    Source: macOS, sed s, paragraph 5
    Source: macOS, sed s, paragraph 6

    Scenario: under g
      Given the input "ab"
      When sed -E runs the script "s/^|$/X/g"
      Then one outcome is "it does, as the page says"
      And the output is "XabX"
      But another outcome is "it does not, as on macOS"
      And the output is "Xab"

    Scenario: as the second match
      Given the input "ab"
      When sed -E runs the script "s/^|$/X/2"
      Then one outcome is "it does, as the page says"
      And the output is "abX"
      But another outcome is "it does not, as on macOS"
      And the output is "ab"

  @clause:macos.departures.repeated-anchor @open @macos
  Rule: Whether an anchor of an ERE can be repeated is open
    Source: macOS, re_format DESCRIPTION, paragraph 4
    Source: macOS, re_format DESCRIPTION, paragraph 6

    The page counts both anchors as atoms, and lets any atom be repeated.

    Scenario: a circumflex
      Given the input "ba"
      When sed -E runs the script "s/^?a/X/"
      Then one outcome is "it can, as the page says"
      And the output is "bX"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a dollar sign
      Given the input "ba"
      When sed -E runs the script "s/b$*a/X/"
      Then one outcome is "it can, as the page says"
      And the output is "X"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.departures.word-start-after-match @open @macos
  Rule: Whether a word is taken to start where the last match ended is open
    Source: macOS, re_format DESCRIPTION, paragraph 13
    Source: macOS, re_format Assertions, paragraph 2
    Source: macOS, re_format Assertions, paragraph 4

    Scenario: the bracket form
      Given the input "aa aa"
      When sed runs the script "s/[[:<:]]a/X/g"
      Then one outcome is "it is not, as the page says"
      And the output is "Xa Xa"
      But another outcome is "it is, as on macOS"
      And the output is "XX XX"

    Scenario: the enhanced form
      Given the input "ab cd"
      When sed -H runs the script "s/\<./X/g"
      Then one outcome is "it is not, as the page says"
      And the output is "Xb Xd"
      But another outcome is "it is, as on macOS"
      And the output is "XX XX"

    Scenario: a boundary
      Given the input "ab"
      When sed -H runs the script "s/\b/|/g"
      Then one outcome is "it is not, as the page says"
      And the output is "|ab|"
      But another outcome is "it is, as on macOS"
      And the output is "|a|b|"

  @clause:macos.departures.boundary-at-edge @open @macos
  Rule: Whether \b matches at an edge of the line where no word is, is open
    Source: macOS, re_format Assertions, paragraph 4
    Source: macOS, re_format Assertions, paragraph 5

    Scenario: the start
      Given the input "-a"
      When sed -H runs the script "s/\b-/X/"
      Then one outcome is "it does not, as the page says"
      And the output is "-a"
      But another outcome is "it does, as on macOS"
      And the output is "Xa"

    Scenario: the end
      Given the input "a-"
      When sed -H runs the script "s/-\b/X/"
      Then one outcome is "it does not, as the page says"
      And the output is "a-"
      But another outcome is "it does, as on macOS"
      And the output is "aX"

    Scenario: its opposite
      Given the input "-"
      When sed -H runs the script "s/\B-/X/"
      Then one outcome is "it does not, as the page says"
      And the output is "X"
      But another outcome is "it does, as on macOS"
      And the output is "-"

  @clause:macos.departures.reference-case @open @macos
  Rule: Whether a back-reference ignores case under I is open
    Source: macOS, re_format DESCRIPTION, paragraph 16

    Scenario: the copy is in the other case
      Given the input "aA"
      When sed runs the script "s/\(a\)\1/X/I"
      Then one outcome is "it does, as the page says"
      And the output is "X"
      But another outcome is "it does not, as on macOS"
      And the output is "aA"

  @clause:macos.departures.reference-case-bound @required @macos
  Rule: Under I, a back-reference matches a copy in the same case, and no other letters
    Source: macOS, re_format DESCRIPTION, paragraph 16
    Source: macOS, re_format DESCRIPTION, paragraph 18
    Source: macOS, sed s, paragraph 9

    Scenario: small letters, capitals and another word
      Given the input "ab-ab«LF»AB-AB«LF»ab-ac«LF»ab-AB"
      When sed runs the script "s/\(ab\)-\1/X/I"
      Then one outcome is "a copy in the other case matches too"
      And the output is "X«LF»X«LF»ab-ac«LF»X"
      But another outcome is "it does not"
      And the output is "X«LF»X«LF»ab-ac«LF»ab-AB"

  @clause:macos.departures.reference-multibyte @open @macos
  Rule: Whether a back-reference can repeat a character of several bytes is open
    Source: macOS, re_format DESCRIPTION, paragraph 18

    Scenario: a doubled sign
      Given a UTF-8 locale
      And the input "éè€€"
      When sed runs the script "s/\(.\)\1/X/"
      Then one outcome is "it can, as the page says"
      And the output is "éèX"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.departures.enhanced-code @open @macos
  Rule: Under -H, what \x and two digits match is open for an operator and above 127
    Source: macOS, re_format Literal Sequences, paragraph 8
    Source: macOS, re_format Literal Sequences, paragraph 9

    Scenario: a period
      Given the input "a."
      When sed -H runs the script "s/\x2e/X/"
      Then one outcome is "that character, as the page says"
      And the output is "aX"
      But another outcome is "any character, as on macOS"
      And the output is "X."

    Scenario: a letter of two bytes
      Given a UTF-8 locale
      And the input "é"
      When sed -H runs the script "s/\xe9/X/"
      Then one outcome is "that character, as the page says"
      And the output is "X"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the code zero
      Given the input "ab"
      When sed -H runs the script "s/a\x00z/X/"
      Then one outcome is "that character, as the page says"
      And the output is "ab"
      But another outcome is "it ends the RE, as on macOS"
      And the output is "Xb"

    Scenario: a backslash that ends the RE
      Given the input "a\b"
      When sed -H runs the script "s/a\x5c/X/"
      Then one outcome is "that character, as the page says"
      And the output is "Xb"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.departures.code-case @open @macos
  Rule: Whether the flag I reaches a code in braces is open
    Source: macOS, re_format Literal Sequences, paragraph 10
    Source: macOS, re_format DESCRIPTION, paragraph 16

    Scenario: a small letter
      Given the input "A"
      When sed -H runs the script "s/\x{61}/X/I"
      Then one outcome is "it does, as the page says"
      And the output is "X"
      But another outcome is "it does not, as on macOS"
      And the output is "A"

  @clause:macos.departures.quoting @open @macos
  Rule: Whether \Q hides a left bracket or an escape from sed is open
    Source: macOS, re_format Inline Literal Mode, paragraph 1

    Scenario: a left bracket
      Given the input "a["
      When sed -H runs the script "s/\Q[\E/X/"
      Then one outcome is "it does, as the page says"
      And the output is "aX"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the escape for a tab
      Given the input "«TAB» \t"
      When sed -H runs the script "s/\Q\t\E/X/"
      Then one outcome is "it does, as the page says"
      And the output is "«TAB» X"
      But another outcome is "it does not, as on macOS"
      And the output is "X \t"

  @clause:macos.departures.inline-case-list @open @macos
  Rule: Whether (?i) reaches a bracket expression is open
    Source: macOS, re_format Inline Options, paragraph 3
    Source: macOS, re_format DESCRIPTION, paragraph 16

    Scenario: a range
      Given the input "B"
      When sed -HE runs the script "s/(?i)[a-c]/X/"
      Then one outcome is "it does, as the page says"
      And the output is "X"
      But another outcome is "it does not, as on macOS"
      And the output is "B"

    Scenario: turned off against the flag I
      Given the input "Aa"
      When sed -HE runs the script "s/(?-i)[a]/X/I"
      Then one outcome is "it does, as the page says"
      And the output is "AX"
      But another outcome is "it does not, as on macOS"
      And the output is "Xa"

  @clause:macos.departures.inline-newline @open @macos
  Rule: Whether (?n) reaches anchors and non-matching lists is open
    Source: macOS, re_format Inline Options, paragraph 4

    The page likens it to REG_NEWLINE, which governs both.

    Scenario: a circumflex
      Given the input "a«LF»b"
      When sed -HE runs the script "N;s/(?n)^b/X/"
      Then one outcome is "it does, as the page says"
      And the output is "a«LF»X"
      But another outcome is "it does not, as on macOS"
      And the output is "a«LF»b"

    Scenario: a non-matching list
      Given the input "a«LF»b"
      When sed -HE runs the script "N;s/(?n)a[^x]b/X/"
      Then one outcome is "it does, as the page says"
      And the output is "a«LF»b"
      But another outcome is "it does not, as on macOS"
      And the output is "X"

    Scenario: a dollar sign
      Given the input "a«LF»b"
      When sed -HE runs the script "N;s/(?n)a$/X/"
      Then one outcome is "it does, as the page says"
      And the output is "X«LF»b"
      But another outcome is "it does not, as on macOS"
      And the output is "a«LF»b"

  @clause:macos.departures.comment-options @open @macos
  Rule: Whether options before the # of a comment are ignored is open
    Source: macOS, re_format Inline Comments, paragraph 1

    Scenario: the option i
      Given the input "aB ab"
      When sed -HE runs the script "s/a(?i#remark)b/X/"
      Then one outcome is "they are, as the page says"
      And the output is "aB X"
      But another outcome is "they take effect, as on macOS"
      And the output is "X ab"

  @clause:macos.departures.comment-bracket @open @macos
  Rule: Whether a comment in an RE may hold a left bracket is open
    Source: macOS, re_format Inline Comments, paragraph 1

    The page bars only a right parenthesis.

    Scenario: alone
      Given the input "ab"
      When sed -HE runs the script "s/a(?#[)b/X/"
      Then one outcome is "it may, as the page says"
      And the output is "X"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty
