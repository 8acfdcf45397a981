Feature: One function after another

  @clause:function.pairs @required @posix-2017 @posix-2024
  Rule: One command or address changes another only through the state that the text describes
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3
    Source: POSIX, sed Addresses, paragraph 4
    Source: POSIX, sed Editing Commands, paragraph 6
    Source: POSIX, sed Editing Commands, paragraph 8
    Source: POSIX, sed Regular Expressions, paragraph 4
    Source: POSIX, sed c, paragraph 1
    Source: POSIX, sed t, paragraph 1
    Source: POSIX, sed l, paragraph 1

    Each pair works if its two commands or addresses do. A sed that keeps the state of both in one place fails.

    Scenario Outline: <pair>
      Given the input "a«LF»b«LF»c«LF»d"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | pair                                          | script                                   | result                               |
        | a range and a loop over n                     | :top«LF»2,3s/^/>/«LF»n«LF»b top          | a«LF»>b«LF»>c«LF»d                   |
        | a range that opens on a line that n read      | 1n«LF»/b/,/c/d                           | a«LF»d                               |
        | a range that opens on a line that N appended  | 1N«LF»2,3s/^/>/                          | >a«LF»b«LF»>c«LF»d                   |
        | a range that closes on a line that N appended | 2N«LF»1,3s/^/>/                          | >a«LF»>b«LF»c«LF»d                   |
        | a range that opens after a restart by D       | 1N«LF»/a/D«LF»/b/,/c/s/^/>/              | >b«LF»>c«LF»d                        |
        | a range that closes in the hold space         | 1h«LF»3g«LF»/b/,/a/s/^/>/                | a«LF»>b«LF»>a«LF»d                   |
        | a negated range that starts on line 1         | 1,2!d                                    | a«LF»b                               |
        | a negated range that runs to the last line    | /c/,$!d                                  | c«LF»d                               |
        | a negated range that opens on the last line   | $,1!d                                    | d                                    |
        | a negated range and a block                   | /b/,/c/!{«LF»s/^/>/«LF»}                 | >a«LF»b«LF»c«LF»>d                   |
        | a negated empty RE                            | s/[ac]/&/«LF»//!d                        | a«LF»c                               |
        | a negated chosen delimiter                    | \,b,!d                                   | b                                    |
        | an empty RE between chosen delimiters         | s/[ac]/&/«LF»\,,d                        | b«LF»d                               |
        | a negated block with no address               | !{«LF»d«LF»}                             | a«LF»b«LF»c«LF»d                     |
        | the last line after two N                     | 2N«LF»3N«LF»$s/^/>/                      | a«LF»>b«LF»c«LF»d                    |
        | the last line after d                         | 3d«LF»$s/^/>/                            | a«LF»b«LF»>d                         |
        | the last line tested before n                 | $!n«LF»s/^/>/                            | a«LF»>b«LF»c«LF»>d                   |
        | the last line and x                           | 1h«LF»x«LF»$G                            | a«LF»a«LF»b«LF»c«LF»d                |
        | a line number and x                           | 1h«LF»2x«LF»2s/^/>/                      | a«LF»>a«LF»c«LF»d                    |
        | the line number after n and N                 | n«LF»N«LF»=«LF»q                         | a«LF»3«LF»b«LF»c                     |
        | text queued twice round n                     | a\«LF»1«LF»n«LF»a\«LF»2                  | a«LF»1«LF»b«LF»2«LF»c«LF»1«LF»d«LF»2 |
        | text queued after N                           | N«LF»a\«LF»text                          | a«LF»b«LF»text«LF»c«LF»d«LF»text     |
        | text queued before two N                      | 1a\«LF»text«LF»1N«LF»2N                  | text«LF»a«LF»b«LF»c«LF»d             |
        | text queued for a range by a block            | 2,3{«LF»a\«LF»text«LF»}                  | a«LF»b«LF»text«LF»c«LF»text«LF»d     |
        | text inserted after n                         | n«LF»i\«LF»text                          | a«LF»text«LF»b«LF»c«LF»text«LF»d     |
        | text inserted before c                        | 2i\«LF»new«LF»2c\«LF»text                | a«LF»new«LF»text«LF»c«LF»d           |
        | c after n                                     | n«LF»c\«LF»text                          | a«LF»text«LF»c«LF»text               |
        | c in a negated block                          | 2,3!{«LF»c\«LF»text«LF»}                 | text«LF»b«LF»c«LF»text               |
        | c on one address inside a range               | 1,3{«LF»2c\«LF»text«LF»}                 | a«LF»text«LF»c«LF»d                  |
        | c after another range has opened              | 1,4s/^/>/«LF»2c\«LF»text                 | >a«LF»text«LF»>c«LF»>d               |
        | q inside an open range                        | 1,4{«LF»2q«LF»}                          | a«LF»b                               |
        | q after n                                     | n«LF»q                                   | a«LF»b                               |
        | t on a range                                  | s/[ab]/X/«LF»2,3t«LF»d                   | X                                    |
        | t after the empty RE                          | /b/s//X/«LF»t«LF»d                       | X                                    |
        | t after s on the line that n read             | n«LF»s/b/X/«LF»t«LF»d                    | a«LF»X«LF»c                          |
        | t in a loop with N                            | :top«LF»$!N«LF»s/[[:space:]]/+/«LF»t top | a+b+c+d                              |
        | D after G and P                               | 1h«LF»1d«LF»/b/G«LF»P«LF»D               | b«LF»a«LF»c«LF»d                     |

    Scenario: c on a range in a block
      Given the input "a«LF»b«LF»c«LF»d"
      When sed -n runs the script
        """
        1!{
        2,3c\
        text
        }
        """
      Then the output is "text"

    Scenario: c on a range whose last line N appended
      Given the input "a«LF»b«LF»c«LF»d"
      When sed -n runs the script
        """
        2N
        1,3c\
        text
        """
      Then the output is "text"

    Scenario: w under a negated range
      Given the input "a«LF»b«LF»c«LF»d"
      When sed -n runs the script "2,3!w copy"
      Then the file copy holds "a«LF»d"

    Scenario: w after x and after n
      Given the input "a«LF»b«LF»c"
      When sed runs with -n -e '1h«LF»1d«LF»x«LF»w one' -e 'n«LF»w two'
      Then the file one holds "a"
      And the file two holds "c"

    Scenario: one w in a loop over n
      Given the input "a«LF»b«LF»c"
      When sed runs with -n -e ':top«LF»w copy' -e 'n«LF»b top'
      Then the file copy holds "a«LF»b«LF»c"

    Scenario: one w before and after a restart by D
      Given the input "a«LF»b"
      When sed runs with -n -e '1N«LF»w copy' -e D
      Then the file copy holds "a«LF»b«LF»b"

    Scenario: w before d, D and c
      Given the input "a«LF»b«LF»c"
      When sed runs with -e 'w copy' -e '1d«LF»2D«LF»c\«LF»text'
      Then the output is "text"
      And the file copy holds "a«LF»b«LF»c"

    Scenario: l under a negated address, after n
      Given the input "a«LF»b«LF»c«LF»d"
      When sed -n runs the script
        """
        n
        2!l
        """
      Then the unfolded output is "d$"

    Scenario: a negated last line across files
      Given the file one "a«LF»b"
      And the file two "c"
      And the empty file void
      When sed runs with '$!d' one two void
      Then the output is "c"

    Scenario: N guarded by the last line across files
      Given the file one "a"
      And the file two "b«LF»c"
      And the empty file void
      When sed runs with -e '$!N' -e 's/^/>/' one void two void
      Then the output is ">a«LF»b«LF»>c"

    Scenario: r when N crosses to another file
      Given the file one "a"
      And the file two "b"
      When sed runs with -e '1r two' -e N one two
      Then the output is "b«LF»a«LF»b"
