Feature: b branches
  b continues at a label, or at the end of the script.

  @clause:branch.to-label @required @posix-2017 @posix-2024
  Rule: b with a label continues after that label
    Source: POSIX, sed b, paragraph 1

    Scenario: forwards
      Given the input "a"
      When sed runs the script
        """
        b on
        s/$/1/
        :on
        s/$/2/
        """
      Then the output is "a2"

    Scenario: backwards, without reading or printing
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        :top
        s/$/x/
        /xxx/!b top
        """
      Then the output is
        """
        axxx
        bxxx
        """

    Scenario: to a label that ends the script
      Given the input "a"
      When sed runs the script
        """
        b end
        d
        :end
        """
      Then the output is "a"

    Scenario: two branches share a label
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        1b on
        3b on
        d
        :on
        s/$/!/
        """
      Then the output is
        """
        a!
        c!
        """

    Scenario: a loop of two thousand turns
      Given the input "«2000*x»y"
      When sed runs the script
        """
        :top
        s/x//
        /x/b top
        """
      Then the output is "y"

  @clause:branch.to-end @required @posix-2017 @posix-2024
  Rule: b with no label goes to the end of the script, where the automatic print happens
    Source: POSIX, sed b, paragraph 1

    Scenario: the rest is skipped and the next cycle is whole
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1b
        s/$/!/
        """
      Then the output is
        """
        a
        b!
        """

    Scenario: nothing is printed under -n
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        1b
        p
        """
      Then the output is "b"

    Scenario: the next line of the script is not its label
      Given the input "a"
      When sed runs the script
        """
        b
        p
        :p
        d
        """
      Then the output is "a"

  @clause:branch.blocks @required @posix-2017 @posix-2024
  Rule: Branches cross the braces of blocks freely
    Source: POSIX, sed b, paragraph 1
    Source: POSIX, sed braces, paragraph 1

    Scenario: with no label, past the end of its block
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1{
        b
        }
        s/$/!/
        """
      Then the output is
        """
        a
        b!
        """

    Scenario: out of two blocks
      Given the input "a"
      When sed runs the script
        """
        {
        {
        b on
        }
        s/$/1/
        }
        s/$/2/
        :on
        s/$/3/
        """
      Then the output is "a3"

    Scenario: into a block that is not selected
      Given the input "a"
      When sed runs the script
        """
        b in
        /x/{
        s/$/1/
        :in
        s/$/2/
        }
        s/$/3/
        """
      Then the output is "a23"

    Scenario: from one block into another
      Given the input "a"
      When sed runs the script
        """
        1{
        b in
        }
        2{
        :in
        s/$/1/
        }
        """
      Then the output is "a1"
