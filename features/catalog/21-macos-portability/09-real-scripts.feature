Feature: Spellings that real scripts have
  One spelling a scenario, for the lint to go by. POSIX leaves each of them open, and its clauses show others of the kind.

  @clause:macos.gnu-scripts.needless-backslash @open @macos
  Rule: What becomes of a needless backslash in a replacement or a text is recorded
    Source: macOS, sed s, paragraph 2
    Source: macOS, sed Functions, paragraph 2

    Scripts often escape every sign, as they would in an RE.

    Scenario Outline: <what> in a replacement
      Given the input "a"
      When sed runs the script "s:a:x\<sign>y:"
      Then one outcome is "the backslash is dropped"
      And the output is "x<sign>y"
      But another outcome is "the backslash is kept"
      And the output is "x\<sign>y"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                   | sign  |
        | a closing bracket      | ]     |
        | an opening bracket     | [     |
        | a closing brace        | }     |
        | an opening brace       | {     |
        | a space                | «SP»  |
        | an asterisk            | *     |
        | a single quote         | '     |
        | a number sign          | #     |
        | an exclamation mark    | !     |
        | a slash                | /     |
        | a circumflex           | ^     |
        | a plus sign            | +     |
        | a question mark        | ?     |
        | a vertical line        | «x7C» |
        | an equals sign         | =     |
        | an at sign             | @     |
        | an opening parenthesis | (     |
        | a closing parenthesis  | )     |
        | a hyphen               | -     |
        | a semicolon            | ;     |
        | a less-than sign       | <     |
        | a greater-than sign    | >     |
        | a percent sign         | %     |
        | an underscore          | _     |
        | a comma                | ,     |

    Scenario Outline: <what> in a text
      Given the input "a"
      When sed runs the script "a\«LF»x\<sign>y"
      Then one outcome is "the backslash is dropped"
      And the output is "a«LF»x<sign>y"
      But another outcome is "the backslash is kept"
      And the output is "a«LF»x\<sign>y"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                   | sign |
        | a slash                | /    |
        | an opening parenthesis | (    |
        | a closing parenthesis  | )    |
        | a dollar sign          | $    |
        | a period               | .    |
        | an exclamation mark    | !    |
        | an opening bracket     | [    |
        | a closing bracket      | ]    |
        | an ampersand           | &    |
        | a number sign          | #    |
        | an asterisk            | *    |
        | a hyphen               | -    |
        | a single quote         | '    |

  @clause:macos.gnu-scripts.brace-spellings @open @macos
  Rule: Whether a closing brace may follow a blank, or a label, is recorded
    Source: macOS, sed Functions, paragraph 6

    Scenario Outline: after <what>
      Given the input "a"
      When sed runs the script "<script>"
      Then one outcome is "it closes the block"
      And the output is "<output>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                       | script                   | output |
        | q and a blank              | {q }                     | a      |
        | s and a blank              | {s/a/b/ }                | b      |
        | a brace and a blank        | {{s/a/b/;} }             | b      |
        | b and a blank              | {b }                     | a      |
        | the label of b             | {b x}«LF»d«LF»:x         | a      |
        | the label of b and a blank | {b x }«LF»d«LF»:x        | a      |
        | the label of t             | s/a/b/;{t x}«LF»d«LF»:x  | b      |
        | the label of t and a blank | s/a/b/;{t x }«LF»d«LF»:x | b      |
