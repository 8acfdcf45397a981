Feature: How a function is reached
  Addresses, blocks and branches decide whether a function runs. They never change what it does.

  @clause:function.any-route @required @posix-2017 @posix-2024
  Rule: A function does the same by whichever route the script comes to it
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3
    Source: POSIX, sed Editing Commands, paragraph 8
    Source: POSIX, sed braces, paragraph 1
    Source: POSIX, sed b, paragraph 1
    Source: POSIX, sed D, paragraph 1
    Source: POSIX, sed OPERANDS, paragraph 2
    Source: POSIX, sed l, paragraph 1

    The same functions are run in each setting. Line 1 goes to the hold space and the function runs on line 2. Then a
    mark shows whether the script went on, and G shows the hold space.

    Scenario Outline: <command> under a negated address
      Given the file extra "text"
      And the input "a«LF»b«LF»c"
      When sed runs the script
        """
        1h
        1d
        /c/!<function>
        s/^/>/
        $G
        """
      Then the output is "<result>"

      Examples:
        | command           | function    | result                |
        | append            | a\«LF»text  | >b«LF»text«LF»>c«LF»a |
        | branch            | b           | b«LF»>c«LF»a          |
        | change            | c\«LF»text  | text«LF»>c«LF»a       |
        | delete            | d           | >c«LF»a               |
        | delete first line | D           | >c«LF»a               |
        | get               | g           | >a«LF»>c«LF»a         |
        | get and append    | G           | >b«LF»a«LF»>c«LF»a    |
        | hold              | h           | >b«LF»>c«LF»b         |
        | hold and append   | H           | >b«LF»>c«LF»a«LF»b    |
        | insert            | i\«LF»text  | text«LF»>b«LF»>c«LF»a |
        | next              | n           | b«LF»>c«LF»a          |
        | append next       | N           | >b«LF»c«LF»a          |
        | print             | p           | b«LF»>b«LF»>c«LF»a    |
        | print first line  | P           | b«LF»>b«LF»>c«LF»a    |
        | quit              | q           | b                     |
        | read              | r extra     | >b«LF»text«LF»>c«LF»a |
        | substitute        | s/b/B/      | >B«LF»>c«LF»a         |
        | test              | s/b/B/«LF»t | B«LF»>c«LF»a          |
        | exchange          | x           | >a«LF»>c«LF»b         |
        | transliterate     | y/b/B/      | >B«LF»>c«LF»a         |
        | line number       | =           | 2«LF»>b«LF»>c«LF»a    |

    Scenario Outline: <command> two blocks deep
      Given the file extra "text"
      And the input "a«LF»b«LF»c"
      When sed runs the script
        """
        1h
        1d
        3,$!{
        /b/{
        <function>
        }
        }
        s/^/>/
        $G
        """
      Then the output is "<result>"

      Examples:
        | command           | function    | result                |
        | append            | a\«LF»text  | >b«LF»text«LF»>c«LF»a |
        | branch            | b           | b«LF»>c«LF»a          |
        | change            | c\«LF»text  | text«LF»>c«LF»a       |
        | delete            | d           | >c«LF»a               |
        | delete first line | D           | >c«LF»a               |
        | get               | g           | >a«LF»>c«LF»a         |
        | get and append    | G           | >b«LF»a«LF»>c«LF»a    |
        | hold              | h           | >b«LF»>c«LF»b         |
        | hold and append   | H           | >b«LF»>c«LF»a«LF»b    |
        | insert            | i\«LF»text  | text«LF»>b«LF»>c«LF»a |
        | next              | n           | b«LF»>c«LF»a          |
        | append next       | N           | >b«LF»c«LF»a          |
        | print             | p           | b«LF»>b«LF»>c«LF»a    |
        | print first line  | P           | b«LF»>b«LF»>c«LF»a    |
        | quit              | q           | b                     |
        | read              | r extra     | >b«LF»text«LF»>c«LF»a |
        | substitute        | s/b/B/      | >B«LF»>c«LF»a         |
        | test              | s/b/B/«LF»t | B«LF»>c«LF»a          |
        | exchange          | x           | >a«LF»>c«LF»b         |
        | transliterate     | y/b/B/      | >B«LF»>c«LF»a         |
        | line number       | =           | 2«LF»>b«LF»>c«LF»a    |

    Scenario Outline: <command> after a branch into its block
      Given the file extra "text"
      And the input "a«LF»b«LF»c"
      When sed runs the script
        """
        1h
        1d
        2b in
        /x/{
        :in
        <function>
        }
        s/^/>/
        $G
        """
      Then the output is "<result>"

      Examples:
        | command           | function    | result                |
        | append            | a\«LF»text  | >b«LF»text«LF»>c«LF»a |
        | branch            | b           | b«LF»>c«LF»a          |
        | change            | c\«LF»text  | text«LF»>c«LF»a       |
        | delete            | d           | >c«LF»a               |
        | delete first line | D           | >c«LF»a               |
        | get               | g           | >a«LF»>c«LF»a         |
        | get and append    | G           | >b«LF»a«LF»>c«LF»a    |
        | hold              | h           | >b«LF»>c«LF»b         |
        | hold and append   | H           | >b«LF»>c«LF»a«LF»b    |
        | insert            | i\«LF»text  | text«LF»>b«LF»>c«LF»a |
        | next              | n           | b«LF»>c«LF»a          |
        | append next       | N           | >b«LF»c«LF»a          |
        | print             | p           | b«LF»>b«LF»>c«LF»a    |
        | print first line  | P           | b«LF»>b«LF»>c«LF»a    |
        | quit              | q           | b                     |
        | read              | r extra     | >b«LF»text«LF»>c«LF»a |
        | substitute        | s/b/B/      | >B«LF»>c«LF»a         |
        | test              | s/b/B/«LF»t | B«LF»>c«LF»a          |
        | exchange          | x           | >a«LF»>c«LF»b         |
        | transliterate     | y/b/B/      | >B«LF»>c«LF»a         |
        | line number       | =           | 2«LF»>b«LF»>c«LF»a    |

    Scenario Outline: <command> in a cycle that D restarted
      Given the file extra "text"
      And the input "a«LF»b«LF»c"
      When sed runs the script
        """
        1{
        h
        N
        D
        }
        2<function>
        s/^/>/
        $G
        """
      Then the output is "<result>"

      Examples:
        | command           | function    | result                |
        | append            | a\«LF»text  | >b«LF»text«LF»>c«LF»a |
        | branch            | b           | b«LF»>c«LF»a          |
        | change            | c\«LF»text  | text«LF»>c«LF»a       |
        | delete            | d           | >c«LF»a               |
        | delete first line | D           | >c«LF»a               |
        | get               | g           | >a«LF»>c«LF»a         |
        | get and append    | G           | >b«LF»a«LF»>c«LF»a    |
        | hold              | h           | >b«LF»>c«LF»b         |
        | hold and append   | H           | >b«LF»>c«LF»a«LF»b    |
        | insert            | i\«LF»text  | text«LF»>b«LF»>c«LF»a |
        | next              | n           | b«LF»>c«LF»a          |
        | append next       | N           | >b«LF»c«LF»a          |
        | print             | p           | b«LF»>b«LF»>c«LF»a    |
        | print first line  | P           | b«LF»>b«LF»>c«LF»a    |
        | quit              | q           | b                     |
        | read              | r extra     | >b«LF»text«LF»>c«LF»a |
        | substitute        | s/b/B/      | >B«LF»>c«LF»a         |
        | test              | s/b/B/«LF»t | B«LF»>c«LF»a          |
        | exchange          | x           | >a«LF»>c«LF»b         |
        | transliterate     | y/b/B/      | >B«LF»>c«LF»a         |
        | line number       | =           | 2«LF»>b«LF»>c«LF»a    |

    Scenario Outline: <command> on the only line of a file
      Given the file extra "text"
      And the file one "a"
      And the file two "b"
      And the file three "c"
      And the empty file void
      And the file edit.sed
        """
        1h
        1d
        2<function>
        s/^/>/
        $G
        """
      When sed runs with -f edit.sed one two void three void
      Then the output is "<result>"

      Examples:
        | command           | function    | result                |
        | append            | a\«LF»text  | >b«LF»text«LF»>c«LF»a |
        | branch            | b           | b«LF»>c«LF»a          |
        | change            | c\«LF»text  | text«LF»>c«LF»a       |
        | delete            | d           | >c«LF»a               |
        | delete first line | D           | >c«LF»a               |
        | get               | g           | >a«LF»>c«LF»a         |
        | get and append    | G           | >b«LF»a«LF»>c«LF»a    |
        | hold              | h           | >b«LF»>c«LF»b         |
        | hold and append   | H           | >b«LF»>c«LF»a«LF»b    |
        | insert            | i\«LF»text  | text«LF»>b«LF»>c«LF»a |
        | next              | n           | b«LF»>c«LF»a          |
        | append next       | N           | >b«LF»c«LF»a          |
        | print             | p           | b«LF»>b«LF»>c«LF»a    |
        | print first line  | P           | b«LF»>b«LF»>c«LF»a    |
        | quit              | q           | b                     |
        | read              | r extra     | >b«LF»text«LF»>c«LF»a |
        | substitute        | s/b/B/      | >B«LF»>c«LF»a         |
        | test              | s/b/B/«LF»t | B«LF»>c«LF»a          |
        | exchange          | x           | >a«LF»>c«LF»b         |
        | transliterate     | y/b/B/      | >B«LF»>c«LF»a         |
        | line number       | =           | 2«LF»>b«LF»>c«LF»a    |

    Scenario Outline: <command> in a block that is skipped
      Given the file extra "text"
      And the input "a«LF»b«LF»c"
      When sed runs the script
        """
        1h
        1d
        /x/{
        <function>
        }
        s/^/>/
        $G
        """
      Then the output is ">b«LF»>c«LF»a"

      Examples:
        | command           | function    |
        | append            | a\«LF»text  |
        | branch            | b           |
        | change            | c\«LF»text  |
        | delete            | d           |
        | delete first line | D           |
        | get               | g           |
        | get and append    | G           |
        | hold              | h           |
        | hold and append   | H           |
        | insert            | i\«LF»text  |
        | next              | n           |
        | append next       | N           |
        | print             | p           |
        | print first line  | P           |
        | quit              | q           |
        | read              | r extra     |
        | substitute        | s/b/B/      |
        | test              | s/b/B/«LF»t |
        | exchange          | x           |
        | transliterate     | y/b/B/      |
        | line number       | =           |

    Scenario: l on the only line of a file
      Given the file one "a"
      And the file two "b"
      When sed runs with -n 2l one two one
      Then the unfolded output is "b$"

    Scenario: l in a block that is skipped
      Given the input "a"
      When sed -n runs the script
        """
        /x/{
        l
        }
        """
      Then the output is empty

    Scenario Outline: l <route>
      Given the input "a«LF»b«LF»c"
      When sed -n runs the script "<before>l<after>"
      Then the unfolded output is "b$"

      Examples:
        | route                         | before                   | after      |
        | under a negated address       | 1d«LF»3!                 | «EMPTY»    |
        | two blocks deep               | 1!{«LF»/b/{«LF»          | «LF»}«LF»} |
        | after a branch into its block | 2b in«LF»/x/{«LF»:in«LF» | «LF»}      |
        | in a cycle that D restarted   | 1{«LF»N«LF»D«LF»}«LF»2   | «EMPTY»    |

    Scenario Outline: w <route>
      Given the input "a«LF»b«LF»c"
      When sed runs with -n -e '<before>w copy' -e '<after>'
      Then the file copy holds "b"

      Examples:
        | route                         | before                   | after      |
        | under a negated address       | 1d«LF»3!                 | «EMPTY»    |
        | two blocks deep               | 1!{«LF»/b/{«LF»          | «LF»}«LF»} |
        | after a branch into its block | 2b in«LF»/x/{«LF»:in«LF» | «LF»}      |
        | in a cycle that D restarted   | 1{«LF»N«LF»D«LF»}«LF»2   | «EMPTY»    |
