Feature: Codes of special characters
  What a code gives is special in an RE, and plain in a replacement.

  @clause:gnu.codes.special-in-re @required @gnu
  Rule: In an RE, a code is replaced first, so a special character keeps its meaning
    Source: GNU, 5.8.1, paragraph 1
    Source: GNU, 5.8.1, paragraph 2
    Source: GNU, 5.8.1, paragraph 3

    Scenario Outline: <name>
      Given the input "<line>"
      When sed runs the script "s/<re>/X/"
      Then the output is "<result>"

      Examples:
        | name               | re         | line  | result |
        | a circumflex       | \x5ek      | k^k   | X^k    |
        | a dollar sign      | k\d036     | k$k   | k$X    |
        | a period           | k\o056     | km k. | X k.   |
        | an asterisk        | km\x2a     | kmm*  | X*     |
        | a hyphen in a list | [k\x2dm]   | -l    | -X     |
        | brackets           | \x5bkm\x5d | m[km] | X[km]  |

    Scenario: an operator of an ERE
      Given the input "kk+"
      When sed -E runs the script "s/k\x2b/X/"
      Then the output is "X+"

    Scenario: an escaped backslash before the code does not escape it
      Given the input ".\k"
      When sed runs the script "s/\\\x2e/X/"
      Then the output is ".X"

    Scenario: in an address
      Given the input "k«LF»^k"
      When sed -n runs the script "/\x5ek/p"
      Then the output is "k"

    Scenario: a sign that is ordinary in a BRE stays so
      Given the input "kk k+|("
      When sed runs the script "s/k\x2b\x7c\x28/X/"
      Then the output is "kk X"

    Scenario: a group and a choice in an ERE
      Given the input "k qm"
      When sed -E runs the script "s/\x28k\x7cq\x29m/[\1]/"
      Then the output is "k [q]"

    Scenario: a circumflex that starts a list
      Given the input "k^m"
      When sed runs the script "s/[\x5ek]/X/g"
      Then the output is "kXX"

    Scenario: a backslash escapes what follows it
      Given the input "\k."
      When sed runs the script "s/\x5c./X/"
      Then the output is "\kX"

  @clause:gnu.codes.special-in-replacement @required @gnu
  Rule: In a replacement, a code gives its character and nothing more
    Source: GNU, 5.8 \d, paragraph 1
    Source: GNU, 5.8 \o, paragraph 1
    Source: GNU, 5.8 \x, paragraph 1

    Scenario: an ampersand
      Given the input "a"
      When sed runs the script "s/a/\x26\d038\o046/"
      Then the output is "&&&"

    Scenario: a backslash before a digit
      Given the input "a"
      When sed runs the script "s/\(a\)/\x5c1/"
      Then the output is "\1"

    Scenario: a backslash before a letter
      Given the input "a"
      When sed runs the script "s/a/\x5cn\d092U&/"
      Then the output is "\n\Ua"
