Feature: The word brackets of re_format(7)

  @clause:macos.word-brackets.basic @required @macos
  Rule: [[:<:]] and [[:>:]] hold where a word starts and where it ends, and take no text
    Source: macOS, re_format DESCRIPTION, paragraph 13
    Source: macOS, re_format BUGS, paragraph 5

    Scenario Outline: <what>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                    | input         | script                 | result      |
        | the start               | ba a          | s/[[:<:]]a/X/          | ba X        |
        | the end                 | ab a b        | s/a[[:>:]]/X/          | ab X b      |
        | the start of the line   | ab            | s/[[:<:]]/X/           | Xab         |
        | the end of the line     | ab            | s/[[:>:]]/X/           | abX         |
        | a start is no end       | a -a          | s/[[:>:]]a/X/          | a -a        |
        | an end is no start      | a a-          | s/a[[:<:]]/X/          | a a-        |
        | each whole word under g | ab abc cab ab | s/[[:<:]]ab[[:>:]]/X/g | X abc cab X |

    Scenario: a line with no word
      Given the input "- -"
      When sed -n runs the script
        """
        /[[:<:]]/p
        /[[:>:]]/p
        """
      Then the output is empty

    Scenario: in an ERE
      Given the input "abc ba"
      When sed -E runs the script "s/[[:<:]](a|b)+[[:>:]]/X/"
      Then the output is "abc X"

    Scenario: next to an embedded newline
      Given the input "a«LF»b"
      When sed runs the script
        """
        N
        s/[[:>:]].[[:<:]]/X/
        """
      Then the output is "aXb"

    Scenario: in an address
      Given the input "ab«LF»ba«LF»b a"
      When sed -n runs the script "/[[:<:]]a[[:>:]]/p"
      Then the output is "b a"

    Scenario: the groups of a later match
      Given the input "ab cd"
      When sed runs the script "s/[[:<:]]\([a-z]\)\([a-z]\)/\2\1/g"
      Then the output is "ba dc"

  @clause:macos.word-brackets.characters @required @macos
  Rule: Letters, digits and the underscore make up a word
    Source: macOS, re_format DESCRIPTION, paragraph 13

    Scenario Outline: <what>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                                | input       | script                | result      |
        | before its start                    | _a 1a Ba -a | s/[[:<:]]a/X/         | _a 1a Ba -X |
        | after its end                       | a_ a1 aB a. | s/a[[:>:]]/X/         | a_ a1 aB X. |
        | a word of an underscore and a digit | -_1-        | s/[[:<:]].*[[:>:]]/X/ | -X-         |
