Feature: How w creates a file
  A w file is created, or its contents replaced, as every standard utility does it.

  @clause:write.new-file-mode @required @posix-2017 @posix-2024
  Rule: A new w file may be read and written by all, less what the umask forbids
    Source: POSIX, XCU 1.1.1.4, paragraph 1
    Source: POSIX, XCU 1.1.1.4, paragraph 5
    Source: POSIX, XCU 1.1.1.4, paragraph 6
    Source: POSIX, XCU 1.1.1.4, paragraph 9
    Source: POSIX, XCU 1.1.1.4, paragraph 11
    Source: POSIX, sed Editing Commands, paragraph 4

    Scenario Outline: under the umask <umask>
      Given the umask is <umask>
      And the input "a"
      When sed -n runs the script "w copy"
      Then the file copy holds "a"
      And the file copy has the mode <mode>

      Examples:
        | umask | mode |
        | 000   | 666  |
        | 022   | 644  |
        | 027   | 640  |
        | 077   | 600  |

    Scenario: for a w flag that never writes
      Given the umask is 002
      And the input "a"
      When sed -n runs the script "s/x/y/w copy"
      Then the file copy is empty
      And the file copy has the mode 664

  @clause:write.existing-file @required @posix-2017 @posix-2024
  Rule: A w file that exists is truncated, and stays the same file with the same mode
    Source: POSIX, XCU 1.1.1.4, paragraph 12
    Source: POSIX, XCU 1.1.1.4, paragraph 13
    Source: POSIX, XCU 1.1.1.4, paragraph 21
    Source: POSIX, XCU 1.1.1.4, paragraph 22
    Source: POSIX, XCU 1.1.1.4, paragraph 23
    Source: POSIX, sed Editing Commands, paragraph 4

    Scenario Outline: the mode <mode> under the umask <umask>
      Given the file copy "old"
      And the file copy has the mode <mode>
      And the umask is <umask>
      And the input "a"
      When sed -n runs the script "w copy"
      Then the file copy holds "a"
      And the file copy has the mode <mode>

      Examples:
        | mode | umask |
        | 600  | 022   |
        | 775  | 077   |

    Scenario: its other name shows the new contents
      Given the file copy "old and long"
      And the hard link twin to copy
      And the input "a"
      When sed -n runs the script "w copy"
      Then the file copy holds "a"
      And the file twin holds "a"

    Scenario: its other name is emptied too
      Given the file copy "old"
      And the hard link twin to copy
      And the input "a"
      When sed -n runs the script "s/x/y/w copy"
      Then the file copy is empty
      And the file twin is empty

  @clause:write.symbolic-link @required @posix-2017 @posix-2024
  Rule: A w file that is a symbolic link is followed
    Source: POSIX, XCU 1.1.1.4, paragraph 12
    Source: POSIX, XCU 1.1.1.4, paragraph 13
    Source: POSIX, XCU 1.1.1.4, paragraph 16

    Scenario: its target is replaced
      Given the file target "old and long"
      And the symbolic link link to target
      And the input "a"
      When sed -n runs the script "w link"
      Then the file target holds "a"
      And link is a symbolic link to target

    Scenario: a missing target is created
      Given the symbolic link link to target
      And the input "a"
      When sed -n runs the script "w link"
      Then the file target holds "a"
      And link is a symbolic link to target
