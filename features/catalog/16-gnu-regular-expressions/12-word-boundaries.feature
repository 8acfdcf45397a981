Feature: \b, \B, \< and \>
  Four anchors that look at the characters on both sides.

  @clause:gnu.word-boundaries.basic @required @gnu
  Rule: \b matches between a word character and anything else
    Source: GNU, 5.6, paragraph 1
    Source: GNU, 5.6, paragraph 2
    Source: GNU, 5.6 \b, paragraph 1
    Source: GNU, 5.8, paragraph 4
    Source: GNU, 10 backslashes, paragraph 1
    Source: GNU, 10 backslashes, paragraph 2

    Scenario: both ends of each word, and of the line
      Given the input "ab, cd"
      When sed runs the script "s/\b/|/g"
      Then the output is "|ab|, |cd|"

    Scenario: not at an end of the line that has no word
      Given the input "-ab-"
      When sed runs the script "s/\b/|/g"
      Then the output is "-|ab|-"

    Scenario: digits and the underscore are in the word
      Given the input "a1 _a a-a"
      When sed runs the script "s/\ba\b/X/g"
      Then the output is "a1 _a X-X"

    Scenario: a later search sees the character before it
      Given the input "aaa aa"
      When sed runs the script "s/\ba/X/g"
      Then the output is "Xaa Xa"

    Scenario: it is not a backspace
      Given the input "a«BS»b"
      When sed runs the script "s/a\b/X/"
      Then the output is "X«BS»b"

    Scenario: beside a newline
      Given the input
        """
        ab
        cd
        """
      When sed runs the script "N;s/\b./X/g"
      Then the output is "XbXXd"

    Scenario: in an ERE
      Given the input "ab b"
      When sed -E runs the script "s/\b(a|b)\b/X/g"
      Then the output is "ab X"

    Scenario: in an address
      Given the input
        """
        bab
        b a
        """
      When sed -n runs the script "/\ba\b/p"
      Then the output is "b a"

    Scenario: an empty line has none
      Given the input ""
      When sed runs the script "s/\b/X/"
      Then the output is ""

    Scenario: a number counts them
      Given the input "ab cd"
      When sed runs the script "s/\b/|/3"
      Then the output is "ab |cd"

    Scenario: it looks at the line as it was
      Given the input "ab"
      When sed runs the script "s/\b./-/g"
      Then the output is "-b"

    Scenario: in a list it is a backslash and a letter
      Given the input "a«BS»\b"
      When sed runs the script "s/[\b]/X/g"
      Then the output is "a«BS»XX"

    Scenario: in the POSIX locale a byte above 127 is in no word
      Given the input "a«xE9»b"
      When sed runs the script "s/\b/|/g"
      Then the output is "|a|«xE9»|b|"

  @clause:gnu.word-boundaries.inside @required @gnu
  Rule: \B matches wherever \b does not
    Source: GNU, 5.6 \B, paragraph 1

    Scenario: between word characters
      Given the input "ab_1 c"
      When sed runs the script "s/\B/|/g"
      Then the output is "a|b|_|1 c"

    Scenario: between other characters
      Given the input "a, b"
      When sed runs the script "s/\B/|/g"
      Then the output is "a,| b"

    Scenario: at an end of the line that has no word
      Given the input "-a-"
      When sed runs the script "s/\B/|/g"
      Then the output is "|-a-|"

    Scenario: a later search sees the character before it
      Given the input "aaa"
      When sed runs the script "s/\Ba/X/g"
      Then the output is "aXX"

    Scenario: in an ERE
      Given the input "a baa"
      When sed -E runs the script "s/\Ba+/X/"
      Then the output is "a bX"

    Scenario: in an address
      Given the input "a B«LF»ba"
      When sed -n runs the script "/\Ba/p"
      Then the output is "ba"

    Scenario: beside a newline, which is no word character
      Given the input "a«LF»-b"
      When sed runs the script "N;s/\B/|/g"
      Then the output is "a«LF»|-b"

    Scenario: an empty line is no boundary
      Given the input ""
      When sed runs the script "s/\B/X/"
      Then the output is "X"

  @clause:gnu.word-boundaries.start-and-end @required @gnu
  Rule: \< matches at the start of a word, and \> at its end
    Source: GNU, 5.6 \<, paragraph 1
    Source: GNU, 5.6 \>, paragraph 1

    Scenario: every start and no end
      Given the input "ab, c_1d"
      When sed runs the script "s/\</|/g"
      Then the output is "|ab, |c_1d"

    Scenario: every end and no start
      Given the input "ab, c_1d"
      When sed runs the script "s/\>/|/g"
      Then the output is "ab|, c_1d|"

    Scenario: a word may start with a digit or end with an underscore
      Given the input "1a_ 21a_ 1a_b"
      When sed runs the script "s/\<1a_\>/X/g"
      Then the output is "X 21a_ 1a_b"

    Scenario: a later search sees the character before it
      Given the input "aaa aa"
      When sed runs the script "s/\<a/X/g"
      Then the output is "Xaa Xa"

    Scenario: a line with no word has neither
      Given the input "<->"
      When sed runs the script "s/\</X/;s/\>/Y/"
      Then the output is "<->"

    Scenario: in an ERE
      Given the input "baa aa aab"
      When sed -E runs the script "s/\<a+\>/X/g"
      Then the output is "baa X aab"

    Scenario: in an address
      Given the input
        """
        ab
        ba
        b a
        """
      When sed -n runs the script "/\<a\>/p"
      Then the output is "b a"

    Scenario: beside a newline
      Given the input "ab«LF»cd"
      When sed runs the script "N;s/\</[/g;s/\>/]/g"
      Then the output is "[ab]«LF»[cd]"

    Scenario: a word may start with an underscore or end with a digit
      Given the input "_a a1"
      When sed runs the script "s/\</[/g;s/\>/]/g"
      Then the output is "[_a] [a1]"

    Scenario: the start is no end, and the end no start
      Given the input "a a"
      When sed runs the script "s/\>a/X/;s/a\</Y/"
      Then the output is "a a"

    Scenario: a word that is said twice
      Given the input "ba a ab b b"
      When sed runs the script "s/\<\([a-z]*\) \1\>/[\1]/"
      Then the output is "ba a ab [b]"

  @clause:gnu.word-boundaries.multibyte @required @gnu
  Rule: In a UTF-8 locale, a letter of several bytes is part of its word
    Source: GNU, 5.6 \b, paragraph 1
    Source: GNU, 5.9, paragraph 1

    Scenario: no boundary is beside it
      Given a UTF-8 locale
      And the input "éa aé €a"
      When sed runs the script "s/\ba\b/X/g"
      Then the output is "éa aé €X"

    Scenario: a word may start and end with it
      Given a UTF-8 locale
      And the input "é aé éa"
      When sed runs the script "s/\<é\>/X/g"
      Then the output is "X aé éa"

    Scenario: the inside of a word
      Given a UTF-8 locale
      And the input "éa €a"
      When sed runs the script "s/\Ba/X/g"
      Then the output is "éX €a"

  @clause:gnu.word-boundaries.after-repetition @open @gnu
  Rule: How far a repetition runs before one of these anchors is open
    Source: GNU, 5.3, paragraph 2
    Source: GNU, 5.6 \B, paragraph 1
    Source: GNU, 5.6 \>, paragraph 1

    Scenario: an asterisk before the inside of a word
      Given the input "aa"
      When sed runs the script "s/a*\B/[&]/g"
      Then one outcome is "it matches inside only, as the manual says"
      And the output is "[a]a"
      But another outcome is "and at the end, as in GNU sed 4.10"
      And the output is "[a]a[]"

    Scenario: a group before the end of a word
      Given the input "a a"
      When sed runs the script "s/\(.*\)\>.*/[\1]/"
      Then one outcome is "the longest, as the manual says"
      And the output is "[a a]"
      But another outcome is "shorter, as in GNU sed 4.10"
      And the output is "[a]"
