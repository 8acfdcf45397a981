Feature: State at the edge of a block
  A block only selects. Whatever a command sets inside it holds outside, and the other way round.

  @clause:block.keeps-last-regex @required @posix-2017 @posix-2024
  Rule: The last RE used is the same on both sides of a brace
    Source: POSIX, sed braces, paragraph 1
    Source: POSIX, sed Regular Expressions, paragraph 4

    Scenario: from the address of the block
      Given the input "dog"
      When sed runs the script
        """
        /o/{
        s//0/
        }
        """
      Then the output is "d0g"

    Scenario Outline: <case>
      Given the input "aabb"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | case                                | script                                      | result |
        | into an address in the block        | /b/{«LF»//s/a/X/«LF»}                       | Xabb   |
        | with its groups                     | /\(a\)\(b\)/{«LF»s//\2\1/«LF»}              | abab   |
        | into a block with a number          | s/b/2/«LF»1{«LF»s//X/«LF»}                  | aa2X   |
        | into a block with no address        | s/b/2/«LF»{«LF»s//X/«LF»}                   | aa2X   |
        | two blocks deep                     | /b/{«LF»1{«LF»s//X/«LF»}«LF»}               | aaXb   |
        | the inner address is the later      | /a/{«LF»/b/{«LF»s//X/«LF»}«LF»}             | aaXb   |
        | out of a block                      | /a/{«LF»s/b/2/«LF»}«LF»s//X/                | aa2X   |
        | out of an inner block               | /a/{«LF»/b/{«LF»h«LF»}«LF»s//X/«LF»}        | aaXb   |
        | from the address to after the block | s/a/1/«LF»/b/{«LF»h«LF»}«LF»s//X/           | 1aXb   |
        | from one block to the next          | 1{«LF»s/b/2/«LF»}«LF»1{«LF»s//X/«LF»}       | aa2X   |
        | into the address of a block         | s/b/2/«LF»//{«LF»s//X/«LF»}                 | aa2X   |
        | out by a branch                     | /a/{«LF»s/b/2/«LF»b on«LF»}«LF»:on«LF»s//X/ | aa2X   |

    Scenario: from a negated address of the block
      Given the input "aac"
      When sed runs the script
        """
        s/a/1/
        /b/!{
        y/c/b/
        s//X/
        }
        """
      Then the output is "1aX"

    Scenario: from a range of the block
      Given the input "-a«LF»a-«LF»-"
      When sed runs the script
        """
        /a/,/[a]/{
        s//X/
        }
        """
      Then the output is "-X«LF»X-«LF»-"

    Scenario: from a block, after n has read
      Given the input "b«LF»ab"
      When sed runs the script
        """
        /b/{
        n
        s//X/
        }
        """
      Then the output is "b«LF»aX"

  @clause:block.keeps-state @required @posix-2017 @posix-2024
  Rule: The flag of t, the queue, the hold space, the input and the files are the same on both sides of a brace
    Source: POSIX, sed braces, paragraph 1
    Source: POSIX, sed t, paragraph 1
    Source: POSIX, sed Editing Commands, paragraph 6
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3
    Source: POSIX, sed D, paragraph 1
    Source: POSIX, sed w, paragraph 1
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5

    Scenario Outline: <case>
      Given the input "a«LF»b«LF»c"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | case                                                  | script                                                | result                   |
        | a substitution inside counts outside                  | 2{«LF»s/b/B/«LF»}«LF»t«LF»d                           | B                        |
        | a substitution outside counts inside                  | s/b/B/«LF»1!{«LF»t«LF»}«LF»d                          | B                        |
        | a substitution counts past a skipped block            | s/b/B/«LF»/x/{«LF»t«LF»}«LF»t«LF»d                    | B                        |
        | a t inside forgets for outside                        | s/b/B/«LF»2{«LF»t on«LF»:on«LF»}«LF»t«LF»s/^/>/       | >a«LF»>B«LF»>c           |
        | a read inside forgets for outside                     | s/a/A/«LF»1{«LF»N«LF»}«LF»t«LF»s/^/>/                 | >A«LF»b«LF»>c            |
        | text queued inside waits for the end                  | 1{«LF»a\«LF»text«LF»}«LF»p«LF»2,3d                    | a«LF»a«LF»text«LF»b«LF»c |
        | texts keep their order through a block                | 1!d«LF»a\«LF»1«LF»{«LF»a\«LF»2«LF»}«LF»a\«LF»3        | a«LF»1«LF»2«LF»3         |
        | text queued outside is written by n inside            | 1a\«LF»text«LF»1{«LF»n«LF»=«LF»}                      | a«LF»text«LF»2«LF»b«LF»c |
        | the hold space goes in and comes out                  | 1h«LF»2{«LF»H«LF»}«LF»3{«LF»G«LF»}                    | a«LF»b«LF»c«LF»a«LF»b    |
        | an exchange inside holds outside                      | 1h«LF»2{«LF»x«LF»}«LF»3g                              | a«LF»a«LF»b              |
        | the line number after n inside                        | 1{«LF»n«LF»}«LF»2s/^/>/                               | a«LF»>b«LF»c             |
        | the last line after N inside                          | 2{«LF»N«LF»}«LF»$s/^/>/                               | a«LF»>b«LF»c             |
        | the block goes on after n has left its line           | 1{«LF»n«LF»s/^/>/«LF»}                                | a«LF»>b«LF»c             |
        | the block goes on after g has removed its match       | 1h«LF»/b/{«LF»g«LF»s/^/>/«LF»}                        | a«LF»>a«LF»c             |
        | the outer block goes on after an inner one is skipped | 2{«LF»/x/{«LF»d«LF»}«LF»s/^/>/«LF»}                   | a«LF»>b«LF»c             |
        | a negation does not reach the commands inside         | 1!{«LF»/b/s/^/>/«LF»}                                 | a«LF»>b«LF»c             |
        | a negation does not reach the next block              | 1!{«LF»s/^/1/«LF»}«LF»1{«LF»s/^/2/«LF»}               | 2a«LF»1b«LF»1c           |
        | a range inside lasts from cycle to cycle              | 1!{«LF»/b/,/c/s/^/>/«LF»}                             | a«LF»>b«LF»>c            |
        | a range inside outlasts a line that skips the block   | 2!{«LF»/a/,/x/s/^/>/«LF»}                             | >a«LF»b«LF»>c            |
        | a range on a block outlasts d inside                  | /a/,/c/{«LF»/a/d«LF»s/^/>/«LF»}                       | >b«LF»>c                 |
        | a range on a block closes though d leaves it          | /a/,/b/{«LF»d«LF»}                                    | c                        |
        | a range on a block closes though b leaves it          | /a/,/b/{«LF»b«LF»}«LF»s/^/>/                          | a«LF»b«LF»>c             |
        | a loop inside does not test the address again         | /a/{«LF»:top«LF»N«LF»s/a/A/«LF»$!b top«LF»s/^/>/«LF»} | >A«LF»b«LF»c             |
        | a loop from after the block into it                   | 1{«LF»:in«LF»s/$/x/«LF»}«LF»/xx/!b in                 | axx«LF»bxx«LF»cxx        |
        | a loop from inside to before the block                | :top«LF»s/$/x/«LF»/xx/!{«LF»b top«LF»}                | axx«LF»bxx«LF»cxx        |
        | a label that ends a block                             | 2{«LF»b on«LF»d«LF»:on«LF»}«LF»s/^/>/                 | >a«LF»>b«LF»>c           |
        | D inside restarts the whole script                    | s/^/>/«LF»1{«LF»{«LF»N«LF»D«LF»}«LF»}                 | >b«LF»>c                 |
        | n inside ends the whole run                           | ${«LF»{«LF»n«LF»}«LF»=«LF»}«LF»s/^/>/                 | >a«LF»>b«LF»c            |

    Scenario: a range inside outlasts the range of its block
      Given the input "start«LF»y«LF»end«LF»x«LF»start«LF»z«LF»end"
      When sed -n runs the script
        """
        /start/,/end/{
        /y/,/z/p
        }
        """
      Then the output is "y«LF»end«LF»start«LF»z"

    Scenario: appending with no line left ends the whole run
      Given the input "a"
      When sed -n runs the script
        """
        {
        N
        =
        }
        p
        """
      Then the output is empty

    Scenario: n inside knows of -n
      Given the input "a«LF»b"
      When sed -n runs the script
        """
        1{
        n
        p
        }
        """
      Then the output is "b"

    @only:posix-2024
    Scenario: -E holds inside
      Given the input "aab"
      When sed -E runs the script
        """
        /a+/{
        /(b)/{
        s/a+|x/X/
        }
        }
        """
      Then the output is "Xb"

    Scenario: the locale holds inside
      Given a UTF-8 locale
      And the input "é€"
      When sed runs the script
        """
        {
        s/./x/g
        }
        """
      Then the output is "xx"

    Scenario: one w file inside and outside
      Given the input "a«LF»b"
      When sed runs with -n -e 'w copy' -e '1{«LF»s/a/A/w copy' -e '}«LF»2{«LF»w copy' -e '}'
      Then the file copy holds "a«LF»A«LF»b«LF»b"

    Scenario: a w file in a skipped block is created
      Given the file one "old"
      And the input "a"
      When sed runs with -n -e '/x/{«LF»w one' -e '{«LF»s/a/b/w two' -e '}«LF»}'
      Then the file one is empty
      And the file two is empty

    Scenario: ranges in the same place of two blocks
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed runs the script
        """
        {
        /a/,/b/s/$/1/
        }
        {
        /c/,/d/s/$/2/
        }
        """
      Then the output is "a1«LF»b1«LF»c2«LF»d2«LF»e"

    Scenario: a branch two blocks in goes on through both
      Given the input "a"
      When sed runs the script
        """
        b in
        /x/{
        /y/{
        :in
        s/$/1/
        }
        s/$/2/
        }
        s/$/3/
        """
      Then the output is "a123"

    Scenario: a range inside that a number opened stays closed
      Given the input "a«LF»b«LF»c"
      When sed runs the script
        """
        /./{
        1,/b/s/$/1/
        }
        """
      Then the output is "a1«LF»b1«LF»c"

    Scenario: a substitution inside does not count in the next cycle
      Given the input "a«LF»b"
      When sed runs the script
        """
        1{
        s/a/A/
        d
        }
        t
        s/$/!/
        """
      Then the output is "b!"
