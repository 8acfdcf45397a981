Feature: Other commands under -z
  The manual describes most commands for lines that end in a newline, and -z changes what ends a line.

  @clause:gnu.null-data.several-lines @required @gnu
  Rule: With -z, G and H join lines with a NUL, and P and D look for one
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 3.5 N, paragraph 2
    Source: GNU, 6.3, paragraph 1
    Source: GNU, 6.3, paragraph 3
    Source: GNU, 6.3, paragraph 4
    Source: GNU, 6.3, paragraph 5
    Source: GNU, 6.3, paragraph 7

    The manual says so in as many words only for N. It presents these five as one family, which adds lines to a space
    and takes lines from it, and -z says what a line is.

    Scenario: G
      Given the input "a«NUL»«NO-EOL»"
      When sed -z runs the script "h;G"
      Then the output is "a«NUL»a«NUL»«NO-EOL»"

    Scenario: H
      Given the input "a«NUL»«NO-EOL»"
      When sed -z -n runs the script "h;H;x;p"
      Then the output is "a«NUL»a«NUL»«NO-EOL»"

    Scenario: P stops at a NUL and not at a newline
      Given the input "a«LF»b«NUL»c«NUL»«NO-EOL»"
      When sed -z -n runs the script "N;P"
      Then the output is "a«LF»b«NUL»«NO-EOL»"

    Scenario: P prints all when there is no NUL
      Given the input "a«LF»b«NUL»«NO-EOL»"
      When sed -z -n runs the script "P"
      Then the output is "a«LF»b«NUL»«NO-EOL»"

    Scenario: D deletes through a NUL and not through a newline
      Given the input "a«LF»b«NUL»c«NUL»«NO-EOL»"
      When sed -z runs the script "1{N;D;}"
      Then the output is "c«NUL»«NO-EOL»"

    Scenario: D deletes all when there is no NUL
      Given the input "a«LF»b«NUL»c«NUL»«NO-EOL»"
      When sed -z runs the script "/a/D"
      Then the output is "c«NUL»«NO-EOL»"

    Scenario: G with an empty hold space
      Given the input "a«NUL»«NO-EOL»"
      When sed -z runs the script "G"
      Then the output is "a«NUL»«NUL»«NO-EOL»"

    Scenario: H with an empty hold space
      Given the input "a«NUL»«NO-EOL»"
      When sed -z runs the script "H;x"
      Then the output is "«NUL»a«NUL»«NO-EOL»"

    Scenario: P and D take one line of three at a time
      Given the input "a«NUL»b«NUL»c«NUL»«NO-EOL»"
      When sed -z -n runs the script "1{N;N;};s/^/-/;P;D"
      Then the output is "-a«NUL»-b«NUL»-c«NUL»«NO-EOL»"

  @clause:gnu.null-data.read @required @gnu
  Rule: With -z, r copies its file as it is
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 3.5 r, paragraph 2

    Scenario: newlines and NULs alike
      Given the input "a«NUL»«NO-EOL»"
      And the file memo "x«LF»y«NUL»«NO-EOL»"
      When sed -z runs the script "r memo"
      Then the output is "a«NUL»x«LF»y«NUL»«NO-EOL»"

  @clause:gnu.null-data.messages @customary @gnu
  Rule: With -z, what =, l, i and c write ends in a NUL, but the text of a ends in a newline
    Source: GNU, 2.2 -z, paragraph 1

    The entries for these commands do not speak of -z.

    Scenario: the line number
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      When sed -z -n runs the script "="
      Then the output is "1«NUL»2«NUL»«NO-EOL»"

    Scenario: l
      Given the input "a«LF»b«NUL»«NO-EOL»"
      When sed -z -n runs the script "l"
      Then the output is "a\nb$«NUL»«NO-EOL»"

    Scenario: i, whose inner newlines stay
      Given the input "a«NUL»«NO-EOL»"
      When sed -z runs the script
        """
        i\
        T\
        U
        """
      Then the output is "T«LF»U«NUL»a«NUL»«NO-EOL»"

    Scenario: c
      Given the input "a«NUL»«NO-EOL»"
      When sed -z runs the script
        """
        c\
        T
        """
      Then the output is "T«NUL»«NO-EOL»"

    Scenario: a
      Given the input "a«NUL»«NO-EOL»"
      When sed -z runs the script
        """
        a\
        T
        """
      Then the output is "a«NUL»T"

    Scenario: l shows the NUL that N put in
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      When sed -z -n runs the script "N;l"
      Then the output is "a\000b$«NUL»«NO-EOL»"

    Scenario: c on a range
      Given the input "a«NUL»b«NUL»c«NUL»«NO-EOL»"
      When sed -z runs the script
        """
        1,2c\
        T
        """
      Then the output is "T«NUL»c«NUL»«NO-EOL»"

    Scenario: a fold of l
      Given the input "«70*a»«NUL»«NO-EOL»"
      When sed -z -n runs the script "l"
      Then the output is "«69*a»\«NUL»a$«NUL»«NO-EOL»"

    Scenario: a missing NUL is supplied before the text of a
      Given the input "a«NO-EOL»"
      When sed -z runs the script
        """
        a\
        T
        """
      Then the output is "a«NUL»T"

  @clause:gnu.null-data.in-place @required @gnu
  Rule: -z and -i work together
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 2.2 -i, paragraph 1

    Scenario: the file keeps its NULs
      Given the file memo "a«LF»b«NUL»c«NUL»«NO-EOL»"
      When sed runs with -z -i s/^/-/ memo
      Then the output is empty
      And the file memo holds "-a«LF»b«NUL»-c«NUL»«NO-EOL»"

    Scenario: each file has its own last line
      Given the file memo "a«NUL»b«NUL»«NO-EOL»"
      And the file note "c«NUL»d«NUL»«NO-EOL»"
      When sed runs with -z -i '$d' memo note
      Then the output is empty
      And the file memo holds "a«NUL»«NO-EOL»"
      And the file note holds "c«NUL»«NO-EOL»"

  @clause:gnu.null-data.separate @required @gnu
  Rule: -z and -s work together
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 2.2 -s, paragraph 1

    Scenario: first and last lines
      Given the file memo "a«NUL»b«NUL»c«NUL»«NO-EOL»"
      And the file note "d«LF»e«NUL»«NO-EOL»"
      When sed runs with -z -s -n '1p;$p' memo note
      Then the output is "a«NUL»c«NUL»d«LF»e«NUL»d«LF»e«NUL»«NO-EOL»"
