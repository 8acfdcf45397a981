Feature: The flag M
  With M, each line of the pattern space has a start and an end.

  @clause:gnu.multiline.basic @required @gnu
  Rule: With M or m on s, the anchors also match beside each newline
    Source: GNU, 3.3 M, paragraph 1

    Scenario: the start of a later line
      Given the input
        """
        a
        b
        """
      When sed runs the script "N;s/^b/X/M"
      Then the output is
        """
        a
        X
        """

    Scenario: the end of an earlier line
      Given the input
        """
        a
        b
        """
      When sed runs the script "N;s/a$/X/M"
      Then the output is
        """
        X
        b
        """

    Scenario: the small letter
      Given the input
        """
        a
        b
        """
      When sed runs the script "N;s/^b/X/m"
      Then the output is
        """
        a
        X
        """

    Scenario: every start
      Given the input
        """
        ab
        cd
        """
      When sed runs the script "N;s/^/-/Mg"
      Then the output is
        """
        -ab
        -cd
        """

    Scenario: every end
      Given the input
        """
        ab
        cd
        """
      When sed runs the script "N;s/$/-/gM"
      Then the output is
        """
        ab-
        cd-
        """

    Scenario: an empty line
      Given the input
        """
        a
        «EMPTY»
        b
        """
      When sed runs the script "N;N;s/^$/X/M"
      Then the output is
        """
        a
        X
        b
        """

    Scenario: after a last newline
      Given the input "a"
      When sed runs the script "G;s/^/-/Mg"
      Then the output is
        """
        -a
        -
        """

    Scenario: a later search does not start a line
      Given the input
        """
        aa
        aa
        """
      When sed runs the script "N;s/^a/X/Mg"
      Then the output is
        """
        Xa
        Xa
        """

    Scenario: in an ERE
      Given the input
        """
        a
        b
        """
      When sed -E runs the script "N;s/^b|a$/X/Mg"
      Then the output is
        """
        X
        X
        """

    Scenario: not for another command
      Given the input
        """
        a
        b
        """
      When sed runs the script "N;s/^b/X/M;s/^X/Y/"
      Then the output is
        """
        a
        X
        """

    Scenario: both ends of a last newline
      Given the input "a"
      When sed runs the script "G;s/$/-/Mg"
      Then the output is
        """
        a-
        -
        """

    Scenario: a carriage return ends no line
      Given the input "a«CR»b"
      When sed runs the script "s/^b/X/M;s/a$/Y/M"
      Then the output is "a«CR»b"

    Scenario: a number counts the starts
      Given the input "a«LF»b«LF»c"
      When sed runs the script "N;N;s/^/-/2M"
      Then the output is "a«LF»-b«LF»c"

    Scenario: each line as a whole
      Given the input "a«LF»«LF»b"
      When sed runs the script "N;N;s/^.*$/[&]/Mg"
      Then the output is "[a]«LF»[]«LF»[b]"

    Scenario: inside groups
      Given the input "a«LF»b"
      When sed runs the script "N;s/\(a$\)\n\(^b\)/\2\1/M"
      Then the output is "ba"

    Scenario: not for the same RE in an earlier command
      Given the input "a«LF»b"
      When sed runs the script "N;s/^b/X/;s/^b/Y/M"
      Then the output is "a«LF»Y"

    Scenario: case still counts
      Given the input "Aa"
      When sed runs the script "s/a/X/M"
      Then the output is "AX"

  @clause:gnu.multiline.period @required @gnu
  Rule: With M, a period does not match a newline
    Source: GNU, 3.3 M, paragraph 1
    Source: GNU, 4.3 M, paragraph 1

    Scenario: in s
      Given the input
        """
        a
        b
        """
      When sed runs the script "N;s/.*/X/M"
      Then the output is
        """
        X
        b
        """

    Scenario: in an address
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "N;/a.b/M!="
      Then the output is "2"

    Scenario: the escape for a newline still does
      Given the input
        """
        a
        b
        """
      When sed runs the script "N;s/a\nb/X/M"
      Then the output is "X"

    Scenario: a carriage return is matched
      Given the input "a«CR»b"
      When sed runs the script "s/a.b/X/M"
      Then the output is "X"

    Scenario: in an ERE
      Given the input "a«LF»b"
      When sed -E runs the script "N;s/.+/X/Mg"
      Then the output is "X«LF»X"

    Scenario: in a UTF-8 locale
      Given a UTF-8 locale
      And the input "é«LF»€"
      When sed runs the script "N;s/./X/Mg"
      Then the output is "X«LF»X"

    Scenario: a class that holds it still does
      Given the input "a«LF»b"
      When sed runs the script "N;s/a[[:space:]]b/X/M"
      Then the output is "X"

  @clause:gnu.multiline.empty-regex @required @gnu
  Rule: The empty RE brings the M of the RE that it repeats, and may not have its own
    Source: GNU, 4.3 slash, paragraph 3

    Scenario: the flag of an address
      Given the input
        """
        a
        b
        """
      When sed runs the script "N;/^b/Ms//X/"
      Then the output is
        """
        a
        X
        """

    Scenario: on an empty address
      Given the input "a"
      When sed runs the script "/a/h;//Mp"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: on an empty RE of s
      Given the input "a"
      When sed runs the script "/a/s//X/M"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: the small letter on an empty RE of s
      Given the input "a"
      When sed runs the script "/a/s//X/m"
      Then sed fails with a diagnostic
      And the output is empty

  @clause:gnu.multiline.non-matching-list @open @gnu
  Rule: Whether a non-matching list matches a newline under M is open
    Source: GNU, 3.3 M, paragraph 1
    Source: GNU, 5.5, paragraph 1

    The manual says only of the period that it stops matching a newline.

    Scenario: between two lines
      Given the input
        """
        a
        b
        """
      When sed runs the script "N;s/a[^q]b/X/M"
      Then one outcome is "it does, as the manual says"
      And the output is "X"
      But another outcome is "it does not, as in GNU sed 4.10"
      And the output is
        """
        a
        b
        """
