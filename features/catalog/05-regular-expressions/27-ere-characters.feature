Feature: Extended regular expressions: the option and single characters
  The 2024 edition gives sed the -E option, under which every RE is an extended regular expression (ERE).

  @clause:ere.option @required @posix-2024
  Rule: With -E every RE of the script is an ERE
    Source: POSIX 2024, sed OPTIONS, paragraph 3
    Source: POSIX 2024, sed Regular Expressions, paragraph 1
    Source: POSIX 2024, XBD 9.4, paragraph 1
    Source: POSIX 2024, XBD 9.2, paragraph 1

    Scenario: in a substitution
      Given the input "abab (ab)+"
      When sed -E runs the script "s/(ab)+/X/"
      Then the output is "X (ab)+"

    Scenario: in both addresses of a range
      Given the input
        """
        x
        b
        y
        ccd
        z
        """
      When sed -E -n runs the script "/a|b/,/c+d/p"
      Then the output is
        """
        b
        y
        ccd
        """

    Scenario: in every piece of the script
      Given the input "aa bb cc"
      And the file script.sed "s/b+/Y/"
      When sed runs with -E -e s/a+/X/ -f script.sed -e s/c+/Z/
      Then the output is "X Y Z"

    @id:in-a-piece-given-before-the-option
    Scenario: in a piece given after the option, which follows another piece
      Given the input "aa"
      When sed runs with -e h -E -e s/a+/X/
      Then the output is "X"

  @clause:ere.ordinary @required @posix-2024
  Rule: An ordinary character in an ERE matches itself
    Source: POSIX 2024, XBD 9.4.1, paragraph 1
    Source: POSIX 2024, XBD 9.4.1, paragraph 2
    Source: POSIX 2024, XBD 9.4.2, paragraph 1

    Scenario: case counts
      Given the input "sed SED Sed"
      When sed -E runs the script "s/Sed/X/"
      Then the output is "sed SED X"

    Scenario: a right bracket, a right brace and other punctuation
      Given the input "(a]},-<=>!#%&)"
      When sed -E runs the script "s/a]},-<=>!#%&/X/"
      Then the output is "(X)"

  @clause:ere.unmatched-right-parenthesis @required @posix-2024
  Rule: A right parenthesis that closes no group is an ordinary character
    Source: POSIX 2024, XBD 9.4.3, paragraph 1
    Source: POSIX 2024, XBD 9.4.3, paragraph 3
    Source: POSIX 2024, XBD 9.5.1, paragraph 13

    Scenario: with no group before it
      Given the input "a a)"
      When sed -E runs the script "s/a)/X/"
      Then the output is "a X"

    Scenario: after a closed group
      Given the input "a a)"
      When sed -E runs the script "s/(a))/[\1]/"
      Then the output is "a [a]"

  @clause:ere.period @required @posix-2024
  Rule: A period in an ERE matches any one character
    Source: POSIX 2024, XBD 9.4.1, paragraph 4
    Source: POSIX 2024, XBD 9.4.4, paragraph 1
    Source: POSIX 2024, XBD 9.4.3, paragraph 2

    Scenario: exactly one
      Given the input
        """
        abc
        ac
        abbc
        """
      When sed -E runs the script "s/a.c/X/"
      Then the output is
        """
        X
        ac
        abbc
        """

    Scenario: a newline
      Given the input
        """
        a
        b
        """
      When sed -E runs the script
        """
        N
        s/a.b/X/
        """
      Then the output is "X"

    Scenario: a multibyte character
      Given a UTF-8 locale
      And the input "aé€"
      When sed -E runs the script "s/./<&>/g"
      Then the output is "<a><é><€>"

  @clause:ere.bracket @required @posix-2024
  Rule: Bracket expressions in an ERE are those of a BRE, and hold its operators as plain members
    Source: POSIX 2024, XBD 9.4.5, paragraph 1
    Source: POSIX 2024, XBD 9.4.1, paragraph 5
    Source: POSIX 2024, XBD 9.4.3, paragraph 2
    Source: POSIX 2024, XBD 9.3.5, paragraph 3

    Scenario: the operators
      Given the input "a(|)+?{*$.^b"
      When sed -E runs the script "s/[(|)+?{*$.^]/X/g"
      Then the output is "aXXXXXXXXXXb"

    Scenario: a backslash
      Given the input "a\b.c"
      When sed -E runs the script "s/[\.]/X/g"
      Then the output is "aXbXc"

    Scenario: ranges, classes, negation and a leading right bracket
      Given the input "]bd5-^"
      When sed -E runs the script "s/[^]a-c[:digit:]-]/X/g"
      Then the output is "]bX5-X"

    Scenario: a collating symbol and an equivalence class
      Given the input "a-b="
      When sed -E runs the script "s/[[.-.][=b=]]/X/g"
      Then the output is "aXX="

    Scenario: a parenthesis or a vertical line in a list does not split a group
      Given the input "a|b a)b a"
      When sed -E runs the script "s/(a[|)]b)/[\1]/g"
      Then the output is "[a|b] [a)b] a"
