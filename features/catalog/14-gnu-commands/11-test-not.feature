Feature: T branches when nothing was replaced
  It is the opposite of t.

  @clause:gnu.test-not.basic @required @gnu
  Rule: T branches to its label unless a substitution has been made
    Source: GNU, 3.2 T, paragraph 1
    Source: GNU, 3.7 T, paragraph 1
    Source: GNU, 6.4 T, paragraph 1

    Scenario: on one line and not on the other
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        s/a/X/
        T end
        s/$/1/
        :end
        s/$/2/
        """
      Then the output is
        """
        X12
        b2
        """

    Scenario: with no s at all
      Given the input "a"
      When sed runs the script
        """
        T end
        s/$/1/
        :end
        """
      Then the output is "a"

    Scenario: a later s that fails undoes nothing
      Given the input "a"
      When sed runs the script
        """
        s/a/X/
        s/q/Y/
        T end
        s/$/1/
        :end
        """
      Then the output is "X1"

    Scenario: y is no substitution
      Given the input "a"
      When sed runs the script
        """
        y/a/X/
        T end
        s/$/1/
        :end
        """
      Then the output is "X"

    Scenario: backwards
      Given the input "a"
      When sed runs the script
        """
        :top
        y/abc/bcd/
        s/d/X/
        T top
        """
      Then the output is "X"

    Scenario: only on the lines of its address
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        2,3T end
        s/$/1/
        :end
        """
      Then the output is
        """
        a1
        b
        """

  @clause:gnu.test-not.to-end @required @gnu
  Rule: T with no label branches to the end of the script
    Source: GNU, 3.2 T, paragraph 1
    Source: GNU, 3.7 T, paragraph 1
    Source: GNU, 6.4.1, paragraph 1

    Scenario: the pattern space is printed
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        s/a/X/
        T
        s/$/1/
        """
      Then the output is
        """
        X1
        b
        """

  @clause:gnu.test-not.reset @required @gnu
  Rule: Reading a line, or a t that branches, makes T forget earlier substitutions
    Source: GNU, 3.7 T, paragraph 1
    Source: GNU, 6.4 T, paragraph 1

    Scenario: a new cycle
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        T end
        s/$/1/
        :end
        s/a/X/
        """
      Then the output is
        """
        X
        b
        """

    Scenario: n
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        s/a/X/
        n
        T
        s/$/1/
        """
      Then the output is
        """
        X
        b
        """

    Scenario: a joining N
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        s/a/X/
        N
        T
        s/$/1/
        """
      Then the output is
        """
        X
        b
        """

    Scenario: t
      Given the input "a"
      When sed runs the script
        """
        s/a/X/
        t next
        :next
        T
        s/$/1/
        """
      Then the output is "X"

    Scenario: a T that branches is no substitution for t
      Given the input "a"
      When sed runs the script
        """
        T next
        :next
        t
        s/$/1/
        """
      Then the output is "a1"

  @clause:gnu.test-not.semicolon @required @gnu
  Rule: A semicolon ends T and its label
    Source: GNU, 3.8, paragraph 5
    Source: GNU, 3.8, paragraph 6

    Scenario: with a label
      Given the input "a"
      When sed runs the script "Tx ;s/$/1/;:x;s/$/2/"
      Then the output is "a2"

    Scenario: with none
      Given the input
        """
        a
        b
        """
      When sed runs the script "s/a/X/;T;s/$/1/"
      Then the output is
        """
        X1
        b
        """

  @clause:gnu.test-not.not-taken @open @gnu
  Rule: Whether a T that does not branch forgets the substitution is open
    Source: GNU, 3.7 T, paragraph 1

    The manual forgets it only when a line is read or a conditional branch is taken.

    Scenario: t follows
      Given the input "a"
      When sed runs the script
        """
        s/a/X/
        T
        t
        s/$/1/
        """
      Then one outcome is "remembered, as the manual says"
      And the output is "X"
      But another outcome is "forgotten, as in GNU sed 4.10"
      And the output is "X1"
