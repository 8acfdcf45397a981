Feature: Which RE was used last
  The last RE is settled while the script runs, and not by the order in which it is written. An RE need not have
  matched to count.

  @clause:empty-regex.failed-match @required @posix-2017 @posix-2024
  Rule: An RE has been used even if it did not match
    Source: POSIX, sed Regular Expressions, paragraph 4

    Scenario: a substitution that found nothing
      Given the input "aac"
      When sed runs the script
        """
        s/a/1/
        s/b/2/
        y/c/b/
        s//X/
        """
      Then the output is "1aX"

    Scenario: a negated address that did not match
      Given the input "aac"
      When sed runs the script
        """
        s/a/1/
        /b/!y/c/b/
        s//X/
        """
      Then the output is "1aX"

  @clause:empty-regex.unselected-address @customary @posix-2017 @posix-2024
  Rule: The RE of an address has been used even if its command was not applied
    Source: POSIX, sed Regular Expressions, paragraph 4

    POSIX speaks of the last command applied, which leaves this case in doubt. Seds count every RE that they try.

    Scenario: an address that did not select the line
      Given the input "aac"
      When sed runs the script
        """
        s/a/1/
        /b/d
        y/c/b/
        s//X/
        """
      Then the output is "1aX"

  @clause:empty-regex.unselected-address-bound @required @posix-2017 @posix-2024
  Rule: After an address that did not select, the empty RE is that address or the RE before it
    Source: POSIX, sed Regular Expressions, paragraph 4

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: both would match by then
      Given the input "aac"
      When sed runs the script
        """
        s/a/1/
        /b/d
        y/c/b/
        s//X/
        """
      Then one outcome is "the address"
      And the output is "1aX"
      But another outcome is "the RE before it"
      And the output is "1Xb"

  @clause:empty-regex.run-time @required @posix-2017 @posix-2024
  Rule: The last RE is the last that ran, not the last that was written
    Source: POSIX, sed Regular Expressions, paragraph 4

    Scenario: a command whose address did not select is passed over
      Given the input
        """
        aabb
        aabb
        """
      When sed runs the script
        """
        s/a/1/
        $!s/b/2/
        s//X/
        """
      Then the output is
        """
        1a2X
        1Xbb
        """

    Scenario: a command that a branch skips is passed over
      Given the input "aabb"
      When sed runs the script
        """
        s/a/1/
        b end
        s/b/2/
        :end
        s//X/
        """
      Then the output is "1Xbb"

    Scenario: an address in a block that was not entered is passed over
      Given the input
        """
        aab
        aab
        """
      When sed runs the script
        """
        s/a/1/
        ${
        /b/h
        }
        s//X/
        """
      Then the output is
        """
        1Xb
        1aX
        """

    Scenario: an RE written later can run earlier
      Given the input "abb"
      When sed runs the script
        """
        b set
        :use
        s//X/
        b
        :set
        s/b/2/
        b use
        """
      Then the output is "a2X"

    Scenario: it may have run in the cycle before
      Given the input
        """
        ab
        abb
        """
      When sed runs the script
        """
        1s/a/1/
        $s//X/
        s/b/2/
        """
      Then the output is
        """
        12
        aX2
        """

    Scenario: an empty address follows the run too
      Given the input
        """
        aab
        aab
        """
      When sed -n runs the script
        """
        s/a/1/
        $!s/b/2/
        //=
        """
      Then the output is "2"

    Scenario: an address after a d that ended the cycle is passed over
      Given the input
        """
        ab
        ab
        """
      When sed -n runs the script
        """
        1s/a/x/
        s//y/
        p
        d
        /b/p
        """
      Then the output is
        """
        xb
        yb
        """

  @clause:empty-regex.range @required @posix-2017 @posix-2024
  Rule: The addresses of a range count as used
    Source: POSIX, sed Regular Expressions, paragraph 4

    Scenario: an empty second address repeats the first
      Given the input
        """
        a
        =
        b
        =
        c
        """
      When sed -n runs the script "/=/,//p"
      Then the output is
        """
        =
        b
        =
        """

    @id:the-first-address-on-the-first-line-and-the-second-after-it
    Scenario: on each line of a range whose addresses match the same text
      Given the input "-a«LF»a-«LF»-"
      When sed runs the script "/a/,/[a]/s//X/"
      Then the output is "-X«LF»X-«LF»-"

  @clause:empty-regex.range-address @customary @posix-2017 @posix-2024
  Rule: In a range, the last RE is that of the address which the line had to be tried against
    Source: POSIX, sed Regular Expressions, paragraph 4
    Source: POSIX, sed Addresses, paragraph 4

    The text does not say which of its two addresses a command uses last.

    Scenario: the first address on the first line, and the second after it
      Given the input "-a«LF»a-«LF»az«LF»z"
      When sed runs the script "/a/,/z/s//X/"
      Then the output is "-X«LF»a-«LF»aX«LF»z"

  @clause:empty-regex.none @open @posix-2017 @posix-2024
  Rule: An empty RE before any other has been used is not defined
    Source: POSIX, sed Regular Expressions, paragraph 4

    Scenario: in a substitution
      Given the input "a"
      When sed runs the script "s//X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "matches the empty string"
      And the output is "Xa"
      But another outcome is "matches nothing"
      And the output is "a"

    Scenario: in an address
      Given the input "a"
      When sed -n runs the script "//p"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "selects every line"
      And the output is "a"
      But another outcome is "selects no line"
      And the output is empty
