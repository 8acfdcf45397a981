Feature: Blocks
  Braces put a list of commands under one set of addresses.

  @clause:block.selects @required @posix-2017 @posix-2024
  Rule: The commands in a block run, in order, only when the block is selected
    Source: POSIX, sed braces, paragraph 1

    Scenario: all of them run or none
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        2{
        s/$/1/
        s/$/2/
        }
        s/$/3/
        """
      Then the output is
        """
        a3
        b123
        c3
        """

    Scenario: the address is tested once, on entry
      Given the input "a"
      When sed runs the script
        """
        /a/{
        s/a/b/
        s/b/c/
        }
        """
      Then the output is "c"

    Scenario: a block with no address always runs
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        {
        p
        }
        """
      Then the output is
        """
        a
        b
        """

    Scenario: commands inside keep their own addresses
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script
        """
        /[ab]/{
        /[bc]/p
        }
        """
      Then the output is "b"

    Scenario: an empty block does nothing
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1{
        }
        p
        """
      Then the output is
        """
        a
        a
        b
        b
        """

    Scenario: a brace in a skipped command does not close the block
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        2{
        s/}/}/
        y/}/{/
        a\
        }
        }
        p
        """
      Then the output is
        """
        a
        a
        b
        b
        }
        """

  @clause:block.nested @required @posix-2017 @posix-2024
  Rule: Blocks nest
    Source: POSIX, sed braces, paragraph 1

    Scenario: each closing brace ends the innermost block
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        /[ab]/{
        s/$/1/
        /b/{
        s/$/2/
        }
        s/$/3/
        }
        s/$/4/
        """
      Then the output is
        """
        a134
        b1234
        c4
        """

    Scenario: two blocks side by side in a third
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        3!{
        1{
        s/$/1/
        }
        2{
        s/$/2/
        }
        s/$/3/
        }
        """
      Then the output is
        """
        a13
        b23
        c
        """

    Scenario: one failed address skips all the blocks inside it
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        2{
        /b/{
        /./{
        s/$/1/
        }
        }
        s/$/2/
        }
        s/$/3/
        """
      Then the output is
        """
        a3
        b123
        """
