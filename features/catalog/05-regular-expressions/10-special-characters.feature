Feature: Special characters in a BRE
  The special characters are the period, the left bracket, the backslash, the asterisk, the circumflex and the dollar
  sign. The last three are special only in some places.

  @clause:bre.escaped-special @required @posix-2017 @posix-2024
  Rule: A backslash makes a special character match itself
    Source: POSIX, XBD 9.3.3, paragraph 1
    Source: POSIX 2017, XBD 9.3.1, paragraph 1
    Source: POSIX 2024, XBD 9.3.1, paragraph 3
    Source: POSIX, XBD 9.3.3, paragraph 2
    Source: POSIX 2024, XBD 9.1, paragraph 3
    Source: POSIX, XBD 9.5.1, paragraph 11

    Scenario: a period
      Given the input "a-b a\.b a.b"
      When sed runs the script "s/a\.b/X/"
      Then the output is "a-b a\.b X"

    Scenario: an asterisk
      Given the input "b aab a*b"
      When sed runs the script "s/a\*b/X/"
      Then the output is "b aab X"

    Scenario: a left bracket
      Given the input "a [ab]"
      When sed runs the script "s/\[ab]/X/"
      Then the output is "a X"

    Scenario: a backslash
      Given the input "ab a\\b a\b"
      When sed runs the script "s/a\\b/X/"
      Then the output is "ab a\\b X"

    Scenario: a circumflex at the start
      Given the input "a ^a"
      When sed runs the script "s/\^a/X/"
      Then the output is "a X"

    Scenario: a dollar sign at the end
      Given the input "a$ a"
      When sed runs the script "s/a\$/X/"
      Then the output is "X a"

    Scenario: a circumflex and a dollar sign at the edges of a group
      Given the input
        """
        a
        -^a$-
        """
      When sed runs the script "s/\(\^a\$\)/X/"
      Then the output is
        """
        a
        -X-
        """

    Scenario: an escaped backslash does not escape what follows
      Given the input "\a\(\1"
      When sed runs the script "s/\\.\\(\\1/X/"
      Then the output is "X"

  @clause:bre.leading-star @required @posix-2017 @posix-2024
  Rule: An asterisk with nothing before it to repeat is an ordinary character
    Source: POSIX, XBD 9.3.3, paragraph 1
    Source: POSIX, XBD 9.3.3, paragraph 3
    Source: POSIX, XBD 9.3.3, paragraph 5
    Source: POSIX 2017, XBD 9.3.3, paragraph 6
    Source: POSIX 2024, XBD 9.3.3, paragraph 7
    Source: POSIX, XBD 9.5.1, paragraph 13

    Scenario: first in the RE
      Given the input "a *a"
      When sed runs the script "s/*a/X/"
      Then the output is "a X"

    Scenario: alone in an address
      Given the input
        """
        a
        a*
        """
      When sed -n runs the script "/*/p"
      Then the output is "a*"

    Scenario: after the leading circumflex
      Given the input
        """
        *a
        a
        ^a
        b*a
        """
      When sed runs the script "s/^*a/X/"
      Then the output is
        """
        X
        a
        ^a
        b*a
        """

    Scenario: first in a group
      Given the input "ab aab a*b"
      When sed runs the script "s/a\(*b\)/X/"
      Then the output is "ab aab X"

  @clause:bre.literal-circumflex @required @posix-2017 @posix-2024
  Rule: A circumflex that starts neither the RE nor a group is an ordinary character
    Source: POSIX, XBD 9.3.3, paragraph 1
    Source: POSIX 2017, XBD 9.3.3, paragraph 7
    Source: POSIX 2024, XBD 9.3.3, paragraph 8
    Source: POSIX, XBD 9.5.1, paragraph 9
    Source: POSIX, XBD 9.5.1, paragraph 13

    Scenario: in the middle
      Given the input "ex e^x"
      When sed runs the script "s/e^x/X/"
      Then the output is "ex X"

    Scenario: at the end
      Given the input "a a^"
      When sed runs the script "s/a^/X/"
      Then the output is "a X"

    Scenario: after the anchor
      Given the input
        """
        ^a
        a^
        """
      When sed runs the script "s/^^/X/"
      Then the output is
        """
        Xa
        a^
        """

    Scenario: after something that may be empty
      Given the input
        """
        b
        -^b
        """
      When sed runs the script "s/a*^b/X/"
      Then the output is
        """
        b
        -X
        """

    Scenario: inside and after a group
      Given the input "a^b^c"
      When sed runs the script "s/\(a^b\)^c/X/"
      Then the output is "X"

    Scenario: repeated
      Given the input "ab a^^b a^*b"
      When sed runs the script "s/a^*b/X/g"
      Then the output is "X X a^*b"

    Scenario: after a plain parenthesis or vertical line
      Given the input "(^a|^b"
      When sed runs the script "s/(^a|^b/X/"
      Then the output is "X"

  @clause:bre.literal-dollar @required @posix-2017 @posix-2024
  Rule: A dollar sign that ends neither the RE nor a group is an ordinary character
    Source: POSIX, XBD 9.3.3, paragraph 1
    Source: POSIX 2017, XBD 9.3.3, paragraph 8
    Source: POSIX 2024, XBD 9.3.3, paragraph 9
    Source: POSIX, XBD 9.5.1, paragraph 12
    Source: POSIX, XBD 9.5.1, paragraph 13

    Scenario: in the middle
      Given the input "ab a$b"
      When sed runs the script "s/a$b/X/"
      Then the output is "ab X"

    Scenario: at the start
      Given the input "5 $5"
      When sed runs the script "s/$5/X/"
      Then the output is "5 X"

    Scenario: before the anchor
      Given the input
        """
        a$
        $a
        """
      When sed runs the script "s/$$/X/"
      Then the output is
        """
        aX
        $a
        """

    Scenario: before something that may be empty
      Given the input
        """
        a
        a$-
        """
      When sed runs the script "s/a$b*/X/"
      Then the output is
        """
        a
        X-
        """

    Scenario: before and inside a group
      Given the input "a$b$c"
      When sed runs the script "s/a$\(b$c\)/X/"
      Then the output is "X"

    Scenario: repeated
      Given the input
        """
        a$$b
        ab
        """
      When sed runs the script "s/a$*/X/"
      Then the output is
        """
        Xb
        Xb
        """

    Scenario: before a plain parenthesis or vertical line
      Given the input "a$|b$)"
      When sed runs the script "s/a$|b$)/X/"
      Then the output is "X"
