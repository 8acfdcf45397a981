Feature: Several w files
  A script may write to ten files, and to one file from several places.

  @clause:write.shared @required @posix-2017 @posix-2024
  Rule: Commands that name the same file all add to it, in the order in which they run
    Source: POSIX, sed w, paragraph 1
    Source: POSIX 2017, sed s, paragraph 10
    Source: POSIX 2024, sed s, paragraph 11
    Source: POSIX, sed Editing Commands, paragraph 4

    Scenario: two w commands
      Given the input
        """
        a
        b
        """
      When sed runs with -n -e 'w copy' -e 's/$/!/' -e 'w copy'
      Then the file copy holds
        """
        a
        a!
        b
        b!
        """

    Scenario: w and the w flag
      Given the input
        """
        a
        b
        """
      When sed runs with -n -e 'w copy' -e 's/$/!/w copy'
      Then the file copy holds
        """
        a
        a!
        b
        b!
        """

    Scenario: two w flags
      Given the input
        """
        a
        b
        """
      When sed runs with -n -e 's/$/1/w copy' -e 's/$/2/w copy'
      Then the file copy holds
        """
        a1
        a12
        b1
        b12
        """

    Scenario: in different pieces of the script
      Given the input
        """
        a
        b
        c
        """
      When sed runs with -n -e '2w copy' -e '2!w copy'
      Then the file copy holds
        """
        a
        b
        c
        """

    Scenario: names that begin alike are different files
      Given the input
        """
        a
        b
        c
        """
      When sed runs with -n -e '1w longname1' -e '2w longname12' -e '3w longname'
      Then the file longname1 holds "a"
      And the file longname12 holds "b"
      And the file longname holds "c"

  @clause:write.two-names @open @posix-2017 @posix-2024
  Rule: Whether two names of one file make one w file is open
    Source: POSIX, sed w, paragraph 1
    Source: POSIX, sed Editing Commands, paragraph 4
    Source: POSIX, XCU 1.1.1.4, paragraph 29

    The text counts arguments and has each replace its file. A sed that opens the file once for each name may write
    one line over the other.

    Scenario: with and without a directory
      Given the input
        """
        a
        b
        """
      When sed runs with -n -e '1w copy' -e '2w ./copy'
      Then one outcome is "both lines are kept"
      And the file copy holds
        """
        a
        b
        """
      But another outcome is "only the first is kept"
      And the file copy holds "a"
      But another outcome is "only the second is kept"
      And the file copy holds "b"

  @clause:write.ten-files @required @posix-2017 @posix-2024
  Rule: A script may have ten w files
    Source: POSIX, sed Editing Commands, paragraph 4

    Scenario: each gets its own line
      Given the input
        """
        a
        b
        c
        d
        e
        f
        g
        h
        i
        j
        """
      When sed runs with -n -e '1w f1' -e '2w f2' -e '3w f3' -e '4w f4' -e '5w f5' -e '6w f6' -e '7w f7' -e '8w f8' -e '9w f9' -e 's/j/J/w f10'
      Then the file f1 holds "a"
      And the file f2 holds "b"
      And the file f3 holds "c"
      And the file f4 holds "d"
      And the file f5 holds "e"
      And the file f6 holds "f"
      And the file f7 holds "g"
      And the file f8 holds "h"
      And the file f9 holds "i"
      And the file f10 holds "J"

  @clause:write.more-files @open @posix-2017 @posix-2024
  Rule: More than ten w files need not be accepted
    Source: POSIX, sed Editing Commands, paragraph 4

    Scenario: eleven
      Given the input "a"
      When sed runs with -n -e 'w f1' -e 'w f2' -e 'w f3' -e 'w f4' -e 'w f5' -e 'w f6' -e 'w f7' -e 'w f8' -e 'w f9' -e 'w f10' -e 'w f11'
      Then other files may appear
      And one outcome is "accepted"
      And the file f11 holds "a"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:size.write-files @customary @posix-2017 @posix-2024
  Rule: A script may have more than ten w files
    Source: POSIX, sed Editing Commands, paragraph 4

    A sed may stop at the limits that the text names, and may document others. Real scripts exceed them, so this is a
    custom, at a size that GNU sed, BusyBox and toybox manage.

    Scenario: 130 of them
      Given the input "a"
      When sed runs with -n «1..130*-e 'w f«N»'»
      Then the file f1 holds "a"
      And the file f11 holds "a"
      And the file f65 holds "a"
      And the file f130 holds "a"
      And other files may appear
