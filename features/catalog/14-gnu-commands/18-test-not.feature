Feature: T branches when nothing was replaced
  T branches when t would not.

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

    Scenario: a substitution that changes nothing counts
      Given the input "a"
      When sed runs the script
        """
        s/a/a/
        T
        s/$/1/
        """
      Then the output is "a1"

    Scenario: an earlier s that fails spoils nothing
      Given the input "a"
      When sed runs the script
        """
        s/q/Y/
        s/a/X/
        T
        s/$/1/
        """
      Then the output is "X1"

    Scenario: too few matches for a number are no substitution
      Given the input "a"
      When sed runs the script
        """
        s/a/X/2
        T
        s/$/1/
        """
      Then the output is "a"

    Scenario: a matching address is no substitution
      Given the input "a"
      When sed runs the script
        """
        /a/T
        s/$/1/
        """
      Then the output is "a"

    Scenario: twice in a row
      Given the input "a"
      When sed runs the script
        """
        T next
        :next
        T
        s/$/1/
        """
      Then the output is "a"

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

    Scenario: out of a block, with queued text written
      Given the input "a"
      And the file head "H"
      When sed runs the script
        """
        r head
        1{
        T
        }
        s/$/1/
        """
      Then the output is "a«LF»H"

    Scenario: nothing is printed under -n
      Given the input "a«LF»b"
      When sed -n runs the script
        """
        s/a/X/
        T
        p
        """
      Then the output is "X"
