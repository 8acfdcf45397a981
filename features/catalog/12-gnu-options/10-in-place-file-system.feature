Feature: What -i does to the file system
  The old file is never written to. A new one takes its name, and only when it is complete.

  @clause:gnu.in-place.missing-file @required @gnu
  Rule: A file that cannot be opened is reported and not created, and the others are edited
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 2.3, paragraph 4

    Scenario: between two files
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -i 1d one missing two
      Then sed fails with a diagnostic
      And the output is empty
      And the file one holds "b"
      And the file two holds "d"
      And the file missing does not exist

  @clause:gnu.in-place.failure @required @gnu
  Rule: A run that fails leaves the file as it was
    Source: GNU, 2.2 -i, paragraph 3
    Source: GNU, 2.2 -i, paragraph 4
    Source: GNU, 2.3, paragraph 5

    Scenario: the script is invalid
      Given the file one
        """
        a
        b
        """
      When sed runs with -i.old 's/a/X/;k' one
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: the new file cannot be written to its end, and the next is not begun
      Given the file head "H"
      And the file memo "«999*0123456789«LF»»end"
      And the limit on file size is 1024 bytes
      When sed runs with -i p memo head
      Then sed fails with a diagnostic
      And the output is empty
      And other files may appear

    Scenario: the directory for the backup is missing
      Given the file one
        """
        a
        b
        """
      When sed runs with '-imissing/*' s/a/X/ one
      Then sed fails with a diagnostic
      And the output is empty
      And other files may appear

    Scenario: a file that was done before stays done
      Given the file head "H"
      And the file memo "«999*0123456789«LF»»end"
      And the limit on file size is 1024 bytes
      When sed runs with -i p head memo
      Then sed fails with a diagnostic
      And the output is empty
      And the file head holds "H«LF»H"
      And other files may appear

  @clause:gnu.in-place.tidy @customary @gnu
  Rule: A run that fails leaves no temporary file
    Source: GNU, 2.2 -i, paragraph 1

    Scenario: the new file cannot be written to its end
      Given the file memo "«999*0123456789«LF»»end"
      And the limit on file size is 1024 bytes
      When sed runs with -i p memo
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: the script fails on the second line
      Given the file one "a«LF»b"
      When sed runs with -i 2s//X/ one
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: the backup cannot be made
      Given the file one "a«LF»b"
      When sed runs with '-imissing/*' s/a/X/ one
      Then sed fails with a diagnostic
      And the output is empty

  @clause:gnu.in-place.not-a-file @customary @gnu
  Rule: -i needs regular files to edit
    Source: GNU, 2.2 -i, paragraph 1

    Scenario: no operand
      Given the input "a"
      When sed -i runs the script "p"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: a directory
      Given the directory sub
      When sed runs with -i p sub
      Then sed fails with a diagnostic
      And the output is empty

  @clause:gnu.in-place.hyphen @open @gnu
  Rule: What the operand - is under -i is open
    Source: GNU, 2.2, paragraph 4
    Source: GNU, 2.2 -i, paragraph 1

    Scenario: a file has that name
      Given the input "piped"
      And the file - "a"
      When sed runs with -i s/a/X/ -
      Then one outcome is "standard input, as the manual says"
      And sed may succeed or fail
      And the file - holds "a"
      But another outcome is "that file, as in GNU sed 4.10"
      And the output is empty
      And the file - holds "X"

  @clause:gnu.in-place.read-only @required @gnu
  Rule: A file that may not be written is edited all the same
    Source: GNU, 10 -i, paragraph 1
    Source: GNU, 10 -i, paragraph 2

    Scenario: no write permission for anyone
      Given the file memo "a"
      And the file memo has the mode 444
      When sed runs with -i s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"

  @clause:gnu.in-place.read-only-directory @required @gnu
  Rule: A file in a directory that may not be written cannot be edited
    Source: GNU, 10 -i, paragraph 2

    Untestable: The suite runs as whoever starts it, often root, so no step may count on a mode to bar the sed.

  @clause:gnu.in-place.links @required @gnu
  Rule: The edited file is a new one, so links to the old one are broken
    Source: GNU, 2.2 -i, paragraph 3
    Source: GNU, 2.2 --follow-symlinks, paragraph 1
    Source: GNU, 10 -i, paragraph 2

    Scenario: another hard link keeps the old contents
      Given the file memo "a"
      And the hard link twin to memo
      When sed runs with -i s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"
      And the file twin holds "a"

    Scenario: the backup is the old file itself
      Given the file memo "a"
      And the hard link twin to memo
      When sed runs with -i.old s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"
      And the file memo.old holds "a"
      And the files memo.old and twin are the same file

    Scenario: a symbolic link becomes a file, and its target is left alone
      Given the file memo "a"
      And the symbolic link link to memo
      When sed runs with -i s/a/X/ link
      Then the output is empty
      And the file link holds "X"
      And the file memo holds "a"

    Scenario: though nothing changes
      Given the file memo "a"
      And the hard link twin to memo
      When sed runs with -i s/q/X/ memo
      Then the output is empty
      And the files memo and twin are different files

    Scenario: the backup of a symbolic link is that link
      Given the file memo "a"
      And the symbolic link link to memo
      When sed runs with -i.old s/a/X/ link
      Then the output is empty
      And the file link holds "X"
      And link.old is a symbolic link to memo

  @clause:gnu.in-place.mode @customary @gnu
  Rule: The edited file has the permissions of the old one
    Source: GNU, 2.2 -i, paragraph 3

    Scenario Outline: mode <mode>
      Given the file memo "a"
      And the file memo has the mode <mode>
      And the umask is 022
      When sed runs with -i s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"
      And the file memo has the mode <mode>

      Examples:
        | mode |
        | 755  |
        | 640  |
        | 666  |
        | 444  |

    Scenario: each file has its own, and so has its backup
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      And the file one has the mode 750
      And the file two has the mode 604
      When sed runs with -i.old 1d one two
      Then the output is empty
      And the file one holds "b"
      And the file two holds "d"
      And the file one.old holds "a«LF»b"
      And the file two.old holds "c«LF»d"
      And the file one has the mode 750
      And the file two has the mode 604
      And the file one.old has the mode 750

    Scenario: a broken symbolic link takes the mode of its target
      Given the file memo "a"
      And the file memo has the mode 640
      And the symbolic link link to memo
      When sed runs with -i s/a/X/ link
      Then the output is empty
      And the file link holds "X"
      And the file link has the mode 640
