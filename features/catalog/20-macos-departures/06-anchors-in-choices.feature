Feature: Anchors in a choice, and in a group that may be left out

  @clause:macos.departures.anchored-empty-match @open @macos
  Rule: Whether a part of an RE can be empty where its first way to be so has an anchor that fails is open
    Source: macOS, re_format DESCRIPTION, paragraph 2
    Source: macOS, re_format DESCRIPTION, paragraph 4

    By the page, any choice may match, and a piece with * or ? may take no round. Apple's sed tries one way alone to
    match the null string: the first choice that can, or one round of the piece.

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -E runs the script "<script>"
      Then one outcome is "it can, as the page says"
      And the output is "<first>"
      But another outcome is "it cannot, as on macOS"
      And the output is "<second>"

      Examples:
        | what                                     | input | script              | first | second |
        | an optional group                        | ba    | s/(^\|,)?a/X/       | bX    | ba     |
        | a group with an asterisk                 | ba    | s/(,\|^)*a/X/       | bX    | ba     |
        | a later choice with an asterisk          | ba    | s/b(^\|x*)a/X/      | X     | ba     |
        | a later choice that is a choice itself   | ba    | s/b(^\|(x\|y*))a/X/ | X     | ba     |
        | a later choice that ends in an anchor    | b     | s/b(^\|x*$)/X/      | X     | b      |
        | a later choice that is an anchor         | b     | s/b(^\|$)/X/        | X     | b      |
        | a later choice that is an empty group    | ba    | s/b(^\|())a/X/      | X     | ba     |
        | a later choice with a bound of zero      | ba    | s/b(^\|x{0})a/X/    | X     | ba     |
        | an anchor before an asterisk             | ba    | s/b(^x*\|y*)a/X/    | X     | ba     |
        | an anchor in the second of three choices | ba    | s/b(x\|^\|y*)a/X/   | X     | ba     |

  @clause:macos.regex.anchored-choice @required @macos
  Rule: An anchor that fails in one choice or round does not keep another from matching
    Source: macOS, re_format DESCRIPTION, paragraph 2
    Source: macOS, re_format DESCRIPTION, paragraph 4
    Source: macOS, re_format DESCRIPTION, paragraph 5

    These are the shapes that Apple's sed gets right.

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -E runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                                | input  | script                | result |
        | a bound from zero                   | ba     | s/(^\|,){0,2}a/X/     | bX     |
        | an earlier choice can be empty      | ba     | s/(x?\|^)?a/X/        | bX     |
        | an optional group that needs text   | ba     | s/(^x)?a/X/           | bX     |
        | a choice with the anchor needs text | ba     | s/b(^x\|y*)a/X/       | X      |
        | the anchor has a bound from zero    | ba     | s/b((^){0,2}\|y*)a/X/ | X      |
        | an empty choice on each side        | ba     | s/b(x*\|^\|y*)a/X/    | X      |
        | a later choice takes several rounds | bxxa   | s/b(^\|x*)a/X/        | X      |
        | a later choice holds another        | bya    | s/b(^\|(x\|y*))a/X/   | X      |
        | a later choice has two pieces       | bxya   | s/b(^\|x*y*)a/X/      | X      |
        | a later choice keeps its own anchor | bxc bx | s/b(^\|x*$)/X/        | bxc X  |
        | a bound of zero still takes no text | bxa    | s/b(^\|x{0})a/X/      | bxa    |
