Feature: The hold space
  The hold space keeps text from one cycle to the next. The text does not say what it holds at first, so required
  scenarios fill it before they look.

  @clause:hold.persists @required @posix-2017 @posix-2024
  Rule: The hold space changes only through h, H and x
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 4

    Scenario: over several cycles
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        1h
        3g
        """
      Then the output is
        """
        a
        b
        a
        """

    Scenario: from one file to the next
      Given the file one "a"
      And the empty file void
      And the file two "b"
      When sed runs with -e 1h -e 2g one void two
      Then the output is
        """
        a
        a
        """

    Scenario Outline: across <command>
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script
        """
        1h
        <script>
        3g
        3p
        """
      Then the output is "<result>"

      Examples:
        | command           | script            | result    |
        | append next       | 2N                | a         |
        | delete            | 2d                | a         |
        | delete first line | 1{«LF»N«LF»D«LF»} | a         |
        | change            | 2c\«LF»text       | text«LF»a |
        | substitute        | 1{«LF»s/a/X/«LF»} | a         |
        | transliterate     | y/a/X/            | a         |

      Examples:
        | command           | script            | result    |
        | next              | 2n                | a         |

  @clause:hold.starts-empty @customary @posix-2017 @posix-2024
  Rule: The hold space is empty at first
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 4

    Scenario: g empties the pattern space
      Given the input "a"
      When sed runs the script "g"
      Then the output is ""

    Scenario: G appends only a newline
      Given the input "a"
      When sed runs the script "G"
      Then the output is
        """
        a
        «EMPTY»
        """

    Scenario: the first H leaves a newline in front
      Given the input "a"
      When sed runs the script
        """
        H
        g
        """
      Then the output is
        """
        «EMPTY»
        a
        """

    Scenario: x brings out an empty line first
      Given the input
        """
        a
        b
        """
      When sed runs the script "x"
      Then the output is
        """
        «EMPTY»
        a
        """

    Scenario: what x brings out can be matched and added to
      Given the input "a"
      When sed runs the script
        """
        x
        s/^$/empty/
        G
        """
      Then the output is "empty«LF»a"

    Scenario: what G appends ends the pattern space
      Given the input "a"
      When sed runs the script
        """
        G
        s/$/!/
        """
      Then the output is "a«LF»!"

    Scenario: what g brings out can be matched
      Given the input "long"
      When sed runs the script
        """
        g
        /^$/s/$/X/
        """
      Then the output is "X"

    Scenario: what x brings out can be mapped, printed and appended to
      Given the input "a«LF»b"
      When sed runs the script
        """
        x
        y/a/b/
        P
        N
        G
        """
      Then the output is "«LF»«LF»b«LF»a"

  @clause:hold.separate-copy @required @posix-2017 @posix-2024
  Rule: After a copy or an exchange, a change to one space does not reach the other
    Source: POSIX, sed h, paragraph 1
    Source: POSIX, sed g, paragraph 1
    Source: POSIX, sed x, paragraph 1
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 4

    Scenario Outline: <case>
      Given the input "ab«LF»cd"
      When sed -n runs the script
        """
        h
        <script>
        g
        p
        q
        """
      Then the output is "<result>"

      Examples:
        | case                                | script                | result   |
        | a substitution of the same length   | s/a/X/                | ab       |
        | a cut and an addition               | s/b//«LF»s/$/X/       | ab       |
        | the next line                       | n                     | ab       |
        | a substitution after get            | g«LF»s/a/X/           | ab       |
        | the next line after get             | g«LF»n                | ab       |
        | two substitutions after an exchange | x«LF»s/a/X/«LF»s/b/Y/ | ab       |
        | the next line after an exchange     | s/a/X/«LF»x«LF»n      | Xb       |
        | an appended line after an exchange  | s/a/X/«LF»x«LF»N      | Xb       |
        | a mapping after gathering           | H«LF»y/a/X/           | ab«LF»ab |
        | a mapping after appending           | G«LF»y/a/X/           | ab       |

    Scenario: both spaces grow after one copy
      Given the input "a"
      When sed runs the script
        """
        h
        s/$/1/
        x
        s/$/2/
        G
        H
        G
        """
      Then the output is "a2«LF»a1«LF»a1«LF»a2«LF»a1"

    Scenario: the hold space after D and x
      Given the input "long«LF»b"
      When sed runs the script
        """
        1{
        h
        N
        D
        }
        x
        G
        """
      Then the output is "long«LF»b"
