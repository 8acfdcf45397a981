Feature: Long names and chains of links
  The manual sets no limit on a file name, on the target of a link or on the length of a chain. These stay within
  those of Linux and macOS: 255 bytes in a name, 1,024 in a pathname and 32 links.

  @clause:gnu.follow-symlinks.long-names @required @gnu
  Rule: --follow-symlinks follows a chain of any length, whatever the length of each target
    Source: GNU, 2.2 --follow-symlinks, paragraph 1

    Scenario Outline: a link to a link whose target has <n> bytes
      Given the file «<n>*m» "a"
      And the symbolic link inner to «<n>*m»
      And the symbolic link outer to inner
      When sed runs with -i --follow-symlinks s/a/X/ outer
      Then the output is empty
      And the file «<n>*m» holds "X"

      Examples:
        | n   |
        | 64  |
        | 127 |
        | 128 |
        | 200 |
        | 255 |

    Scenario: one link with a long target
      Given the file «200*m» "a"
      And the symbolic link outer to «200*m»
      When sed runs with -i --follow-symlinks s/a/X/ outer
      Then the output is empty
      And the file «200*m» holds "X"

    Scenario: a long target and then a short one
      Given the file memo "a"
      And the symbolic link «200*k» to memo
      And the symbolic link outer to «200*k»
      When sed runs with -i --follow-symlinks s/a/X/ outer
      Then the output is empty
      And the file memo holds "X"

    Scenario: a long operand
      Given the file memo "a"
      And the symbolic link «255*k» to memo
      When sed runs with -i --follow-symlinks s/a/X/ «255*k»
      Then the output is empty
      And the file memo holds "X"

    Scenario: a target of 600 bytes
      Given the directory «200*d»/«200*d»
      And the file «200*d»/«200*d»/«198*m» "a"
      And the symbolic link inner to «200*d»/«200*d»/«198*m»
      And the symbolic link outer to inner
      When sed runs with -i --follow-symlinks s/a/X/ outer
      Then the output is empty
      And the file «200*d»/«200*d»/«198*m» holds "X"

    Scenario: the pathname grows with each link
      Given the directory «200*d»/«200*d»
      And the file «200*d»/«200*d»/memo "a"
      And the symbolic link «200*d»/«200*d»/inner to memo
      And the symbolic link «200*d»/middle to «200*d»/inner
      And the symbolic link outer to «200*d»/middle
      When sed runs with -i --follow-symlinks s/a/X/ outer
      Then the output is empty
      And the file «200*d»/«200*d»/memo holds "X"

    Scenario: a chain of eight
      Given the file one "a"
      And the symbolic link l1 to one
      And the symbolic link l2 to l1
      And the symbolic link l3 to l2
      And the symbolic link l4 to l3
      And the symbolic link l5 to l4
      And the symbolic link l6 to l5
      And the symbolic link l7 to l6
      And the symbolic link l8 to l7
      When sed runs with -i --follow-symlinks s/a/X/ l8
      Then the output is empty
      And the file one holds "X"

    Scenario: a chain through a link to a directory
      Given the directory sub/deep
      And the file sub/memo "a"
      And the symbolic link sub/deep/inner to ../memo
      And the symbolic link short to sub/deep
      And the symbolic link outer to short/inner
      When sed runs with -i --follow-symlinks s/a/X/ outer
      Then the output is empty
      And the file sub/memo holds "X"

  @clause:gnu.in-place.long-names @required @gnu
  Rule: -i edits a file whose name is as long as the system allows
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 2.2 -i, paragraph 3

    A sed that makes its temporary name by adding to the file's name fails here.

    Scenario: a name of 255 bytes
      Given the file «255*m» "a"
      When sed runs with -i s/a/X/ «255*m»
      Then the output is empty
      And the file «255*m» holds "X"

    Scenario: a backup of 255 bytes
      Given the file «251*m» "a"
      When sed runs with -i.old s/a/X/ «251*m»
      Then the output is empty
      And the file «251*m» holds "X"
      And the file «251*m».old holds "a"

    Scenario: a long suffix
      Given the file memo "a"
      When sed runs with -i.«200*s» s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"
      And the file memo.«200*s» holds "a"

    Scenario: a pathname of 600 bytes
      Given the directory «200*d»/«200*d»
      And the file «200*d»/«200*d»/«198*m» "a"
      When sed runs with -i s/a/X/ «200*d»/«200*d»/«198*m»
      Then the output is empty
      And the file «200*d»/«200*d»/«198*m» holds "X"
