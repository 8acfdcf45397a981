Feature: Where Apple's matcher departs from re_format(7)

  @clause:macos.departures.later-match @open @macos
  Rule: Whether the earliest match wins over one that starts inside it and ends later is open
    Source: macOS, re_format DESCRIPTION, paragraph 14

    It was seen only where the RE has at least two repetitions or choices.

    Scenario: two asterisks
      Given the input "xyxy"
      When sed runs the script "s/.x*.y*/[&]/"
      Then one outcome is "it does, as the page says"
      And the output is "[xy]xy"
      But another outcome is "the later match is taken, as on macOS"
      And the output is "x[yxy]"

    Scenario: an interval at the end
      Given the input "xyxx"
      When sed runs the script "s/y*.\{2,3\}/[&]/"
      Then one outcome is "it does, as the page says"
      And the output is "[xyx]x"
      But another outcome is "the later match is taken, as on macOS"
      And the output is "x[yxx]"

    Scenario: the second choice starts earlier
      Given the input "xyx"
      When sed -E runs the script "s/y(x*)*|xy/-/"
      Then one outcome is "it does, as the page says"
      And the output is "-x"
      But another outcome is "the later match is taken, as on macOS"
      And the output is "x-"

    Scenario: a repeated group that ends in an asterisk
      Given the input "xxyzx"
      When sed runs the script "s/xy*\([^y]x*\)\{1,\}/[&]/"
      Then one outcome is "it does, as the page says"
      And the output is "[xx]yzx"
      But another outcome is "the later match is taken, as on macOS"
      And the output is "x[xyzx]"

  @clause:macos.departures.group-rounds @open @macos
  Rule: What a group holds is open, where the rounds of a repetition can be made in several ways
    Source: macOS, re_format DESCRIPTION, paragraph 14

    Scenario: both choices fit each round
      Given the input "xx"
      When sed -E runs the script "s/((x)|x)*/[\2]/"
      Then one outcome is "it takes part, as the page says"
      And the output is "[x]"
      But another outcome is "it is empty, as on macOS"
      And the output is "[]"

    Scenario: two repeated groups that each hold another
      Given the input "yx"
      When sed runs the script "s/\(x\(x\)*\)*\(\(.\)*x\)*$/[\4]/"
      Then one outcome is "it takes part, as the page says"
      And the output is "[y]"
      But another outcome is "it is empty, as on macOS"
      And the output is "[]"

    Scenario: a repeated back-reference
      Given the input "xx"
      When sed runs the script "s/\(x*\)\1*/[\1]/"
      Then one outcome is "the group is the longest, as the page says"
      And the output is "[xx]"
      But another outcome is "it leaves a round to the back-reference, as on macOS"
      And the output is "[x]"

    Scenario: a back-reference names the outer group
      Given the input "xxxxx"
      When sed runs the script "s/\(x\(x\)*\)*x\1/[\2]/"
      Then one outcome is "it takes no part in the last round, as the page says"
      And the output is "[]"
      But another outcome is "it holds more than it can match, as on macOS"
      And the output is "[xx]"

    Scenario: a repeated back-reference before another repetition
      Given the input "xxx"
      When sed runs the script "s/\(x\)\(\1*\)x*/[\2]/"
      Then one outcome is "the earlier one is the longest, as the page says"
      And the output is "[xx]"
      But another outcome is "it leaves a round to the later one, as on macOS"
      And the output is "[x]"

    Scenario: a repeated back-reference after another repetition
      Given the input "xxx"
      When sed runs the script "s/x*\(\(x\)\2*\)/[\1]/"
      Then one outcome is "the earlier one is the longest, as the page says"
      And the output is "[x]"
      But another outcome is "the later one takes all, as on macOS"
      And the output is "[xxx]"

  @clause:macos.departures.empty-reference @open @macos
  Rule: Whether the match is the longest, where a repetition comes before an empty back-reference, is open
    Source: macOS, re_format DESCRIPTION, paragraph 14

    Scenario: an asterisk before it
      Given the input "yy"
      When sed runs the script "s/\(x*\)y*\1/[&]/"
      Then one outcome is "it is, as the page says"
      And the output is "[yy]"
      But another outcome is "the repetition takes nothing, as on macOS"
      And the output is "[]yy"

  @clause:macos.departures.reference-in-other-choice @open @macos
  Rule: Whether a back-reference may name a group of another choice is open
    Source: macOS, re_format DESCRIPTION, paragraph 18

    Scenario: in the second choice
      Given the input "x"
      When sed -HE runs the script "s/(x)|y\1/-/"
      Then one outcome is "it may, as the page says"
      And the output is "-"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.departures.quoted-choice @open @macos
  Rule: Whether a choice may end with a quotation is open
    Source: macOS, re_format Inline Literal Mode, paragraph 1

    Scenario: in an ERE
      Given the input "x"
      When sed -HE runs the script "s/\Qx\E|y/-/"
      Then one outcome is "it may, as the page says"
      And the output is "-"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.departures.minimal-in-address @open @macos
  Rule: Whether an address can hold a minimal repetition is open
    Source: macOS, re_format Minimal Repetitions, paragraph 1
    Untestable: a scenario cannot accept a crash.

    The page allows it. Apple's sed, built for Linux, dies of a segmentation fault on -HE '/x*?/p'.
