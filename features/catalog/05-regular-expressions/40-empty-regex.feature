Feature: The empty RE
  An RE with nothing in it stands for the RE that sed used last. It saves writing an address again in the s command
  that follows it.

  @clause:empty-regex.last-used @required @posix-2017 @posix-2024
  Rule: An empty RE stands for the last RE used, whether by an address or by s
    Source: POSIX, sed Regular Expressions, paragraph 4

    Scenario: in s, after its own address
      Given the input
        """
        abcbd
        xyz
        """
      When sed runs the script "/b./s//<&>/"
      Then the output is
        """
        a<bc>bd
        xyz
        """

    Scenario: in s, after another s
      Given the input "foooo"
      When sed runs the script
        """
        s/o/0/
        s//X/
        """
      Then the output is "f0Xoo"

    Scenario: in an address, after s
      Given the input
        """
        to
        too
        """
      When sed -n runs the script
        """
        s/o/0/
        //p
        """
      Then the output is "t0o"

    Scenario: in an address, after another address
      Given the input "b"
      When sed -n runs the script
        """
        /b/=
        //p
        """
      Then the output is
        """
        1
        b
        """

    Scenario: the latest of several
      Given the input "aabb"
      When sed runs the script
        """
        s/a/1/
        s/b/2/
        s//X/
        """
      Then the output is "1a2X"

    Scenario: the RE of s is later than that of its address
      Given the input "abb"
      When sed runs the script
        """
        /a/s/b/2/
        s//X/
        """
      Then the output is "a2X"

    Scenario: an address is later than an earlier s
      Given the input "aab"
      When sed runs the script
        """
        s/a/1/
        /b/s//X/
        """
      Then the output is "1aX"

    Scenario: an empty RE leaves the last RE as it was
      Given the input "oooo"
      When sed runs the script
        """
        s/o/1/
        s//2/
        s//3/
        """
      Then the output is "123o"

    Scenario: commands with no RE leave it as it was
      Given the input "boo"
      When sed runs the script
        """
        s/o/1/
        y/b/c/
        h
        x
        s//2/
        """
      Then the output is "c12"

    Scenario: the delimiters need not be the same
      Given the input "-a/b-"
      When sed runs the script "\,a/b,s::X:"
      Then the output is "-X-"

    @only:posix-2024
    Scenario: an ERE stays an ERE
      Given the input "aacb"
      When sed -E runs the script "/a+|b/s//X/g"
      Then the output is "XcX"

    Scenario: an escaped delimiter stays literal under another delimiter
      Given the input "a a|b"
      When sed runs the script "\|a\|b|s//X/"
      Then the output is "a X"

  @clause:empty-regex.groups @required @posix-2017 @posix-2024
  Rule: The empty RE brings the whole RE with it, but not the flags or the match of its last use
    Source: POSIX, sed Regular Expressions, paragraph 4
    Source: POSIX, sed s, paragraph 2

    Scenario: the replacement can name its groups
      Given the input "-ab-"
      When sed runs the script "/\(a\)\(b\)/s//\2\1/"
      Then the output is "-ba-"

    Scenario: the groups are matched afresh
      Given the input "1 2"
      When sed runs the script
        """
        s/\([0-9]\)/x/
        s//[\1]/
        """
      Then the output is "x [2]"

    Scenario: its anchor still holds
      Given the input "aaa"
      When sed runs the script "/^a/s//X/g"
      Then the output is "Xaa"

    Scenario: the flag g is not inherited
      Given the input "a-a"
      When sed runs the script
        """
        s/a/aa/g
        s//X/
        """
      Then the output is "Xa-aa"

    Scenario: a count is not inherited
      Given the input "-a-a-a-a"
      When sed runs the script
        """
        s/a/X/2
        s//Y/
        """
      Then the output is "-Y-X-a-a"
