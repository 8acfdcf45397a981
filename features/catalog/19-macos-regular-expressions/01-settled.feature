Feature: What re_format(7) settles beyond POSIX

  @clause:macos.regex.escaped-ordinary @required @macos
  Rule: A backslash before an ordinary character is as if it were not there
    Source: macOS, re_format DESCRIPTION, paragraph 6

    sed itself reads \n, \r, \t and \x first.

    Scenario: punctuation in a BRE
      Given the input "":-=,#%@]"
      When sed runs the script "s/\"\:\-\=\,\#\%\@\]/X/"
      Then the output is "X"

    Scenario: punctuation in an ERE
      Given the input "":-=,#%@]"
      When sed -E runs the script "s/\"\:\-\=\,\#\%\@\]/X/"
      Then the output is "X"

    Scenario: letters in a BRE
      Given the input "qy"
      When sed runs the script "s/\q\y/X/"
      Then the output is "X"

    Scenario: letters in an ERE
      Given the input "qy"
      When sed -E runs the script "s/\q\y/X/"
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

    Scenario: the shortcuts
      Given the input "1 aa-- dswDSW"
      When sed runs the script "s/\d\s\w\D\S\W/X/"
      Then the output is "1 aa-- X"

    Scenario: the assertions
      Given the input "a <a>bB"
      When sed runs the script "s/\<a\>\b\B/X/"
      Then the output is "a X"

    Scenario: the literal sequences
      Given the input "«BEL»«ESC»«FF» aef"
      When sed runs the script "s/\a\e\f/X/"
      Then the output is "«BEL»«ESC»«FF» X"

    Scenario: quoting
      Given the input ". QaE"
      When sed runs the script "s/\Q.\E/X/"
      Then the output is ". X"

    Scenario: the shortcuts in an ERE
      Given the input "1 a dsw"
      When sed -E runs the script "s/\d\s\w/X/"
      Then the output is "1 a X"

    Scenario: a back-reference in an ERE
      Given the input "aa a1"
      When sed -E runs the script "s/(a)\1/X/"
      Then the output is "aa X"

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

  @clause:macos.regex.plain-brace @required @macos
  Rule: In an ERE, a left brace that no digit follows is an ordinary character
    Source: macOS, re_format DESCRIPTION, paragraph 6

    Scenario: before a letter
      Given the input "a{x}"
      When sed -E runs the script "s/a{x}/X/"
      Then the output is "X"

    Scenario: before a comma
      Given the input "aa a{,2}"
      When sed -E runs the script "s/a{,2}/X/"
      Then the output is "aa X"

    Scenario: last in the RE
      Given the input "a{"
      When sed -E runs the script "s/a{/X/"
      Then the output is "X"

    Scenario: first in the RE
      Given the input "{a"
      When sed -E runs the script "s/{a/X/"
      Then the output is "X"

  @clause:macos.regex.bounds @required @macos
  Rule: A bound above 255, in the wrong order or not closed is refused
    Source: macOS, re_format DESCRIPTION, paragraph 5
    Source: macOS, sed EXIT STATUS, paragraph 1

    Scenario: 256 in a BRE
      Given the input "a"
      When sed runs the script "s/a\{256\}/X/"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: at most 256 in an ERE
      Given the input "a"
      When sed -E runs the script "s/a{1,256}/X/"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: the wrong order in a BRE
      Given the input "aa"
      When sed runs the script "s/a\{2,1\}/X/"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: the wrong order in an ERE
      Given the input "aa"
      When sed -E runs the script "s/a{2,1}/X/"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: not closed in an ERE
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

    Scenario: a shared end
      Given the input "b"
      When sed runs the script "s/[a-c-e]/X/"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: an equivalence class first
      Given the input "b"
      When sed runs the script "s/[[=a=]-c]/X/"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: an equivalence class last
      Given the input "b"
      When sed runs the script "s/[a-[=c=]]/X/"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: a character class last
      Given the input "b"
      When sed runs the script "s/[!-[:digit:]]/X/"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: a character class first
      Given the input "b"
      When sed runs the script "s/[[:digit:]-z]/X/"
      Then sed fails with a diagnostic
      And the output is empty

  @clause:macos.regex.anchors-in-groups @required @macos
  Rule: In a BRE, ^ is an anchor at the start of a group and $ at its end
    Source: macOS, re_format DESCRIPTION, paragraph 18

    Scenario: a circumflex
      Given the input "a^a"
      When sed runs the script "s/\(^a\)/X/g"
      Then the output is "X^a"

    Scenario: a dollar sign
      Given the input "a$a"
      When sed runs the script "s/\(a$\)/X/g"
      Then the output is "a$X"

    Scenario: a circumflex that cannot hold
      Given the input "b^a"
      When sed runs the script "s/b\(^a\)/X/"
      Then the output is "b^a"

    Scenario: an asterisk after the circumflex is plain
      Given the input "*a"
      When sed runs the script "s/\(^*a\)/X/"
      Then the output is "X"

  @clause:macos.regex.long @required @macos
  Rule: An RE may be longer than 256 bytes
    Source: macOS, re_format DESCRIPTION, paragraph 17

    Scenario: 1,500 bytes
      Given the input "«1501*a»"
      When sed runs the script "s/«1500*a»/X/"
      Then the output is "Xa"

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

  @clause:macos.word-brackets.basic @required @macos
  Rule: [[:<:]] and [[:>:]] match the null string at the start and at the end of a word
    Source: macOS, re_format DESCRIPTION, paragraph 13
    Source: macOS, re_format BUGS, paragraph 5

    Scenario: the start
      Given the input "ba a"
      When sed runs the script "s/[[:<:]]a/X/"
      Then the output is "ba X"

    Scenario: the end
      Given the input "ab a b"
      When sed runs the script "s/a[[:>:]]/X/"
      Then the output is "ab X b"

    Scenario: the start of the line
      Given the input "ab"
      When sed runs the script "s/[[:<:]]/X/"
      Then the output is "Xab"

    Scenario: the end of the line
      Given the input "ab"
      When sed runs the script "s/[[:>:]]/X/"
      Then the output is "abX"

    Scenario: a start is no end
      Given the input "a -a"
      When sed runs the script "s/[[:>:]]a/X/"
      Then the output is "a -a"

    Scenario: an end is no start
      Given the input "a a-"
      When sed runs the script "s/a[[:<:]]/X/"
      Then the output is "a a-"

    Scenario: a line with no word
      Given the input "- -"
      When sed -n runs the script
        """
        /[[:<:]]/p
        /[[:>:]]/p
        """
      Then the output is empty

    Scenario: each whole word under g
      Given the input "ab abc cab ab"
      When sed runs the script "s/[[:<:]]ab[[:>:]]/X/g"
      Then the output is "X abc cab X"

    Scenario: in an ERE
      Given the input "abc ba"
      When sed -E runs the script "s/[[:<:]](a|b)+[[:>:]]/X/"
      Then the output is "abc X"

    Scenario: next to an embedded newline
      Given the input "a«LF»b"
      When sed runs the script
        """
        N
        s/[[:>:]].[[:<:]]/X/
        """
      Then the output is "aXb"

  @clause:macos.word-brackets.characters @required @macos
  Rule: Letters, digits and the underscore make up a word
    Source: macOS, re_format DESCRIPTION, paragraph 13

    Scenario: before its start
      Given the input "_a 1a Ba -a"
      When sed runs the script "s/[[:<:]]a/X/"
      Then the output is "_a 1a Ba -X"

    Scenario: after its end
      Given the input "a_ a1 aB a."
      When sed runs the script "s/a[[:>:]]/X/"
      Then the output is "a_ a1 aB X."

    Scenario: a word of an underscore and a digit
      Given the input "-_1-"
      When sed runs the script "s/[[:<:]].*[[:>:]]/X/"
      Then the output is "-X-"
