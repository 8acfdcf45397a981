Feature: The atoms that PSEDEXTBRE turns on
  Six backslash escapes become atoms when the variable PSEDEXTBRE holds their character. Each is turned on by itself.

  @clause:psed.extension.word-start @required @psed
  Rule: With < in PSEDEXTBRE, \< matches where a word begins
    Source: psed, Additional Atoms, paragraph 2
    Source: psed, Additional Atoms, paragraph 8

    The page's list swaps the meanings of \< and \>. That is a misprint: it offers them as the atoms of other seds, in
    which \< is the start of a word.

    Scenario: it marks each beginning
      Given the variable PSEDEXTBRE is "<"
      And the input "ab, cd <"
      When sed runs the script "s/\</|/g"
      Then the output is "|ab, |cd <"

    Scenario: it keeps a match out of the middle of a word
      Given the variable PSEDEXTBRE is "<"
      And the input
        """
        concat
        a cat
        """
      When sed -n runs the script "/\<cat/p"
      Then the output is "a cat"

  @clause:psed.extension.word-end @required @psed
  Rule: With > in PSEDEXTBRE, \> matches where a word ends
    Source: psed, Additional Atoms, paragraph 3
    Source: psed, Additional Atoms, paragraph 8

    The page's list swaps the meanings of \< and \> by misprint.

    Scenario: it marks each end
      Given the variable PSEDEXTBRE is ">"
      And the input "> ab, cd"
      When sed runs the script "s/\>/|/g"
      Then the output is "> ab|, cd|"

    Scenario: it keeps a match out of the middle of a word
      Given the variable PSEDEXTBRE is ">"
      And the input
        """
        cats
        cat.
        """
      When sed -n runs the script "/cat\>/p"
      Then the output is "cat."

  @clause:psed.extension.word-character @required @psed
  Rule: With w in PSEDEXTBRE, \w matches a letter, a digit or an underscore
    Source: psed, Additional Atoms, paragraph 4
    Source: psed, Additional Atoms, paragraph 8

    Scenario: each kind of character
      Given the variable PSEDEXTBRE is "w"
      And the input "aZ5_ -.\"
      When sed runs the script "s/\w/X/g"
      Then the output is "XXXX -.\"

    Scenario: it takes a bound
      Given the variable PSEDEXTBRE is "w"
      And the input "a bc_1 d"
      When sed runs the script "s/\w\{2,\}/X/"
      Then the output is "a X d"

  @clause:psed.extension.non-word-character @required @psed
  Rule: With W in PSEDEXTBRE, \W matches any character but a letter, a digit or an underscore
    Source: psed, Additional Atoms, paragraph 5
    Source: psed, Additional Atoms, paragraph 8

    Scenario: each kind of character
      Given the variable PSEDEXTBRE is "W"
      And the input "aW5_ -.«TAB»"
      When sed runs the script "s/\W/X/g"
      Then the output is "aW5_XXXX"

    Scenario: an embedded newline
      Given the variable PSEDEXTBRE is "W"
      And the input
        """
        one
        two
        """
      When sed runs the script
        """
        N
        s/\W/X/
        """
      Then the output is "oneXtwo"

  @clause:psed.extension.boundary @required @psed
  Rule: With y in PSEDEXTBRE, \y matches at either edge of a word
    Source: psed, Additional Atoms, paragraph 6
    Source: psed, Additional Atoms, paragraph 8

    Scenario: it marks both edges
      Given the variable PSEDEXTBRE is "y"
      And the input "ab, yz"
      When sed runs the script "s/\y/|/g"
      Then the output is "|ab|, |yz|"

    Scenario: it picks out a whole word
      Given the variable PSEDEXTBRE is "y"
      And the input "cats concat cat"
      When sed runs the script "s/\ycat\y/X/"
      Then the output is "cats concat X"

  @clause:psed.extension.non-boundary @required @psed
  Rule: With B in PSEDEXTBRE, \B matches between two word characters and between two others
    Source: psed, Additional Atoms, paragraph 7
    Source: psed, Additional Atoms, paragraph 8

    Scenario: inside words
      Given the variable PSEDEXTBRE is "B"
      And the input "aBc de"
      When sed runs the script "s/\B/|/g"
      Then the output is "a|B|c d|e"

    Scenario: between two separators
      Given the variable PSEDEXTBRE is "B"
      And the input "a-+b"
      When sed runs the script "s/\B/|/g"
      Then the output is "a-|+b"

  @clause:psed.extension.selection @required @psed
  Rule: Exactly the atoms whose characters are in PSEDEXTBRE are turned on
    Source: psed, Additional Atoms, paragraph 1
    Source: psed, Additional Atoms, paragraph 8
    Source: psed, ENVIRONMENT, paragraph 1

    The page does not say what an escape that is off does, so these scenarios accept a refusal.

    Scenario: all six in any order
      Given the variable PSEDEXTBRE is "By>W<w"
      And the input "abc de-f"
      When sed runs the script "s/\<\w\B\w\>\W\y/X/"
      Then the output is "abc Xf"

    Scenario: none without the variable
      Given the variable PSEDEXTBRE is unset
      And the input "ab c"
      When sed runs the script
        """
        s/\</1/
        s/\>/2/
        s/\w/3/
        s/\W/4/
        s/\y/5/
        s/\B/6/
        """
      Then one outcome is "nothing matches"
      And the output is "ab c"
      But another outcome is "the script is refused"
      And sed fails with a diagnostic

    Scenario: three do not bring the other three
      Given the variable PSEDEXTBRE is "<wy"
      And the input "ab c"
      When sed runs the script
        """
        s/\>/1/
        s/\W/2/
        s/\B/3/
        """
      Then one outcome is "nothing matches"
      And the output is "ab c"
      But another outcome is "the script is refused"
      And sed fails with a diagnostic

    Scenario: nor the other way round
      Given the variable PSEDEXTBRE is ">WB"
      And the input "ab c"
      When sed runs the script
        """
        s/\</1/
        s/\w/2/
        s/\y/3/
        """
      Then one outcome is "nothing matches"
      And the output is "ab c"
      But another outcome is "the script is refused"
      And sed fails with a diagnostic

    Scenario: an escaped backslash does not start an atom
      Given the variable PSEDEXTBRE is "w"
      And the input "a \w"
      When sed runs the script "s/\\w/X/"
      Then the output is "a X"

  @clause:psed.extension.word-start-off @customary @psed
  Rule: Without < in PSEDEXTBRE, \< is a less-than sign
    Source: psed, Additional Atoms, paragraph 8
    Source: psed, DIAGNOSTICS, paragraph 3

    Scenario: with the other five on
      Given the variable PSEDEXTBRE is ">wWyB"
      And the input "a <b"
      When sed runs the script "s/\</X/"
      Then the output is "a Xb"

  @clause:psed.extension.word-end-off @customary @psed
  Rule: Without > in PSEDEXTBRE, \> is a greater-than sign
    Source: psed, Additional Atoms, paragraph 8
    Source: psed, DIAGNOSTICS, paragraph 3

    Scenario: with the other five on
      Given the variable PSEDEXTBRE is "<wWyB"
      And the input "a >b"
      When sed runs the script "s/\>/X/"
      Then the output is "a Xb"

  @clause:psed.extension.word-character-off @customary @psed
  Rule: Without w in PSEDEXTBRE, \w is the letter w
    Source: psed, Additional Atoms, paragraph 8
    Source: psed, DIAGNOSTICS, paragraph 3

    Scenario: with the other five on
      Given the variable PSEDEXTBRE is "<>WyB"
      And the input "a w"
      When sed runs the script "s/\w/X/"
      Then the output is "a X"

  @clause:psed.extension.non-word-character-off @customary @psed
  Rule: Without W in PSEDEXTBRE, \W is the letter W
    Source: psed, Additional Atoms, paragraph 8
    Source: psed, DIAGNOSTICS, paragraph 3

    Scenario: with the other five on
      Given the variable PSEDEXTBRE is "<>wyB"
      And the input "a W"
      When sed runs the script "s/\W/X/"
      Then the output is "a X"

  @clause:psed.extension.boundary-off @customary @psed
  Rule: Without y in PSEDEXTBRE, \y is the letter y
    Source: psed, Additional Atoms, paragraph 8
    Source: psed, DIAGNOSTICS, paragraph 3

    Scenario: with the other five on
      Given the variable PSEDEXTBRE is "<>wWB"
      And the input "a y"
      When sed runs the script "s/\y/X/"
      Then the output is "a X"

  @clause:psed.extension.non-boundary-off @customary @psed
  Rule: Without B in PSEDEXTBRE, \B is the letter B
    Source: psed, Additional Atoms, paragraph 8
    Source: psed, DIAGNOSTICS, paragraph 3

    Scenario: with the other five on
      Given the variable PSEDEXTBRE is "<>wWy"
      And the input "ab B"
      When sed runs the script "s/\B/X/"
      Then the output is "ab X"
