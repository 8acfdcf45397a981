Feature: How long t remembers
  Only reading a line and running t clear the flag.

  @clause:test.reset-by-read @required @posix-2017 @posix-2024
  Rule: Reading a line of input forgets earlier substitutions
    Source: POSIX, sed t, paragraph 1

    Scenario Outline: in a new cycle after <ending>
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        s/a/A/
        /A/<function>
        t
        =
        """
      Then the output is "<result>"

      Examples:
        | ending                             | function   | result    |
        | the end of the script              | b          | 2         |
        | delete                             | d          | 2         |
        | delete first line, with no newline | D          | 2         |
        | change                             | c\«LF»text | text«LF»2 |

    Scenario: when n replaces the pattern space
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        s/a/A/
        n
        t
        =
        """
      Then the output is "2"

    Scenario: when N appends to it
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        s/a/A/
        N
        t
        =
        """
      Then the output is "2"

    Scenario: in the next file
      Given the file one "a"
      And the file two "b"
      When sed runs with -n -e s/a/A/ -e 1b -e t -e = one two
      Then the output is "2"

  @clause:test.flag-persists @required @posix-2017 @posix-2024
  Rule: Nothing else makes t forget a substitution
    Source: POSIX, sed t, paragraph 1
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3

    Scenario Outline: <event>
      Given the file extra "text"
      And the input "a"
      When sed -n runs the script
        """
        h
        s/a/b/
        <script>
        t yes
        b
        :yes
        =
        """
      Then the output is "<result>"

      Examples:
        | event                          | script      | result    |
        | a later s that fails           | s/x/y/      | 1         |
        | an address that does not match | /x/d        | 1         |
        | a t that is not selected       | /x/t        | 1         |
        | a branch                       | b on«LF»:on | 1         |
        | a block                        | {«LF»h«LF»} | 1         |
        | get                            | g           | 1         |
        | exchange                       | x           | 1         |
        | transliterate                  | y/b/c/      | 1         |
        | print                          | p           | b«LF»1    |
        | queueing a file                | r extra     | 1«LF»text |
        | queueing text                  | a\«LF»text  | 1«LF»text |
        | insert                         | i\«LF»text  | text«LF»1 |
        | line number                    | =           | 1«LF»1    |

      Examples:
        | event                          | script      | result    |
        | the appending hold and get     | H«LF»G      | 1         |

    Scenario: a look at whether this is the last line
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        s/a/A/
        $d
        t yes
        b
        :yes
        =
        """
      Then the output is "1"

    Scenario: a cycle that D restarts without reading
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        t yes
        N
        s/a/A/
        D
        :yes
        p
        """
      Then the output is "b"
