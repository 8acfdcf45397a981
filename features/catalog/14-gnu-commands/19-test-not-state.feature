Feature: What T remembers, and where it ends
  T shares its flag and its labels with t.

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

    Scenario: b does not
      Given the input "a"
      When sed runs the script
        """
        s/a/X/
        b next
        :next
        T
        s/$/1/
        """
      Then the output is "X1"

    Scenario: nor does the hold space
      Given the input "a"
      When sed runs the script
        """
        s/a/X/
        x
        T
        s/$/1/
        """
      Then the output is "1"

    Scenario: nor does a T that no address selects
      Given the input "a"
      When sed runs the script
        """
        s/a/X/
        /q/T
        T
        s/$/1/
        """
      Then the output is "X1"

    Scenario: a cycle that d ended
      Given the input "a«LF»b"
      When sed runs the script
        """
        s/a/X/
        /X/d
        T
        s/$/1/
        """
      Then the output is "b"

    Scenario: nor does a D that reads no line
      Given the input "a«LF»b"
      When sed -n runs the script
        """
        /a/{
        N
        s/a/X/
        D
        }
        T
        p
        """
      Then the output is "b"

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

  @clause:gnu.test-not.brace @customary @gnu
  Rule: A closing brace ends T and its label too
    Source: GNU, 3.8, paragraph 6

    Scenario: with a label
      Given the input "a"
      When sed runs the script "{Tx};s/$/1/;:x;s/$/2/"
      Then the output is "a2"

    Scenario: with none
      Given the input "a«LF»b"
      When sed runs the script "{s/a/X/;T};s/$/1/"
      Then the output is "X1«LF»b"

  @clause:gnu.test-not.undefined @customary @gnu
  Rule: A T to a label that is not there is refused
    Source: GNU, 3.7 T, paragraph 1

    Scenario: though it would never run
      Given the input "a"
      When sed runs the script "/q/T nowhere"
      Then sed fails with a diagnostic
      And the output is empty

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
