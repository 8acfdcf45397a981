Feature: psed's diagnostics for s and y
  These entries of DIAGNOSTICS concern the arguments of s and y. Where the page does not say which of two entries
  applies, a scenario accepts both.

  @clause:psed.diagnostic.bare-substitute @required @psed
  Rule: s with nothing after it is refused
    Source: psed, DIAGNOSTICS, paragraph 24

    Scenario: at the end of the script
      When sed runs the script "s"
      Then sed fails with a diagnostic
      And the diagnostic contains "'s' command requires argument"

  @clause:psed.diagnostic.substitute-delimiter @required @psed
  Rule: s with a backslash or a newline as its delimiter is refused
    Source: psed, DIAGNOSTICS, paragraph 10
    Source: psed, function s, paragraph 1

    A newline straight after s also leaves it with no argument, so either entry may apply there.

    Scenario: a backslash
      When sed runs the script "s\a\b\p"
      Then sed fails with a diagnostic
      And the diagnostic contains "improper delimiter in s command"

    Scenario: a newline
      When sed runs the script
        """
        s
        p
        p
        p
        """
      Then sed fails with a diagnostic
      And one outcome is "it is a delimiter"
      And the diagnostic contains "improper delimiter in s command"
      But another outcome is "it ends the command"
      And the diagnostic contains "'s' command requires argument"

  @clause:psed.diagnostic.malformed-regex @required @psed
  Rule: s whose BRE is never closed is refused
    Source: psed, DIAGNOSTICS, paragraph 16

    Scenario: no second delimiter
      When sed runs the script "s/a"
      Then sed fails with a diagnostic
      And the diagnostic contains "malformed regular expression"

  @clause:psed.diagnostic.malformed-replacement @required @psed
  Rule: s whose replacement is never closed is refused
    Source: psed, DIAGNOSTICS, paragraph 17

    Scenario: no third delimiter
      When sed runs the script "s/a/b"
      Then sed fails with a diagnostic
      And the diagnostic contains "malformed substitution expression"

  @clause:psed.diagnostic.backslash-last-in-replacement @required @psed
  Rule: A replacement that ends in a lone backslash is refused
    Source: psed, DIAGNOSTICS, paragraph 4

    A backslash before the closing delimiter escapes it, so such a replacement is also one that is never closed. The
    page does not say which entry applies.

    Scenario: at the end of the script
      When sed runs the script "s/a/b\"
      Then sed fails with a diagnostic
      And one outcome is "the backslash is blamed"
      And the diagnostic contains "'\' cannot be last in substitution"
      But another outcome is "the missing delimiter is blamed"
      And the diagnostic contains "malformed substitution expression"

  @clause:psed.diagnostic.conflicting-flags @required @psed
  Rule: s with g and a number, or with two digits, is refused and the flags are quoted
    Source: psed, DIAGNOSTICS, paragraph 5

    Scenario: g and then a number
      When sed runs the script "s/a/b/g2"
      Then sed fails with a diagnostic
      And the diagnostic contains "conflicting flags 'g2'"

    Scenario: a number and then g
      When sed runs the script "s/a/b/2g"
      Then sed fails with a diagnostic
      And one outcome is "quoted as written"
      And the diagnostic contains "conflicting flags '2g'"
      But another outcome is "quoted with g first"
      And the diagnostic contains "conflicting flags 'g2'"

    Scenario: two digits
      When sed runs the script "s/a/b/12"
      Then sed fails with a diagnostic
      And the diagnostic contains "conflicting flags '12'"

    Scenario: two digits with p between them
      When sed runs the script "s/a/b/1p2"
      Then sed fails with a diagnostic
      And the diagnostic contains "conflicting flags '"

  @clause:psed.diagnostic.bare-transliterate @required @psed
  Rule: y with nothing after it is refused
    Source: psed, DIAGNOSTICS, paragraph 35

    Scenario: at the end of the script
      When sed runs the script "y"
      Then sed fails with a diagnostic
      And the diagnostic contains "'y' command requires argument"

  @clause:psed.diagnostic.transliterate-delimiter @required @psed
  Rule: y with a backslash as its delimiter is refused
    Source: psed, DIAGNOSTICS, paragraph 21
    Source: psed, function y, paragraph 1

    Scenario: a backslash after y
      When sed runs the script "y\a"
      Then sed fails with a diagnostic
      And the diagnostic contains "'\' not valid as delimiter in 'y' command"

  @clause:psed.diagnostic.malformed-transliterate @required @psed
  Rule: y with a string that is never closed is refused
    Source: psed, DIAGNOSTICS, paragraph 18

    Scenario: the first string
      When sed runs the script "y/a"
      Then sed fails with a diagnostic
      And the diagnostic contains "malformed 'y' command argument"

    Scenario: the second string
      When sed runs the script "y/a/b"
      Then sed fails with a diagnostic
      And the diagnostic contains "malformed 'y' command argument"

  @clause:psed.diagnostic.unequal-strings @required @psed
  Rule: y with strings of different lengths is refused
    Source: psed, DIAGNOSTICS, paragraph 26

    Scenario: the first is longer
      When sed runs the script "y/ab/c/"
      Then sed fails with a diagnostic
      And the diagnostic contains "string lengths in 'y' command differ"

    Scenario: the second is longer
      When sed runs the script "y/a/bc/"
      Then sed fails with a diagnostic
      And the diagnostic contains "string lengths in 'y' command differ"

    Scenario: an escape counts as one character
      When sed runs the script "y/\n/ab/"
      Then sed fails with a diagnostic
      And the diagnostic contains "string lengths in 'y' command differ"

  @clause:psed.diagnostic.ambiguous-translation @required @psed
  Rule: y that gives one character two translations is refused, and the character is named
    Source: psed, DIAGNOSTICS, paragraph 1

    Scenario: the second of three characters comes again
      When sed runs the script "y/abcb/wxyz/"
      Then sed fails with a diagnostic
      And the diagnostic contains "ambiguous translation for character 'b' in 'y' command"
