Feature: Anchors in a choice, and in a group that may be left out

  @clause:macos.departures.anchored-empty-match @open @macos
  Rule: Whether a part of an RE can be empty where its first way to be so has an anchor that fails is open
    Source: macOS, re_format DESCRIPTION, paragraph 2
    Source: macOS, re_format DESCRIPTION, paragraph 4

    By the page, any choice may match, and a piece with * or ? may take no round. Apple's sed tries one way alone to
    match the null string: the first choice that can, or one round of the piece.

    Scenario: an optional group
      Given the input "ba"
      When sed -E runs the script "s/(^|,)?a/X/"
      Then one outcome is "it can, as the page says"
      And the output is "bX"
      But another outcome is "it cannot, as on macOS"
      And the output is "ba"

    Scenario: a group with an asterisk
      Given the input "ba"
      When sed -E runs the script "s/(,|^)*a/X/"
      Then one outcome is "it can, as the page says"
      And the output is "bX"
      But another outcome is "it cannot, as on macOS"
      And the output is "ba"

    Scenario: a later choice with an asterisk
      Given the input "ba"
      When sed -E runs the script "s/b(^|x*)a/X/"
      Then one outcome is "it can, as the page says"
      And the output is "X"
      But another outcome is "it cannot, as on macOS"
      And the output is "ba"

    Scenario: a later choice that is a choice itself
      Given the input "ba"
      When sed -E runs the script "s/b(^|(x|y*))a/X/"
      Then one outcome is "it can, as the page says"
      And the output is "X"
      But another outcome is "it cannot, as on macOS"
      And the output is "ba"

    Scenario: a later choice that ends in an anchor
      Given the input "b"
      When sed -E runs the script "s/b(^|x*$)/X/"
      Then one outcome is "it can, as the page says"
      And the output is "X"
      But another outcome is "it cannot, as on macOS"
      And the output is "b"

    Scenario: a later choice that is an anchor
      Given the input "b"
      When sed -E runs the script "s/b(^|$)/X/"
      Then one outcome is "it can, as the page says"
      And the output is "X"
      But another outcome is "it cannot, as on macOS"
      And the output is "b"

    Scenario: a later choice that is an empty group
      Given the input "ba"
      When sed -E runs the script "s/b(^|())a/X/"
      Then one outcome is "it can, as the page says"
      And the output is "X"
      But another outcome is "it cannot, as on macOS"
      And the output is "ba"

    Scenario: a later choice with a bound of zero
      Given the input "ba"
      When sed -E runs the script "s/b(^|x{0})a/X/"
      Then one outcome is "it can, as the page says"
      And the output is "X"
      But another outcome is "it cannot, as on macOS"
      And the output is "ba"

    Scenario: an anchor before an asterisk
      Given the input "ba"
      When sed -E runs the script "s/b(^x*|y*)a/X/"
      Then one outcome is "it can, as the page says"
      And the output is "X"
      But another outcome is "it cannot, as on macOS"
      And the output is "ba"

    Scenario: an anchor in the second of three choices
      Given the input "ba"
      When sed -E runs the script "s/b(x|^|y*)a/X/"
      Then one outcome is "it can, as the page says"
      And the output is "X"
      But another outcome is "it cannot, as on macOS"
      And the output is "ba"

    Scenario: a later choice with two asterisks
      Given the input "ba"
      When sed -E runs the script "s/b(^|x*y*)a/X/"
      Then one outcome is "it can, as the page says"
      And the output is "X"
      But another outcome is "it cannot, as on macOS"
      And the output is "ba"

  @clause:macos.regex.anchored-choice @required @macos
  Rule: An anchor that fails in one choice or round does not keep another from matching
    Source: macOS, re_format DESCRIPTION, paragraph 2
    Source: macOS, re_format DESCRIPTION, paragraph 4
    Source: macOS, re_format DESCRIPTION, paragraph 5

    These are the shapes that Apple's sed gets right.

    Scenario: a bound from zero
      Given the input "ba"
      When sed -E runs the script "s/(^|,){0,2}a/X/"
      Then the output is "bX"

    Scenario: an earlier choice can be empty
      Given the input "ba"
      When sed -E runs the script "s/(x?|^)?a/X/"
      Then the output is "bX"

    Scenario: an optional group that needs text
      Given the input "ba"
      When sed -E runs the script "s/(^x)?a/X/"
      Then the output is "bX"

    Scenario: a choice with the anchor needs text
      Given the input "ba"
      When sed -E runs the script "s/b(^x|y*)a/X/"
      Then the output is "X"

    Scenario: the anchor has a bound from zero
      Given the input "ba"
      When sed -E runs the script "s/b((^){0,2}|y*)a/X/"
      Then the output is "X"

    Scenario: an empty choice on each side
      Given the input "ba"
      When sed -E runs the script "s/b(x*|^|y*)a/X/"
      Then the output is "X"

    Scenario: a later choice takes several rounds
      Given the input "bxxa"
      When sed -E runs the script "s/b(^|x*)a/X/"
      Then the output is "X"

    Scenario: a later choice holds another
      Given the input "bya"
      When sed -E runs the script "s/b(^|(x|y*))a/X/"
      Then the output is "X"

    Scenario: a later choice has two pieces
      Given the input "bxya"
      When sed -E runs the script "s/b(^|x*y*)a/X/"
      Then the output is "X"

    Scenario: a later choice keeps its own anchor
      Given the input "bxc bx"
      When sed -E runs the script "s/b(^|x*$)/X/"
      Then the output is "bxc X"

    Scenario: a bound of zero still takes no text
      Given the input "bxa"
      When sed -E runs the script "s/b(^|x{0})a/X/"
      Then the output is "bxa"

    Scenario: only the first of two pieces takes text
      Given the input "bxa"
      When sed -E runs the script "s/b(^|x*y*)a/X/"
      Then the output is "X"

    Scenario: only the second of two pieces takes text
      Given the input "bya"
      When sed -E runs the script "s/b(^|x*y*)a/X/"
      Then the output is "X"
