Feature: Labels
  A colon and a name mark a place in the script for b and t.

  @clause:label.no-effect @required @posix-2017 @posix-2024
  Rule: A label does nothing when it is reached
    Source: POSIX, sed colon, paragraph 1

    Scenario: execution runs through it, whether or not anything branches to it
      Given the input "a"
      When sed runs the script
        """
        s/a/b/
        :unused
        s/b/c/
        """
      Then the output is "c"

  @clause:label.names @required @posix-2017 @posix-2024
  Rule: A label is up to eight letters, digits, dots, hyphens and underscores, all of which count
    Source: POSIX, sed Editing Commands, paragraph 9
    Source: POSIX, sed Editing Commands, paragraph 5
    Source: POSIX, XBD 3 Portable Filename Character Set, paragraph 1

    Scenario Outline: <case>
      Given the input "a"
      When sed runs the script
        """
        b <target>
        :<decoy>
        s/$/1/
        :<target>
        s/$/2/
        :<other>
        s/$/3/
        """
      Then the output is "a23"

      Examples:
        | case                                 | target   | decoy    | other    |
        | names that differ in the eighth byte | abcdefg2 | abcdefg1 | abcdefg3 |
        | names that differ in case            | Ab       | ab       | AB       |
        | a name that begins others            | ab       | abc      | abd      |
        | a name that others begin             | abc      | ab       | a        |
        | digits                               | 01       | 1        | 001      |
        | punctuation                          | a.b      | a-b      | a_b      |
        | punctuation first                    | -x       | .x       | _x       |
        | names of functions                   | d        | p        | q        |

    Scenario: t tells eight bytes apart too
      Given the input "a"
      When sed runs the script
        """
        s/a/b/
        t abcdefg2
        :abcdefg1
        s/$/1/
        :abcdefg2
        s/$/2/
        :abcdefg3
        """
      Then the output is "b2"

    Scenario: names that the objects of a language already have
      Given the input "a"
      When sed runs the script
        """
        b valueOf
        :toString
        s/$/1/
        :valueOf
        s/$/2/
        :length
        :0
        s/$/3/
        """
      Then the output is "a23"

    Scenario: a label that is a zero
      Given the input "a"
      When sed runs the script
        """
        b 0
        d
        :0
        s/a/b/
        """
      Then the output is "b"

  @clause:label.duplicate @open @posix-2017 @posix-2024
  Rule: The text does not say what two labels of one name do
    Source: POSIX, sed colon, paragraph 1

    Scenario: a branch to the name
      Given the input "a"
      When sed runs the script
        """
        b twin
        :twin
        s/$/1/
        :twin
        s/$/2/
        """
      Then one outcome is "the first wins"
      And the output is "a12"
      But another outcome is "the last wins"
      And the output is "a2"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:label.empty @open @posix-2017 @posix-2024
  Rule: A colon with no name is open
    Source: POSIX, sed colon, paragraph 1

    Scenario: on a line of its own
      Given the input "a"
      When sed runs the script
        """
        :
        p
        """
      Then one outcome is "ignored"
      And the output is
        """
        a
        a
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:label.undefined @customary @posix-2017 @posix-2024
  Rule: A branch to a label that does not exist is refused
    Source: POSIX, sed b, paragraph 1
    Source: POSIX, sed t, paragraph 1

    Scenario: from b
      Given the input "a"
      When sed runs the script "b nowhere"
      Then sed fails with a diagnostic

    Scenario: from a t that would not branch
      Given the input "a"
      When sed runs the script "t nowhere"
      Then sed fails with a diagnostic
