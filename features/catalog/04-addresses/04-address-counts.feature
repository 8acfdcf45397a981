Feature: How many addresses a function takes
  Most functions take up to two addresses. a, i, q, r and = take at most one. A label, a comment and the empty command
  take none.

  @clause:address.one @required @posix-2017 @posix-2024
  Rule: With one address, a function applies to the selected lines and no others
    Source: POSIX, sed Addresses, paragraph 3
    Source: POSIX, sed Editing Commands, paragraph 1

    Scenario Outline: <command>
      Given the file extra "text"
      And the input
        """
        a
        b
        c
        """
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | command           | script              | result              |
        | a block           | 2{«LF»p«LF»}        | a«LF»b«LF»b«LF»c    |
        | append            | 2a\«LF»text         | a«LF»b«LF»text«LF»c |
        | branch            | 2b«LF»d             | b                   |
        | change            | 2c\«LF»text         | a«LF»text«LF»c      |
        | delete            | 2d                  | a«LF»c              |
        | delete first line | 2D                  | a«LF»c              |
        | get               | 1h«LF»2g            | a«LF»a«LF»c         |
        | hold              | 1h«LF»2h«LF»g       | a«LF»b«LF»b         |
        | insert            | 2i\«LF»text         | a«LF»text«LF»b«LF»c |
        | next              | 2n«LF»d             | b                   |
        | append next       | 2N«LF»s/^/+/        | +a«LF»+b«LF»c       |
        | print             | 2p                  | a«LF»b«LF»b«LF»c    |
        | print first line  | 2P                  | a«LF»b«LF»b«LF»c    |
        | quit              | 2q                  | a«LF»b              |
        | read              | 2r extra            | a«LF»b«LF»text«LF»c |
        | substitute        | 2s/./X/             | a«LF»X«LF»c         |
        | test              | s/^/+/«LF»/b/t«LF»d | +b                  |
        | exchange          | 1h«LF»2x            | a«LF»a«LF»c         |
        | transliterate     | 2y/abc/ABC/         | a«LF»B«LF»c         |
        | line number       | 2=                  | a«LF»2«LF»b«LF»c    |

      Examples:
        | command           | script              | result              |
        | get and append    | 1h«LF»2G            | a«LF»b«LF»a«LF»c    |
        | hold and append   | 1h«LF»2H«LF»3g      | a«LF»b«LF»a«LF»b    |

    Scenario: write
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script "2w copy"
      Then the file copy holds "b"

  @clause:address.two @required @posix-2017 @posix-2024
  Rule: Every function but a, i, q, r and = takes a range
    Source: POSIX, sed Addresses, paragraph 4
    Source: POSIX, sed Editing Commands, paragraph 1

    Scenario Outline: <command>
      Given the input
        """
        a
        b
        c
        d
        """
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | command           | script                  | result                     |
        | a block           | 2,3{«LF»p«LF»}          | a«LF»b«LF»b«LF»c«LF»c«LF»d |
        | branch            | 2,3b«LF»d               | b«LF»c                     |
        | delete            | 2,3d                    | a«LF»d                     |
        | delete first line | 2,3D                    | a«LF»d                     |
        | get               | 1h«LF»2,3g              | a«LF»a«LF»a«LF»d           |
        | hold              | 1h«LF»2,3h«LF»g         | a«LF»b«LF»c«LF»c           |
        | print             | 2,3p                    | a«LF»b«LF»b«LF»c«LF»c«LF»d |
        | print first line  | 2,3P                    | a«LF»b«LF»b«LF»c«LF»c«LF»d |
        | substitute        | 2,3s/./X/               | a«LF»X«LF»X«LF»d           |
        | test              | s/^/+/«LF»/b/,/c/t«LF»d | +b«LF»+c                   |
        | exchange          | 1h«LF»2,3x              | a«LF»a«LF»b«LF»d           |
        | transliterate     | 2,3y/abcd/ABCD/         | a«LF»B«LF»C«LF»d           |

      Examples:
        | command           | script                  | result                     |
        | get and append    | 1h«LF»2,3G              | a«LF»b«LF»a«LF»c«LF»a«LF»d |
        | hold and append   | 1h«LF»2,3H«LF»4g        | a«LF»b«LF»c«LF»a«LF»b«LF»c |

    Scenario: change
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        2,3c\
        text
        """
      Then the output is "text"

    Scenario: next
      Given the input
        """
        a
        b
        c
        d
        e
        f
        """
      When sed -n runs the script
        """
        2,4n
        p
        """
      Then the output is
        """
        a
        c
        e
        f
        """

    Scenario: append next
      Given the input
        """
        a
        b
        c
        d
        e
        f
        """
      When sed runs the script
        """
        2,4N
        s/^/+/
        """
      Then the output is
        """
        +a
        +b
        c
        +d
        e
        +f
        """

    Scenario: write
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script "2,3w copy"
      Then the file copy holds
        """
        b
        c
        """

  @clause:address.too-many @open @posix-2017 @posix-2024
  Rule: More addresses than a function takes need not be accepted
    Source: POSIX, sed Editing Commands, paragraph 1

    Scenario Outline: a range on <command>
      Given the file extra "text"
      And the input
        """
        a
        b
        """
      When sed -n runs the script "<script>"
      Then one outcome is "applies to each line"
      And the output is "<result>"
      But another outcome is "refused"
      And sed fails with a diagnostic

      Examples:
        | command     | script        | result       |
        | append      | 1,2a\«LF»text | text«LF»text |
        | insert      | 1,2i\«LF»text | text«LF»text |
        | read        | 1,2r extra    | text«LF»text |
        | line number | 1,2=          | 1«LF»2       |

    Scenario: a range on quit
      Given the input
        """
        a
        b
        """
      When sed runs the script "1,2q"
      Then one outcome is "quits on the first line"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario Outline: an address on <command>
      Given the input "a"
      When sed runs the script "<script>"
      Then one outcome is "ignored"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic

      Examples:
        | command           | script    |
        | a label           | 1:here    |
        | a comment         | 1# remark |
        | the empty command | 1«LF»     |
        | a closing brace   | {«LF»1}   |
