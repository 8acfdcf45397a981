Feature: -z ends lines with NUL
  A NUL takes the part of the newline, which becomes a character like any other.

  @clause:gnu.null-data.basic @required @gnu
  Rule: With -z, a NUL ends each line that is read and each pattern space that is printed
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 6.1, paragraph 2
    Source: GNU, 6.1, paragraph 3

    Scenario Outline: the option <option>
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      When sed <option> runs the script "s/^/-/"
      Then the output is "-a«NUL»-b«NUL»«NO-EOL»"

      Examples:
        | option      |
        | -z          |
        | --null-data |

    Scenario: the option --zero-terminated
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      When sed --zero-terminated runs the script "s/^/-/"
      Then the output is "-a«NUL»-b«NUL»«NO-EOL»"

    Scenario: the NUL is not in the pattern space
      Given the input "ab«NUL»«NO-EOL»"
      When sed -z runs the script "s/.$/X/"
      Then the output is "aX«NUL»«NO-EOL»"

    Scenario: lines are counted by it
      Given the input "a«LF»b«NUL»c«NUL»d«NUL»«NO-EOL»"
      When sed -z runs the script "2d"
      Then the output is "a«LF»b«NUL»d«NUL»«NO-EOL»"

    Scenario: the last line
      Given the input "a«NUL»b«LF»c«NUL»«NO-EOL»"
      When sed -z -n runs the script "$p"
      Then the output is "b«LF»c«NUL»«NO-EOL»"

    Scenario: an empty line
      Given the input "a«NUL»«NUL»b«NUL»«NO-EOL»"
      When sed -z runs the script "s/^$/X/"
      Then the output is "a«NUL»X«NUL»b«NUL»«NO-EOL»"

    Scenario: in files
      Given the file memo "a«NUL»«NO-EOL»"
      And the file note "b«NUL»c«NUL»«NO-EOL»"
      When sed runs with -z 2d memo note
      Then the output is "a«NUL»c«NUL»«NO-EOL»"

    Scenario: the script is still split at newlines
      Given the input "ab«NUL»«NO-EOL»"
      And the file my.sed
        """
        s/a/X/
        s/b/Y/
        """
      When sed runs with -z -f my.sed
      Then the output is "XY«NUL»«NO-EOL»"

    Scenario: on every line that a range selects
      Given the input "a«NUL»b«LF»d«NUL»c«NUL»d«NUL»e«NUL»«NO-EOL»"
      When sed -z runs the script "/b/,/d/d"
      Then the output is "a«NUL»e«NUL»«NO-EOL»"

    Scenario: a line longer than any buffer
      Given the input "«40000*a«LF»»«NUL»b«NUL»«NO-EOL»"
      When sed -z runs the script "s/^/-/"
      Then the output is "-«40000*a«LF»»«NUL»-b«NUL»«NO-EOL»"

    Scenario: in a group of options
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      When sed runs with -zne 2p
      Then the output is "b«NUL»«NO-EOL»"

  @clause:gnu.null-data.newline @required @gnu
  Rule: With -z, a newline is an ordinary character of its line
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 5.3 \n, paragraph 1

    Scenario: the escape still matches a newline
      Given the input "a«LF»b«LF»«NUL»«NO-EOL»"
      When sed -z runs the script "s/\n/+/g"
      Then the output is "a+b+«NUL»«NO-EOL»"

    Scenario: anchors take no notice of it
      Given the input "a«LF»b«NUL»«NO-EOL»"
      When sed -z runs the script "s/^/</g;s/$/>/g"
      Then the output is "<a«LF»b>«NUL»«NO-EOL»"

    Scenario: text with no NUL is one line
      Given the input
        """
        a
        b
        """
      When sed -z runs the script "s/\n/+/g"
      Then the output is "a+b+«NO-EOL»"

    Scenario: y maps it
      Given the input "a«LF»b«NUL»«NO-EOL»"
      When sed -z runs the script "y/\n/+/"
      Then the output is "a+b«NUL»«NO-EOL»"

    Scenario: the escape in a list is a newline too
      Given the input "a«LF»b«NUL»c«NUL»«NO-EOL»"
      When sed -z runs the script "N;s/[\n]/+/g"
      Then the output is "a+b«NUL»c«NUL»«NO-EOL»"

    Scenario: y can make one
      Given the input "a+b«NUL»«NO-EOL»"
      When sed -z runs the script "y/+/\n/"
      Then the output is "a«LF»b«NUL»«NO-EOL»"

    Scenario: an escaped one in a replacement stays a newline
      Given the input "a+b«NUL»«NO-EOL»"
      When sed -z runs the script
        """
        s/+/\
        /
        """
      Then the output is "a«LF»b«NUL»«NO-EOL»"

    Scenario: a period matches it
      Given the input "a«LF»b«LF»«NUL»«NO-EOL»"
      When sed -z runs the script "s/a.*/X/"
      Then the output is "X«NUL»«NO-EOL»"

  @clause:gnu.null-data.print @required @gnu
  Rule: With -z, commands that write the pattern space end it with a NUL
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 6.1, paragraph 3

    Scenario: p
      Given the input "a«NUL»«NO-EOL»"
      When sed -z -n runs the script "p"
      Then the output is "a«NUL»«NO-EOL»"

    Scenario: the flag p
      Given the input "a«NUL»«NO-EOL»"
      When sed -z -n runs the script "s/a/X/p"
      Then the output is "X«NUL»«NO-EOL»"

    Scenario: n
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      When sed -z runs the script "n;d"
      Then the output is "a«NUL»«NO-EOL»"

    Scenario: q
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      When sed -z runs the script "q"
      Then the output is "a«NUL»«NO-EOL»"

    Scenario: w
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      When sed -z -n runs the script "w out"
      Then the output is empty
      And the file out holds "a«NUL»b«NUL»«NO-EOL»"

    Scenario: the flag w
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      When sed -z -n runs the script "s/a/X/w out"
      Then the output is empty
      And the file out holds "X«NUL»«NO-EOL»"

    Scenario: x and g
      Given the input "a«NUL»b«NUL»c«NUL»«NO-EOL»"
      When sed -z runs the script "1h;2x;3g"
      Then the output is "a«NUL»a«NUL»b«NUL»«NO-EOL»"

  @clause:gnu.null-data.append-next @required @gnu
  Rule: With -z, N puts a NUL between the lines
    Source: GNU, 3.5 N, paragraph 2

    Scenario: two lines
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      When sed -z runs the script "N;s/^/-/"
      Then the output is "-a«NUL»b«NUL»«NO-EOL»"

    Scenario: a period matches it
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      When sed -z runs the script "N;s/a.b/X/"
      Then the output is "X«NUL»«NO-EOL»"

    Scenario: the escape for a newline does not
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      When sed -z runs the script "N;s/\n/+/"
      Then the output is "a«NUL»b«NUL»«NO-EOL»"

    Scenario: three lines, and a newline inside one
      Given the input "a«NUL»b«LF»c«NUL»d«NUL»«NO-EOL»"
      When sed -z runs the script "N;N;s/$/-/"
      Then the output is "a«NUL»b«LF»c«NUL»d-«NUL»«NO-EOL»"
