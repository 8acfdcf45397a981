Feature: The strings of y
  GNU settles some of what POSIX leaves open in y.

  @clause:gnu.core.transliterate-lengths @required @gnu
  Rule: The strings of y must be of one length
    Source: GNU, 3.5 y, paragraph 4

    Scenario: the first is longer
      Given the input "a"
      When sed runs the script "y/ab/X/"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: the second is longer
      Given the input "a"
      When sed runs the script "y/a/XY/"
      Then sed fails with a diagnostic
      And the output is empty

  @clause:gnu.core.transliterate-newline @required @gnu
  Rule: A newline may stand in y with a backslash before it
    Source: GNU, 3.5 y, paragraph 4

    Scenario: in the first string
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N;y/\
        /+/
        """
      Then the output is "a+b"

    Scenario: in the second
      Given the input "a+b"
      When sed runs the script
        """
        y/+/\
        /
        """
      Then the output is
        """
        a
        b
        """

    Scenario: without one it is refused
      Given the input "a"
      When sed runs the script "y/«LF»/+/"
      Then sed fails with a diagnostic
      And the output is empty

  @clause:gnu.departures.transliterate-backslash @open @gnu
  Rule: Whether y takes a backslash that escapes nothing is open
    Source: GNU, 3.5 y, paragraph 4

    Scenario: before a letter
      Given the input "\q"
      When sed runs the script "y/\q/+/"
      Then one outcome is "refused, as the manual says"
      And sed fails with a diagnostic
      But another outcome is "it is dropped, as in GNU sed 4.10"
      And the output is "\+"

  @clause:gnu.departures.delimiter-n @open @gnu
  Rule: With n as the delimiter of y, what an escaped n means is open
    Source: GNU, 3.5 y, paragraph 4
    Source: POSIX 2024, sed y, paragraph 1

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: in the first string
      Given the input
        """
        n
        b
        """
      When sed runs the script "N;yn\nn+n"
      Then one outcome is "a newline, as POSIX says"
      And the output is "n+b"
      But another outcome is "the letter, as in GNU sed 4.10"
      And the output is
        """
        +
        b
        """
