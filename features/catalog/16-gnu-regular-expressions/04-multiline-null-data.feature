Feature: The flag M under -z
  -z changes which character ends a line of the pattern space.

  @clause:gnu.multiline.null-data @customary @gnu
  Rule: With -z and M, the anchors match beside a NUL and not beside a newline
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 3.3 M, paragraph 1

    The entry for M does not speak of -z.

    Scenario: every start
      Given the input "a«LF»b«NUL»c«NUL»«NO-EOL»"
      When sed -z runs the script "N;s/^/-/Mg"
      Then the output is "-a«LF»b«NUL»-c«NUL»«NO-EOL»"

    Scenario: every end
      Given the input "a«LF»b«NUL»c«NUL»«NO-EOL»"
      When sed -z runs the script "N;s/$/-/Mg"
      Then the output is "a«LF»b-«NUL»c-«NUL»«NO-EOL»"

    Scenario: in an address
      Given the input "a«NUL»c«NUL»«NO-EOL»"
      When sed -z -n runs the script "N;/^c/Mp"
      Then the output is "a«NUL»c«NUL»«NO-EOL»"

    Scenario: a period matches neither a NUL nor a newline
      Given the input "a«LF»b«NUL»c«NUL»«NO-EOL»"
      When sed -z runs the script "N;s/./X/Mg"
      Then the output is "X«LF»X«NUL»X«NUL»«NO-EOL»"

  @clause:gnu.multiline.across-nul @open @gnu
  Rule: Whether s with M can match across a NUL under -z is open
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 3.3 M, paragraph 1

    Scenario: a code for it
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      When sed -z runs the script "N;s/a\x00b/X/M"
      Then one outcome is "it can, as the manual says"
      And the output is "X«NUL»«NO-EOL»"
      But another outcome is "it cannot, as in GNU sed 4.10"
      And the output is "a«NUL»b«NUL»«NO-EOL»"
