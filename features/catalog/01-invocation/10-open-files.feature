Feature: Files are closed when they are done with
  A process may have only so many files open. That limit is on files held at once, and sed reads its files in turn. So it
  is taken not to bound how many it reads, or how often.

  @clause:input.closes-files @required @posix-2017 @posix-2024
  Rule: sed reads any number of files, one after another
    Source: POSIX, sed OPERANDS, paragraph 2
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 5

    The named files shall be read in order, and the text sets no limit on them but the size of the arguments, which
    these stay within.

    Scenario Outline: 1,100 operands, <how>
      Given the limit on open files is 1024
      And the file f "a"
      When sed runs with <arguments> «1..1100*f»
      Then the output is "<result>"

      Examples:
        | how                           | arguments             | result        |
        | read by the cycle             | ''                    | «1099*a«LF»»a |
        | looked into for the last line | -n '$='               | 1100          |
        | read by n                     | -e :a -e n -e 'b a'   | «1099*a«LF»»a |
        | appended by N                 | -e :a -e N -e '$!b a' | «1099*a«LF»»a |

    Scenario: 1,100 operands that are empty
      Given the limit on open files is 1024
      And the empty file e
      And the file f "a"
      When sed runs with '' f «1..1100*e» f
      Then the output is "a«LF»a"

  @clause:read.closes-file @required @posix-2017 @posix-2024
  Rule: r can copy a file any number of times
    Source: POSIX, sed r, paragraph 1
    Source: POSIX, sed Editing Commands, paragraph 6

    A sed that runs out of descriptors takes the file for unreadable, and loses its text in silence.

    Scenario Outline: 1,100 times, <when>
      Given the limit on open files is 1024
      And the file extra "x"
      And the input "«1099*a«LF»»a"
      When sed -n runs the script "<script>"
      Then the output is "«1099*x«LF»»x"

      Examples:
        | when                     | script                        |
        | at the end of the script | r extra                       |
        | before n reads           | :top«LF»r extra«LF»n«LF»b top |
        | before N appends         | :top«LF»r extra«LF»N«LF»b top |

    Scenario: after 1,100 copies of an empty file
      Given the limit on open files is 1024
      And the empty file void
      And the file extra "x"
      And the input "«1099*a«LF»»a"
      When sed -n runs the script
        """
        r void
        $r extra
        """
      Then the output is "x"

    @only:posix-2024
    Scenario: 1,100 times before d
      Given the limit on open files is 1024
      And the file extra "x"
      And the input "«1099*a«LF»»a"
      When sed runs the script
        """
        r extra
        d
        """
      Then the output is "«1099*x«LF»»x"

  @clause:write.any-number-of-times @required @posix-2017 @posix-2024
  Rule: A w file can be written any number of times, and is complete when the run succeeds
    Source: POSIX, sed w, paragraph 1
    Source: POSIX, sed Editing Commands, paragraph 4

    Scenario Outline: 1,100 times by <writer>
      Given the limit on open files is 1024
      And the input "«1099*a«LF»»a"
      When sed -n runs the script "<script>"
      Then the file copy holds "«1099*a«LF»»a"

      Examples:
        | writer     | script       |
        | w          | w copy       |
        | the w flag | s/a/a/w copy |

    Scenario: once for each of 1,100 operands
      Given the limit on open files is 1024
      And the file f "a"
      When sed runs with -n 'w copy' «1..1100*f»
      Then the file copy holds "«1099*a«LF»»a"

    Scenario: q in a block ends the run, with three files
      Given the input "a«LF»b"
      When sed runs with -n -e 'w one' -e 's/a/b/w two' -e '1{«LF»w three' -e 'q«LF»}'
      Then the file one holds "a"
      And the file two holds "b"
      And the file three holds "b"

  @clause:write.kept-after-error @customary @posix-2017 @posix-2024
  Rule: A w file keeps what was written to it though the run ends in an error
    Source: POSIX, sed w, paragraph 1
    Source: POSIX, sed CONSEQUENCES OF ERRORS, paragraph 1

    The text leaves the state of files after an error unspecified; see error.aftermath.

    Scenario: the last operand is missing
      Given the file one "a"
      When sed runs with -n 'w copy' one missing
      Then the file copy holds "a"
      And sed fails with a diagnostic

  @clause:size.open-files @customary @posix-2017 @posix-2024
  Rule: Script files are closed too, and the file of one r before that of the next
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 5
    Source: POSIX, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 2

    These also need more arguments or commands than the text promises.

    Scenario: 1,100 script files
      Given the limit on open files is 1024
      And the file s "h"
      And the file f "a"
      When sed runs with «1..1100*-f s» f
      Then the output is "a"

    Scenario: 1,100 different files for r
      Given the limit on open files is 1024
      And for each N from 1 to 1100, the file f«N» "x"
      And the input "«1099*a«LF»»a"
      When sed -n runs the script "«1..1100*«N»r f«N»«LF»»h"
      Then the output is "«1099*x«LF»»x"

    Scenario: 1,100 commands that read one file
      Given the limit on open files is 1024
      And the file x "x"
      And the file edit.sed "«1100*r x«LF»»h"
      And the input "a"
      When sed runs with -n -f edit.sed
      Then the output is "«1099*x«LF»»x"
