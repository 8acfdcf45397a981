Feature: Where Apple's sed reads an RE otherwise than its page

  @clause:macos.departures.plus-after-star @open @macos
  Rule: Without -H, whether \+ may follow an asterisk in a BRE is open
    Source: macOS, re_format DESCRIPTION, paragraph 6
    Source: macOS, re_format DESCRIPTION, paragraph 18

    Scenario: after a repeated letter
      Given the input "aa+"
      When sed runs the script "s/a*\+/X/"
      Then one outcome is "it is a plus sign, as the page says"
      And the output is "X"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.departures.long-code @open @macos
  Rule: Whether a code in braces may have more than eight digits is open
    Source: macOS, re_format Literal Sequences, paragraph 10

    The page bounds the value, but not the number of digits.

    Scenario: nine digits
      Given the input "a"
      When sed -H runs the script "s/\x{000000061}/X/"
      Then one outcome is "it may, as the page says"
      And the output is "X"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.departures.comment-at-end @open @macos
  Rule: Whether a comment may end an RE or one of its choices is open
    Source: macOS, re_format Inline Comments, paragraph 1

    Scenario: at the end of the RE
      Given the input "a"
      When sed -HE runs the script "s/a(?#remark)/X/"
      Then one outcome is "it may, as the page says"
      And the output is "X"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: before a vertical line
      Given the input "a"
      When sed -HE runs the script "s/(a(?#remark)|b)/X/"
      Then one outcome is "it may, as the page says"
      And the output is "X"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.departures.anchor-at-nul @open @macos
  Rule: Whether $ matches before a NUL is open
    Source: macOS, re_format DESCRIPTION, paragraph 6

    Scenario: inside a line
      Given the input "a«NUL»b"
      When sed runs the script "s/$/X/"
      Then one outcome is "it does not, as the page says"
      And the output is "a«NUL»bX"
      But another outcome is "it does, as on macOS"
      And the output is "aX«NUL»b"
