Feature: GNU's REs on macOS
  One construct a scenario, so that the results of any sed say what it does with that construct. These are the ones
  that POSIX does not leave open. The inherited open clauses have the others.

  @clause:macos.gnu-scripts.operators @open @macos
  Rule: What a question mark after a repetition does is recorded
    Source: macOS, re_format DESCRIPTION, paragraph 4

    Without -H, macOS refuses it.

    Scenario: a question mark after an asterisk
      Given the input "<a><b>"
      When sed -E runs the script "s/<.*?>/X/"
      Then one outcome is "the repetition stays greedy"
      And the output is "X"
      But another outcome is "the repetition is minimal"
      And the output is "X<b>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.lists @open @macos
  Rule: Whether a bracket expression has escapes is recorded
    Source: macOS, re_format DESCRIPTION, paragraph 8

    On macOS a backslash in a list is a member like any other, as POSIX requires.

    Scenario Outline: <what>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then one outcome is "<meaning>"
      And the output is "<first>"
      But another outcome is "a backslash and the letter"
      And the output is "<second>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                              | input    | script        | meaning          | first | second   |
        | a space and a tab                 | «TAB»tab | s/^[ \t]*//   | a tab            | tab   | «TAB»tab |
        | a tab, where a word starts with t | «SP»tab  | s/^[ \t]*//   | a tab            | tab   | ab       |
        | a carriage return                 | r«CR».   | s/[\r]/X/g    | that character   | rX.   | X«CR».   |
        | an alert                          | a«BEL».  | s/[\a]/X/g    | that character   | aX.   | X«BEL».  |
        | a form feed                       | f«FF».   | s/[\f]/X/g    | that character   | fX.   | X«FF».   |
        | a vertical tab                    | v«VT».   | s/[\v]/X/g    | that character   | vX.   | X«VT».   |
        | a hexadecimal code                | xZ.      | s/[\x5a]/X/g  | that character   | xX.   | XZ.      |
        | a decimal code                    | dZ.      | s/[\d090]/X/g | that character   | dX.   | XZ.      |
        | an octal code                     | oZ.      | s/[\o132]/X/g | that character   | oX.   | XZ.      |
        | a control code                    | c«TAB».  | s/[\cI]/X/g   | that character   | cX.   | X«TAB».  |
        | a shortcut for white space        | s .      | s/[\s]/X/g    | white space      | sX.   | X .      |
        | a shortcut for a word character   | wa       | s/[\w]/X/g    | a word character | XX    | Xa       |

    Scenario: a newline
      Given the input "n«LF»b"
      When sed runs the script "N;s/[\n]/X/g"
      Then one outcome is "a newline"
      And the output is "nXb"
      But another outcome is "a backslash and the letter"
      And the output is "X«LF»b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a newline in a non-matching list
      Given the input "an«LF»b"
      When sed runs the script "N;s/[^\n]*/X/"
      Then one outcome is "a newline"
      And the output is "X«LF»b"
      But another outcome is "a backslash and the letter"
      And the output is "Xn«LF»b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the delimiter
      Given the input "a/b"
      When sed runs the script "s/[/]/X/"
      Then one outcome is "a member"
      And the output is "aXb"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an escaped delimiter
      Given the input "\/"
      When sed runs the script "s/[\/]/X/g"
      Then one outcome is "both are members"
      And the output is "XX"
      But another outcome is "only the delimiter is"
      And the output is "\X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
