Feature: Where a command ends
  GNU lets a semicolon or a brace end more commands than POSIX does.

  @clause:gnu.syntax.basic @required @gnu
  Rule: A closing brace may follow a command directly
    Source: GNU, 3.2 braces, paragraph 1
    Source: GNU, 3.4 braces, paragraph 2
    Source: GNU, 3.8, paragraph 5

    Scenario Outline: after <what>
      Given the input
        """
        a
        b
        """
      When sed runs the script "1{<command>}"
      Then the output is "<result>"

      Examples:
        | what            | command | result      |
        | a plain command | d       | b           |
        | the last of two | h;G     | a«LF»a«LF»b |
        | s               | s/a/X/  | X«LF»b      |
        | the flags of s  | s/a/X/g | X«LF»b      |
        | y               | y/a/X/  | X«LF»b      |
        | q               | q       | a           |
        | another brace   | /a/{d}  | b           |

    Scenario: a semicolon and a command may follow
      Given the input
        """
        a
        b
        """
      When sed runs the script "1{s/a/X/};s/$/-/"
      Then the output is
        """
        X-
        b-
        """

    Scenario: after the line number
      Given the input "a"
      When sed -n runs the script "1{=}"
      Then the output is "1"

    Scenario: after each command that takes no argument
      Given the input "a«LF»b«LF»c"
      When sed -n runs the script "{h};{H};{x};{G};{g};{n};{N};{P};{l};{p};{D}"
      Then the output is "b«LF»b\nc$«LF»b«LF»c"

    Scenario: after a number or p among the flags of s
      Given the input "aa"
      When sed -n runs the script "{s/a/X/2};{s/a/Y/p}"
      Then the output is "YX"

    Scenario: after a negation
      Given the input "a«LF»b"
      When sed runs the script "$!{d}"
      Then the output is "b"

  @clause:gnu.syntax.labels @required @gnu
  Rule: A semicolon ends a label, and blanks round a label are not part of it
    Source: GNU, 3.8, paragraph 5
    Source: GNU, 3.8, paragraph 6

    Scenario: after b and after the colon
      Given the input "a"
      When sed runs the script "bx;s/a/1/;:x;s/$/2/"
      Then the output is "a2"

    Scenario: after t
      Given the input "aaaa"
      When sed runs the script ":x;s/aa/a/;tx;s/$/2/"
      Then the output is "a2"

    Scenario: after a b with no label
      Given the input
        """
        a
        b
        """
      When sed runs the script "/a/b;s/^/-/"
      Then the output is
        """
        a
        -b
        """

    Scenario: after a t with no label
      Given the input
        """
        a
        b
        """
      When sed runs the script "s/a/X/;t;s/^/-/"
      Then the output is
        """
        X
        -b
        """

    Scenario: blanks before the label
      Given the input "a"
      When sed runs the script
        """
        b «TAB» x
        s/a/1/
        :  x
        s/$/2/
        """
      Then the output is "a2"

    Scenario: blanks after the label of b
      Given the input "a"
      When sed runs the script "b x «TAB»;s/a/1/;:x;s/$/2/"
      Then the output is "a2"

    Scenario: blanks after the label of a colon, at the end of a line
      Given the input "a"
      When sed runs the script
        """
        b x
        s/a/1/
        :x«SP»«SP»
        s/$/2/
        """
      Then the output is "a2"

    Scenario: one label starts like another
      Given the input "a"
      When sed runs the script "bxy;:x;s/$/1/;:xy;s/$/2/"
      Then the output is "a2"

    Scenario: a loop that gathers all lines
      Given the input "a«LF»b«LF»c"
      When sed runs the script ":m;N;$!bm;s/\n/+/g"
      Then the output is "a+b+c"

    Scenario: inside braces
      Given the input "aaaa"
      When sed runs the script "/a/{:x;s/aa/a/;tx;};s/$/2/"
      Then the output is "a2"

    Scenario: blanks after the label of a colon, before a semicolon
      Given the input "a"
      When sed runs the script "bx;s/a/1/;:x ;s/$/2/"
      Then the output is "a2"

    Scenario: blanks between b and its semicolon
      Given the input "a"
      When sed runs the script "b ;s/a/1/"
      Then the output is "a"

    Scenario: blanks round the label of t
      Given the input "a"
      When sed runs the script "s/a/X/;t  x ;s/$/1/;:x;s/$/2/"
      Then the output is "X2"

  @clause:gnu.syntax.own-commands @required @gnu
  Rule: A closing brace may follow GNU's own commands and arguments too
    Source: GNU, 3.8, paragraph 5

    Scenario Outline: after <what>
      Given the input
        """
        a
        b
        """
      When sed runs the script "2{<command>}"
      Then the output is "<result>"

      Examples:
        | what     | command | result       |
        | z        | z       | a«LF»        |
        | Q        | Q       | a            |
        | a status | q0      | a«LF»b       |
        | a width  | l 9     | a«LF»b$«LF»b |

    Scenario: after F
      Given the file head "H"
      When sed runs with -n '{F}' head
      Then the output is "head"

    Scenario: after the flags I and M
      Given the input "a"
      When sed runs the script "{s/A/b/I};{s/b/c/M}"
      Then the output is "c"

    Scenario: after a status for Q
      Given the input "a«LF»b"
      When sed runs the script "2{Q7}"
      Then the output is "a"
      And the exit status is 7

  @clause:gnu.syntax.long-labels @required @gnu
  Rule: All the letters of a label count, however many
    Source: GNU, 6.4.1, paragraph 1

    Scenario: two that differ in the last of forty
      Given the input "a"
      When sed runs the script
        """
        b «39*x»a
        :«39*x»b
        s/$/1/
        :«39*x»a
        s/$/2/
        b
        :«39*x»c
        s/$/3/
        """
      Then the output is "a2"

  @clause:gnu.syntax.label-end @customary @gnu
  Rule: A closing brace or a blank ends a label too
    Source: GNU, 3.8, paragraph 6
    Source: GNU, 6.4.2, paragraph 2

    The manual has a label run to the semicolon, though its own sample scripts end one with a blank.

    Scenario: a brace after the label
      Given the input
        """
        a
        b
        """
      When sed runs the script "/a/{bx};s/^/-/;:x"
      Then the output is
        """
        a
        -b
        """

    Scenario: a blank and a brace
      Given the input
        """
        a
        b
        """
      When sed runs the script "/a/ { bx } ; s/^/-/ ; :x"
      Then the output is
        """
        a
        -b
        """

    Scenario: a brace after a b with no label
      Given the input
        """
        a
        b
        """
      When sed runs the script "/a/{b};s/^/-/"
      Then the output is
        """
        a
        -b
        """

    Scenario: a blank and a command after the label of a colon
      Given the input "aaaa"
      When sed runs the script ":x s/aa/a/;tx"
      Then the output is "a"

    Scenario: a brace after t and its label
      Given the input "aaaa"
      When sed runs the script ":x;/a/{s/aa/a/;tx};s/$/2/"
      Then the output is "a2"

    Scenario: a brace after a t with no label
      Given the input "a«LF»b"
      When sed runs the script "{s/a/X/;t};s/^/-/"
      Then the output is "X«LF»-b"

    Scenario: a comment after a label
      Given the input "a"
      When sed runs the script
        """
        b x # note
        s/a/1/
        :x # note
        s/$/2/
        """
      Then the output is "a2"

  @clause:gnu.syntax.hash-in-label @open @gnu
  Rule: Whether a number sign ends a label is open
    Source: GNU, 3.8, paragraph 6

    Scenario: straight after the label of b
      Given the input "a"
      When sed runs the script
        """
        bx#y;:x#y
        s/$/1/
        :x
        """
      Then one outcome is "it is part of the label, as the manual says"
      And the output is "a1"
      But another outcome is "it starts a comment, as in GNU sed 4.10"
      And the output is "a"

  @clause:gnu.syntax.label-characters @customary @gnu
  Rule: A label may hold digits and signs, and its case counts
    Source: GNU, 3.8, paragraph 6
    Source: GNU, 6.4.1, paragraph 1

    Scenario: digits and signs
      Given the input "a"
      When sed runs the script "b 1_a-b.c;s/a/1/;:1_a-b.c;s/$/2/"
      Then the output is "a2"

    Scenario: a capital and a small letter
      Given the input "a"
      When sed runs the script "bX;:x;s/$/1/;b;:X;s/$/2/"
      Then the output is "a2"
