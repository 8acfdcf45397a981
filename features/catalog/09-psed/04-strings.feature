Feature: The arguments of psed's s and y
  The page narrows the number flag of s, defines escapes that POSIX leaves open, and has its own meaning for the empty
  RE.

  @clause:psed.substitute.single-digit @required @psed
  Rule: The number flag of s is one digit, from 1 to 9
    Source: psed, function s, paragraph 6
    Source: psed, DIAGNOSTICS, paragraph 5

    Scenario: nine is the highest
      Given the input "aaaaaaaaaaa"
      When sed runs the script "s/a/X/9"
      Then the output is "aaaaaaaaXaa"

    Scenario: zero is refused
      When sed runs the script "s/a/X/0"
      Then sed fails with a diagnostic

    Scenario: ten is refused
      When sed runs the script "s/a/X/10"
      Then sed fails with a diagnostic

  @clause:psed.substitute.escaped-special-delimiter @required @psed
  Rule: In the BRE of s, an escaped delimiter is plain even if it is a special character
    Source: psed, function s, paragraph 1
    Source: psed, Atoms, paragraph 1

    Scenario: a period
      Given the input "a-b a.b"
      When sed runs the script "s.a\.b.X."
      Then the output is "a-b X"

    Scenario: a star
      Given the input "aab a*b"
      When sed runs the script "s*a\*b*X*"
      Then the output is "aab X"

  @clause:psed.substitute.other-escape @customary @psed
  Rule: In a replacement, a backslash before a character with no meaning there is dropped
    Source: psed, DIAGNOSTICS, paragraph 4

    The page says so only in passing, as it explains a diagnostic.

    Scenario: a letter and a punctuation mark
      Given the input "a"
      When sed runs the script "s/a/\q\%/"
      Then the output is "q%"

  @clause:psed.transliterate.escaped-character @required @psed
  Rule: In the strings of y, a backslash before any character but n stands for that character
    Source: psed, function y, paragraph 1

    POSIX defines only a backslash before n, a backslash or the delimiter.

    Scenario: in the first string
      Given the input "t«TAB»q\"
      When sed runs the script "y/\t\q/12/"
      Then the output is "1«TAB»2\"

    Scenario: in the second string
      Given the input "123"
      When sed runs the script "y/123/\t\q\./"
      Then the output is "tq."

  @clause:psed.transliterate.escaped-newline @customary @psed
  Rule: In the strings of y, a backslash and a newline stand for a newline
    Source: psed, function y, paragraph 1

    The page sets the pair apart from the other escapes and gives it no meaning. In a replacement it is a newline.

    Scenario: in the second string
      Given the input "a-b"
      When sed runs the script
        """
        y/-/\
        /
        """
      Then the output is "a«LF»b"

  @clause:psed.transliterate.repeated-character @required @psed
  Rule: A character may appear twice in the first string of y if its translation is the same
    Source: psed, function y, paragraph 1
    Source: psed, DIAGNOSTICS, paragraph 1

    Scenario: twice with one translation
      Given the input "abc"
      When sed runs the script "y/aba/xyx/"
      Then the output is "xyc"

  @clause:psed.empty-regex.last-matched @required @psed
  Rule: An empty RE stands for the last RE that matched
    Source: psed, BUGS, paragraph 3

    In POSIX it stands for the last one tried, whether or not it matched.

    Scenario: an address that failed is passed over
      Given the input "ab"
      When sed runs the script
        """
        /a/p
        /z/d
        s//X/
        """
      Then the output is
        """
        ab
        Xb
        """

    Scenario: a substitution that failed is passed over
      Given the input "aab"
      When sed runs the script
        """
        s/a/1/
        s/z/2/
        s//3/
        """
      Then the output is "13b"

    Scenario: the choice is made anew on each line
      Given the input
        """
        ab
        ac
        """
      When sed runs the script
        """
        /a/=
        /b/=
        s//X/
        """
      Then the output is
        """
        1
        1
        aX
        2
        Xc
        """

    Scenario: the match may date from an earlier line
      Given the input
        """
        a
        za
        """
      When sed runs the script
        """
        1s/a/1/
        2s/y/2/
        2s//3/
        """
      Then the output is
        """
        1
        z3
        """

  @clause:psed.empty-regex.none-matched @customary @psed
  Rule: Until some RE has matched, an empty RE stands for the last one tried
    Source: psed, BUGS, paragraph 3

    The page gives this as sed's meaning, and departs from it only in favour of a RE that succeeded.

    Scenario: it does not match every line
      Given the input "a"
      When sed runs the script
        """
        /z/d
        //d
        """
      Then the output is "a"

    Scenario: it matches once the text is there
      Given the input "-a"
      When sed runs the script
        """
        s/z/1/
        y/a/z/
        s//X/
        """
      Then the output is "-X"
