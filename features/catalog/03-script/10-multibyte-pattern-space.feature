Feature: Multibyte characters in the pattern space

  @clause:space.after-multibyte @required @posix-2017 @posix-2024
  Rule: A multibyte character in the pattern space does not disturb what follows it
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5
    Source: POSIX, sed s, paragraph 2
    Source: POSIX, sed P, paragraph 1
    Source: POSIX, sed D, paragraph 1
    Source: POSIX, sed s, paragraph 7

    Scenario Outline: for <use>
      Given a UTF-8 locale
      And the input "ñ€𝄞ab«LF»𝄞ab"
      When sed -n runs the script
        """
        N
        <script>
        """
      Then the output is "<result>"

      Examples:
        | use                      | script                 | result           |
        | the match and its groups | s/\(a\)\(b\)/[\2\1&]/p | ñ€𝄞[baab]«LF»𝄞ab |
        | every match              | s/a/€/gp               | ñ€𝄞€b«LF»𝄞€b     |
        | a numbered match         | s/a/X/2p               | ñ€𝄞ab«LF»𝄞Xb     |
        | the end                  | s/b$/X/p               | ñ€𝄞ab«LF»𝄞aX     |
        | printing the first line  | P                      | ñ€𝄞ab            |

    Scenario: for deleting the first line
      Given a UTF-8 locale
      And the input "ñ€𝄞a«LF»𝄞b"
      When sed runs the script
        """
        1{
        N
        D
        }
        """
      Then the output is "𝄞b"

    @only:posix-2024
    Scenario: for a match in the other case
      Given a UTF-8 locale
      And the input "É€𝄞abÉ"
      When sed runs the script "s/A\(B\)/[\1]/i"
      Then the output is "É€𝄞[b]É"
