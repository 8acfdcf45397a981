Feature: Opening and closing ranges
  A range is either open or closed. That state belongs to one command and lasts from cycle to cycle.

  @clause:range.restart @required @posix-2017 @posix-2024
  Rule: The search for the first address resumes on the line after a range
    Source: POSIX, sed Addresses, paragraph 4

    Scenario: a second range later on
      Given the input
        """
        start
        end
        x
        start
        y
        end
        z
        """
      When sed -n runs the script
        """
        /start/,/end/{
        =
        }
        """
      Then the output is
        """
        1
        2
        4
        5
        6
        """

    Scenario: a second range at once
      Given the input
        """
        start
        end
        start
        end
        x
        """
      When sed -n runs the script
        """
        /start/,/end/{
        =
        }
        """
      Then the output is
        """
        1
        2
        3
        4
        """

    Scenario: the closing line does not open another
      Given the input
        """
        start
        end start
        x
        end
        """
      When sed -n runs the script
        """
        /start/,/end/{
        =
        }
        """
      Then the output is
        """
        1
        2
        """

    Scenario: a match on the line just after a closing number
      Given the input
        """
        x
        a
        x
        b
        """
      When sed -n runs the script
        """
        /x/,2{
        =
        }
        """
      Then the output is
        """
        1
        2
        3
        """

    Scenario: a starting number opens it only once
      Given the input
        """
        a
        b
        end
        c
        end
        """
      When sed -n runs the script
        """
        2,/end/{
        =
        }
        """
      Then the output is
        """
        2
        3
        """

  @clause:range.unclosed @required @posix-2017 @posix-2024
  Rule: A range whose end never comes runs to the end of the input
    Source: POSIX, sed Addresses, paragraph 4

    Scenario: an expression that never matches
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script "/b/,/x/p"
      Then the output is
        """
        b
        c
        """

    Scenario: a number beyond the input
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script "2,9p"
      Then the output is
        """
        b
        c
        """

    Scenario: it opens on the last line
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script "$,/a/p"
      Then the output is "c"

  @clause:range.independent @required @posix-2017 @posix-2024
  Rule: Each command keeps the state of its own range
    Source: POSIX, sed Addresses, paragraph 4

    Scenario: overlapping ranges
      Given the input
        """
        a
        b
        c
        d
        e
        """
      When sed runs the script
        """
        /a/,/c/s/$/1/
        /b/,/d/s/$/2/
        """
      Then the output is
        """
        a1
        b12
        c12
        d2
        e
        """

    Scenario: two commands with the same addresses
      Given the input
        """
        a
        b
        c
        d
        """
      When sed runs the script
        """
        /a/,/c/s/$/1/
        /a/,/c/s/$/2/
        """
      Then the output is
        """
        a12
        b12
        c12
        d
        """

    Scenario: a range inside a block with a range
      Given the input
        """
        a
        b
        c
        d
        e
        """
      When sed runs the script
        """
        /a/,/d/{
        /b/,/c/s/$/2/
        s/$/1/
        }
        """
      Then the output is
        """
        a1
        b21
        c21
        d1
        e
        """
