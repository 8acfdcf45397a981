Feature: Limits
  GNU sed takes NUL bytes, and lines and scripts of any length.

  @clause:gnu.limits.basic @required @gnu
  Rule: A line, and either space, may be as long as memory allows
    Source: GNU, 8, paragraph 1

    Scenario: a line of a million bytes is read whole
      Given the input "b«1000000*a»c"
      When sed -n runs the script "/^b/s/c$/d/p"
      Then the output is "b«1000000*a»d"

    Scenario: N gathers 200,000 bytes
      Given the input "«1999*«100*a»«LF»»b"
      When sed runs the script
        """
        :more
        $!{
        N
        b more
        }
        s/\n//g
        """
      Then the output is "«199900*a»b"

    Scenario: H gathers as many
      Given the input "«1999*«100*a»«LF»»b"
      When sed -n runs the script "H;${x;s/\n//g;p;}"
      Then the output is "«199900*a»b"

    Scenario: s builds as many
      Given the input "«2000*a»"
      When sed runs the script "s/a/&&&&&&&&&&/g;s/a/&&&&&&&&&&/g"
      Then the output is "«200000*a»"

  @clause:gnu.limits.interval @required @gnu
  Rule: An interval may count past 255
    Source: GNU, 5.3 intervals, paragraph 1

    The manual gives that bound only as advice for portable scripts.

    Scenario: 300
      Given the input "«301*a»"
      When sed runs the script "s/a\{300\}/X/"
      Then the output is "Xa"

    Scenario: in an ERE
      Given the input "«301*a»"
      When sed -E runs the script "s/a{300}/X/"
      Then the output is "Xa"

  @clause:gnu.limits.script-bytes @required @gnu
  Rule: A script may hold any character that does not print
    Source: GNU, 5.8, paragraph 2

    Scenario: control characters
      Given the input "a«x01»«ESC»b"
      When sed runs the script "s/«x01»«ESC»/«DEL»«CR»/"
      Then the output is "a«DEL»«CR»b"

    Scenario: a NUL, in a script file
      Given the input "a-b"
      And the file my.sed "s/-/«NUL»/"
      When sed runs with -f my.sed
      Then the output is "a«NUL»b"

    Scenario: a NUL in an RE
      Given the input "a«NUL»b"
      And the file my.sed "s/a«NUL»b/X/"
      When sed runs with -f my.sed
      Then the output is "X"

    Scenario: a NUL in a list, in y and in text
      Given the input "a«NUL»b"
      And the file my.sed "s/[«NUL»]/&&/;y/«NUL»/-/;a\«LF»c«NUL»d"
      When sed runs with -f my.sed
      Then the output is "a--b«LF»c«NUL»d"

  @clause:gnu.limits.repetition @customary @gnu
  Rule: A group and a repetition may match as much as a line holds
    Source: GNU, 8, paragraph 2

    The manual lets the size of the stack limit them.

    Scenario: 70,000 bytes
      Given the input "a«70000*b»"
      When sed runs the script "s/^a\(.*\)$/\1\1/"
      Then the output is "«140000*b»"

  @clause:gnu.limits.nul @required @gnu
  Rule: A NUL in the input is a character like any other
    Source: GNU, 5.3 ., paragraph 1
    Source: GNU, 5.9.1, paragraph 5

    Scenario: text after it is edited
      Given the input "a«NUL»b"
      When sed runs the script "s/b/X/"
      Then the output is "a«NUL»X"

    Scenario: a period matches it
      Given the input "a«NUL»b"
      When sed runs the script "s/a.b/X/"
      Then the output is "X"

    Scenario: l shows it
      Given the input "a«NUL»b"
      When sed -n runs the script "l"
      Then the output is "a\000b$"

    Scenario: it is a control character
      Given the input "a«NUL»b"
      When sed runs the script "s/[[:cntrl:]]/X/"
      Then the output is "aXb"

    Scenario: a non-matching list matches it
      Given the input "a«NUL»b"
      When sed runs the script "s/[^a]/X/"
      Then the output is "aXb"

  @clause:gnu.limits.script @customary @gnu
  Rule: A script may go past the least limits of POSIX
    Source: GNU, 8, paragraph 1

    Scenario: thirty w files
      Given the input "a"
      When sed -n runs the script "«1..30*w f«N»«LF»»"
      Then the output is empty
      And for each N from 1 to 30, the file f«N» holds "a"

    Scenario: an RE and a replacement of 3,000 bytes
      Given the input "«3001*a»"
      When sed runs the script "s/«3000*a»/«3000*b»/"
      Then the output is "«3000*b»a"

    Scenario: more than nine groups
      Given the input "abcdefghijklm"
      When sed runs the script "s/«12*\(.\)»/\9/"
      Then the output is "im"
