Feature: psed's diagnostics for BREs
  These entries of DIAGNOSTICS concern the inside of a BRE. POSIX leaves most of these forms undefined; psed must refuse
  them.

  @clause:psed.diagnostic.bracket-last @required @psed
  Rule: A BRE that ends in an opening bracket is refused
    Source: psed, DIAGNOSTICS, paragraph 2

    Such a bracket is also one that is never closed. This entry is the narrower of the two, and no other BRE can reach
    it.

    Scenario: in an address
      When sed runs the script "/a[/p"
      Then sed fails with a diagnostic
      And the diagnostic contains "'[' cannot be last in pattern"

    Scenario: in s
      When sed runs the script "s/a[/X/"
      Then sed fails with a diagnostic
      And the diagnostic contains "'[' cannot be last in pattern"

  @clause:psed.diagnostic.unclosed-bracket @required @psed
  Rule: A bracket expression that is never closed is refused
    Source: psed, DIAGNOSTICS, paragraph 31

    Scenario: a plain list
      When sed runs the script "s/[ab/X/"
      Then sed fails with a diagnostic
      And the diagnostic contains "unterminated '['"

    Scenario: a closing bracket in first place is a member
      When sed runs the script "s/[]a/X/"
      Then sed fails with a diagnostic
      And the diagnostic contains "unterminated '['"

    Scenario: the bracket of a class does not close the list
      When sed runs the script "s/[[:alpha:]/X/"
      Then sed fails with a diagnostic
      And the diagnostic contains "unterminated '['"

  @clause:psed.diagnostic.backslash-last-in-pattern @required @psed
  Rule: A BRE that ends in a lone backslash is refused
    Source: psed, DIAGNOSTICS, paragraph 3
    Source: psed, Atoms, paragraph 3

    A backslash before the closing delimiter escapes it, so such a BRE is also one that is never closed. The page does
    not say which entry applies.

    Scenario: in an address
      When sed runs the script "/a\"
      Then sed fails with a diagnostic
      And one outcome is "the backslash is blamed"
      And the diagnostic contains "'\' cannot be last in pattern"
      But another outcome is "the missing delimiter is blamed"
      And the diagnostic contains "malformed regex, 1st address"

    Scenario: in s
      When sed runs the script "s/a\"
      Then sed fails with a diagnostic
      And one outcome is "the backslash is blamed"
      And the diagnostic contains "'\' cannot be last in pattern"
      But another outcome is "the missing delimiter is blamed"
      And the diagnostic contains "malformed regular expression"

  @clause:psed.diagnostic.unclosed-group @required @psed
  Rule: A group that is never closed is refused
    Source: psed, DIAGNOSTICS, paragraph 32

    Scenario: a single group
      When sed runs the script "s/\(a/X/"
      Then sed fails with a diagnostic
      And the diagnostic contains "unterminated '\('"

    Scenario: the outer of two in an address
      When sed runs the script "/\(a\(b\)/p"
      Then sed fails with a diagnostic
      And the diagnostic contains "unterminated '\('"

  @clause:psed.diagnostic.unopened-group @required @psed
  Rule: The end of a group that was never opened is refused
    Source: psed, DIAGNOSTICS, paragraph 34

    Scenario: with no group at all
      When sed runs the script "s/a\)/X/"
      Then sed fails with a diagnostic
      And the diagnostic contains "'\)' without preceding '\('"

    Scenario: one too many in an address
      When sed runs the script "/\(a\)\)/p"
      Then sed fails with a diagnostic
      And the diagnostic contains "'\)' without preceding '\('"

  @clause:psed.diagnostic.invalid-backreference @required @psed
  Rule: A back-reference to a group that the BRE does not have is refused, and its number is quoted
    Source: psed, DIAGNOSTICS, paragraph 12

    Scenario: one past the last group
      When sed runs the script "s/\(a\)\2/X/"
      Then sed fails with a diagnostic
      And the diagnostic contains "invalid backreference (2)"

    Scenario: with no group in an address
      When sed runs the script "/a\1/p"
      Then sed fails with a diagnostic
      And the diagnostic contains "invalid backreference (1)"

  @clause:psed.diagnostic.unclosed-interval @required @psed
  Rule: An interval that is never closed is refused
    Source: psed, DIAGNOSTICS, paragraph 33

    Scenario: after a count
      When sed runs the script "s/a\{1/X/"
      Then sed fails with a diagnostic
      And the diagnostic contains "'\{' without closing '\}'"

    Scenario: after two bounds in an address
      When sed runs the script "/a\{1,2/p"
      Then sed fails with a diagnostic
      And the diagnostic contains "'\{' without closing '\}'"

  @clause:psed.diagnostic.invalid-repeat @required @psed
  Rule: An interval that holds anything but one or two numbers is refused and quoted
    Source: psed, DIAGNOSTICS, paragraph 13

    Scenario: a letter
      When sed runs the script "s/a\{x\}/X/"
      Then sed fails with a diagnostic
      And the diagnostic contains "invalid repeat clause '\{x\}'"

    Scenario: nothing
      When sed runs the script "s/a\{\}/X/"
      Then sed fails with a diagnostic
      And the diagnostic contains "invalid repeat clause '\{\}'"

    Scenario: no minimum
      When sed runs the script "s/a\{,2\}/X/"
      Then sed fails with a diagnostic
      And the diagnostic contains "invalid repeat clause '\{,2\}'"

    Scenario: three numbers
      When sed runs the script "s/a\{1,2,3\}/X/"
      Then sed fails with a diagnostic
      And the diagnostic contains "invalid repeat clause '\{1,2,3\}'"

  @clause:psed.diagnostic.reversed-bounds @required @psed
  Rule: An interval whose maximum is below its minimum is refused and quoted
    Source: psed, DIAGNOSTICS, paragraph 19

    Scenario: by one
      When sed runs the script "s/a\{2,1\}/X/"
      Then sed fails with a diagnostic
      And the diagnostic contains "maximum less than minimum in '\{2,1\}'"

    Scenario: the bounds are compared as numbers
      When sed runs the script "s/a\{10,9\}/X/"
      Then sed fails with a diagnostic
      And the diagnostic contains "maximum less than minimum in '\{10,9\}'"
