Feature: Signals
  sed does nothing of its own about a signal. One that would end any process ends it, and one that it was started to
  ignore does not.

  @clause:environment.signals @required @posix-2017 @posix-2024
  Rule: A signal that sed inherited with its default action ends it
    Source: POSIX, sed ASYNCHRONOUS EVENTS, paragraph 1
    Source: POSIX, XCU 1.4 ASYNCHRONOUS EVENTS, paragraph 2
    Source: POSIX, XCU 1.4 ASYNCHRONOUS EVENTS, paragraph 3
    Source: POSIX, XCU 1.4 ASYNCHRONOUS EVENTS, paragraph 4
    Source: POSIX, XCU 1.4 ASYNCHRONOUS EVENTS, paragraph 5
    Source: POSIX 2017, XCU 1.4 ASYNCHRONOUS EVENTS, paragraph 6
    Source: POSIX, XCU 1.4 OUTPUT FILES, paragraph 5

    The result must be as if the default action had been taken. A sed may catch the signal to remove its temporary
    files, and must then send it to itself again. The run-time systems of several languages ignore SIGPIPE unless they
    are told not to. Only HUP, INT and TERM oblige it to remove those files.

    Scenario Outline: <signal> while sed waits for input
      Given the input "a"
      When sed -n runs the script "s/a/b/"
      And sed gets the signal <signal>
      Then sed is ended by the signal <signal>

      Examples:
        | signal |
        | HUP    |
        | INT    |
        | TERM   |

    Scenario: ALRM while sed waits for input
      Given the input "a"
      When sed -n runs the script "s/a/b/"
      And sed gets the signal ALRM
      Then sed is ended by the signal ALRM
      And other files may appear

    Scenario: PIPE when the reader of the output has gone
      Given standard output is a closed pipe
      And the input "a"
      When sed runs the script "p"
      Then sed is ended by the signal PIPE
      And other files may appear

  @clause:environment.ignored-signals @required @posix-2024 @posix-2017:customary
  Rule: A signal that sed inherited as ignored has no effect
    Source: POSIX, sed ASYNCHRONOUS EVENTS, paragraph 1
    Source: POSIX, XCU 1.4 ASYNCHRONOUS EVENTS, paragraph 3
    Source: POSIX 2017, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 8
    Source: POSIX 2024, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 9

    The 2017 edition lists the inherited action and the default one as choices. The 2024 edition says that an ignored
    signal shall be ignored. A write to a closed pipe then fails, which is an error like any other.

    Scenario Outline: <signal> between two lines
      Given the signal <signal> is ignored
      And the input "a"
      When sed runs the script "s/^/>/"
      And sed gets the signal <signal>
      And more input arrives "b"
      Then the output is ">a«LF»>b"

      Examples:
        | signal |
        | HUP    |
        | INT    |
        | TERM   |

  @clause:error.closed-pipe @required @posix-2017 @posix-2024
  Rule: Output that is lost to a closed pipe is never a success
    Source: POSIX, XCU 1.4 ASYNCHRONOUS EVENTS, paragraph 3
    Source: POSIX 2017, XCU 1.4 ASYNCHRONOUS EVENTS, paragraph 5
    Source: POSIX 2017, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 8
    Source: POSIX 2024, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 9

    With SIGPIPE ignored the write fails, and every error has a diagnostic. The 2017 edition also lets sed end as if the
    signal had its default action.

    @only:posix-2024
    Scenario: with the signal ignored
      Given the signal PIPE is ignored
      And standard output is a closed pipe
      And the input "a"
      When sed runs the script "p"
      Then sed fails with a diagnostic

    @only:posix-2017
    Scenario: with the signal ignored, under the earlier edition
      Given the signal PIPE is ignored
      And standard output is a closed pipe
      And the input "a"
      When sed runs the script "p"
      Then one outcome is "an error"
      And sed fails with a diagnostic
      But another outcome is "as if by the signal"
      And sed is ended by the signal PIPE
      And other files may appear
