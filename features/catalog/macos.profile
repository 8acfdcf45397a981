# Apple's sed(1) of December 2024, and its re_format(7). Where they are silent, POSIX holds.
text: macOS
dialect: macos
inherits: posix-2024

# The page claims an older POSIX, and adds the EREs and the flag i that 2024 has. What only 2024 requires, and the pages
# do not say, is no more than a custom.
customary: environment.ignored-signals delimiter.in-bracket delimiter.in-awkward-bracket
customary: delimiter.escaped-in-bracket block.semicolon-after error.partial-write
# sed(1) gives \n its meaning anywhere in an RE, and re_format(7) gives a backslash none in a list.
customary: bracket.backslash-n
replaces: locale.category/the-other-categories-* with macos.bytes.one-category
replaces: locale.category/the-language-of-messages-* with macos.bytes.one-category
drops: error.closed-pipe/with-the-signal-ignored
takes: error.closed-pipe/with-the-signal-ignored-under-the-earlier-edition

# Customs that the page, or POSIX.1-2017, promises.
required: queue.after-quit-print

# What rests on Apple's locales or on its stdio, which a build of its sed for Linux cannot show.
open: locale.pathname locale.classes locale.collation class.locale-defined class.non-ascii-letters class.non-ascii-signs
open: bracket.primary-equivalence match.collating-element-length ignore-case.non-ascii-letters input.seekable-offset
open: bracket.only-itself
drops: bracket.collating-symbol/an-element-of-two-* bracket.collating-symbol/without-the-symbol-*
drops: bracket.collating-symbol/it-does-not-stand-for-its-equivalents bracket.collating-symbol/a-character-of-two-bytes
drops: bracket.unknown-collating-symbol/an-element-of-the-locale-backwards
drops: class.locale/a-letter-is-neither-* class.locale/only-the-ten-ascii-digits-* class.locale/no-other-letter-*
drops: class.locale/vertical-white-space-* list.octal/a-control-character-of-two-bytes-*

# What the pages change.
replaces: ere.minimal* with macos.enhanced.minimal
replaces: size.regex/a-count-of-1-100 with macos.regex.bounds
replaces: size.regex/at-most-300 with macos.regex.bounds

# Where Apple's sed does not do what its pages say or POSIX requires. The other scenarios of these clauses are judged.
replaces: invocation.no-script with macos.departures.no-script
replaces: option.expression-newline/it-starts-the-text-* with macos.departures.text-across-pieces
replaces: comment.quiet/not-at-the-start-of-a-later-* with macos.departures.quiet-comment
replaces: comment.quiet/not-after-an-empty-expression with macos.departures.quiet-comment
replaces: error.unreadable-input/*-does-not-hide-the-error with macos.departures.lost-status
replaces: error.unwritable-output/when-*-ends-the-run with macos.departures.lost-status
replaces: size.argument/*-text-of-70-000-bytes with macos.departures.long-script-line
replaces: size.argument/a-comment-of-70-000-bytes with macos.departures.long-script-line
replaces: size.argument/a-piece-of-twenty-thousand-* with macos.departures.long-script-line
replaces: size.regex/five-thousand-characters with macos.departures.long-script-line
replaces: delete-first.restart/it-restarts-even-when-nothing-* with macos.departures.empty-restart
replaces: list.escapes/backslashes with macos.departures.list-backslash
replaces: list.escapes/in-a-utf-8-locale with macos.departures.list-backslash
replaces: list.fold-mark/a-long-line-of-escapes with macos.departures.list-backslash
replaces: list.escapes/backspace with macos.departures.list-backspace
replaces: delimiter.escaped-is-no-operator/the-letter-x-in-the-re-and-* with macos.departures.letter-delimiter
replaces: replacement.escaped-delimiter/the-letter-n-is-not-a-newline with macos.departures.letter-delimiter
replaces: replacement.digit-delimiter with macos.departures.letter-delimiter
replaces: transliterate.newline/even-when-n-is-the-delimiter with macos.departures.letter-delimiter
replaces: *delimiter*/a-multibyte-character with macos.departures.multibyte-delimiter
replaces: substitute.*-of-any-regex/in-an-ere-a-choice-of-both-anchors with macos.departures.anchor-after-empty-match
replaces: ignore-case.back-reference with macos.departures.reference-case
replaces: script.escapes-keep-their-place/nor-does-a-back-reference with macos.departures.reference-case
replaces: back-reference.same-text/multibyte-characters with macos.departures.reference-multibyte
replaces: match.any-code-point/a-group-and-a-back-reference with macos.departures.reference-multibyte

# The other open points of POSIX stay, even where a clause of this profile settles one: their scenarios name what a sed
# does with each construct that is not portable.

# For scripts: without -H, GNU's escapes are plain characters, which their writers seldom mean. Nor do they mean
# [:digit:] for a list.
misread: macos.regex.not-enhanced macos.regex.bare-class
# These clauses are replaced above, but the pages do not make their constructs safe to use.
lacks: replacement.digit-delimiter ere.minimal:minimal-among-repetitions
# macos.replacement.ampersand-delimiter settles the first. A code above 127 is sound in a single-byte locale.
grants: replacement.ampersand-delimiter
tolerates: macos.departures.enhanced-code

# What an author can choose to have or to leave out. Each clause of this profile's own is in one.
extension: options is "-r, -l, -u and -f -": macos.options.*
extension: delay is "Opening w files late (-a)": macos.delay.*
extension: in-place is "In-place editing (-i)": macos.in-place.*
extension: continuous is "In-place editing with one run of lines (-I)": macos.continuous.*
extension: relative is "The range addr,+N": macos.relative.*
extension: ignore-case is "The flag I": macos.ignore-case.*
extension: text is "Backslashes in text, its time after D, and the silence of r": macos.text.*
extension: syntax is "Labels, blanks and delimiters": macos.syntax.*
extension: replacement is "Escapes in a replacement": macos.replacement.*
extension: columns is "COLUMNS, and the folds and escapes of l": macos.columns.*
extension: bytes is "Long lines, and bytes that form no character": macos.bytes.*
extension: regex is "Open points of POSIX that re_format(7) settles": macos.regex.*
extension: word-brackets is "[[:<:]] and [[:>:]]": macos.word-brackets.*
extension: enhanced is "Enhanced REs (-H)": macos.enhanced.*
extension: departures is "Where Apple's sed departs from its texts": macos.departures.*
extension: gnu-scripts is "What becomes of GNU's scripts": macos.gnu-scripts.*

# Clauses of POSIX that the pages have too.
restates: invocation.script-operand at macOS, sed SYNOPSIS, paragraph 1
restates: option.any-order at macOS, sed SYNOPSIS, paragraph 2
restates: input.files-in-order at macOS, sed DESCRIPTION, paragraph 1
restates: input.standard-input at macOS, sed DESCRIPTION, paragraph 1
restates: invocation.script-operand at macOS, sed DESCRIPTION, paragraph 2
restates: option.script-order at macOS, sed DESCRIPTION, paragraph 2
restates: option.grouping at macOS, sed DESCRIPTION, paragraph 3
restates: script.command-form at macOS, sed DESCRIPTION, paragraph 4
restates: script.leading-blanks at macOS, sed DESCRIPTION, paragraph 5
restates: script.blanks-before-function at macOS, sed DESCRIPTION, paragraph 5
restates: cycle.order at macOS, sed DESCRIPTION, paragraph 6
restates: cycle.automatic-print at macOS, sed DESCRIPTION, paragraph 6
restates: cycle.newline-after-output at macOS, sed DESCRIPTION, paragraph 6
restates: hold.persists at macOS, sed DESCRIPTION, paragraph 7
restates: option.extended at macOS, sed -E, paragraph 1
restates: ere.option at macOS, sed -E, paragraph 1
restates: write.created-first at macOS, sed -a, paragraph 1
restates: option.expression at macOS, sed -e, paragraph 1
restates: option.script-file at macOS, sed -f, paragraph 1
restates: option.quiet at macOS, sed -n, paragraph 1
restates: address.none at macOS, sed Addresses, paragraph 1
restates: address.line-number at macOS, sed Addresses, paragraph 2
restates: address.across-files at macOS, sed Addresses, paragraph 2
restates: address.last-line at macOS, sed Addresses, paragraph 3
restates: address.last-line-across-files at macOS, sed Addresses, paragraph 3
restates: address.context at macOS, sed Addresses, paragraph 4
restates: address.none at macOS, sed Addresses, paragraph 5
restates: address.one at macOS, sed Addresses, paragraph 6
restates: address.two at macOS, sed Addresses, paragraph 7
restates: range.inclusive at macOS, sed Addresses, paragraph 7
restates: range.end-from-next at macOS, sed Addresses, paragraph 7
restates: range.end-not-after-start at macOS, sed Addresses, paragraph 7
restates: range.restart at macOS, sed Addresses, paragraph 7
restates: negation.inverts at macOS, sed Addresses, paragraph 8
restates: bre.default at macOS, sed Regular Expressions, paragraph 1
restates: delimiter.address at macOS, sed Regular Expressions, paragraph 2
restates: delimiter.escaped at macOS, sed Regular Expressions, paragraph 2
restates: delimiter.escaped-special at macOS, sed Regular Expressions, paragraph 2
restates: delimiter.escaped-operator at macOS, sed Regular Expressions, paragraph 2
restates: newline.escape at macOS, sed Regular Expressions, paragraph 3
restates: newline.literal at macOS, sed Regular Expressions, paragraph 3
restates: empty-regex.last-used at macOS, sed Regular Expressions, paragraph 4
restates: empty-regex.run-time at macOS, sed Regular Expressions, paragraph 4
restates: address.too-many at macOS, sed Functions, paragraph 1
restates: text.lines at macOS, sed Functions, paragraph 2
restates: text.escaped-backslash at macOS, sed Functions, paragraph 2
restates: file-name.separator at macOS, sed Functions, paragraph 3
restates: write.created-first at macOS, sed Functions, paragraph 3
restates: block.layout at macOS, sed Functions, paragraph 5
restates: block.layout at macOS, sed Functions, paragraph 6
restates: block.unseparated-brace at macOS, sed Functions, paragraph 6
restates: block.selects at macOS, sed braces, paragraph 1
restates: append.text at macOS, sed a, paragraph 1
restates: queue.end-of-script at macOS, sed a, paragraph 1
restates: queue.before-append-next at macOS, sed a, paragraph 1
restates: queue.on-delete at macOS, sed a, paragraph 1
restates: branch.to-label at macOS, sed b, paragraph 1
restates: branch.to-end at macOS, sed b, paragraph 1
restates: change.text at macOS, sed c, paragraph 1
restates: change.next-cycle at macOS, sed c, paragraph 1
restates: change.range at macOS, sed c, paragraph 1
restates: change.mid-range at macOS, sed c, paragraph 1
restates: delete.next-cycle at macOS, sed d, paragraph 1
restates: delete-first.restart at macOS, sed D, paragraph 1
restates: get.replace at macOS, sed g, paragraph 1
restates: get.append at macOS, sed G, paragraph 1
restates: hold.replace at macOS, sed h, paragraph 1
restates: hold.append at macOS, sed H, paragraph 1
restates: insert.text at macOS, sed i, paragraph 1
restates: list.plain at macOS, sed l, paragraph 1
restates: list.escapes at macOS, sed l, paragraph 2
restates: list.octal at macOS, sed l, paragraph 3
restates: list.fold-mark at macOS, sed l, paragraph 3
restates: list.folds at macOS, sed l, paragraph 3
restates: next.replace at macOS, sed n, paragraph 1
restates: append-next.join at macOS, sed N, paragraph 1
restates: append-next.line-number at macOS, sed N, paragraph 1
restates: print.pattern-space at macOS, sed p, paragraph 1
restates: print-first.line at macOS, sed P, paragraph 1
restates: quit.ends-run at macOS, sed q, paragraph 1
restates: queue.on-quit at macOS, sed q, paragraph 1
restates: read.copies at macOS, sed r, paragraph 1
restates: read.unreadable at macOS, sed r, paragraph 1
restates: substitute.first at macOS, sed s, paragraph 1
restates: substitute.delimiter at macOS, sed s, paragraph 1
restates: replacement.escaped-delimiter at macOS, sed s, paragraph 1
restates: delimiter.escaped-special-substitute at macOS, sed s, paragraph 1
restates: replacement.ampersand at macOS, sed s, paragraph 2
restates: replacement.escapes at macOS, sed s, paragraph 2
restates: replacement.group at macOS, sed s, paragraph 2
restates: replacement.newline at macOS, sed s, paragraph 3
restates: substitute.flag-order at macOS, sed s, paragraph 4
restates: substitute.number-and-global at macOS, sed s, paragraph 4
restates: substitute.nth at macOS, sed s, paragraph 5
restates: substitute.global at macOS, sed s, paragraph 6
restates: substitute.print at macOS, sed s, paragraph 7
restates: substitute.identical at macOS, sed s, paragraph 7
restates: substitute.write at macOS, sed s, paragraph 8
restates: substitute.identical at macOS, sed s, paragraph 8
restates: ignore-case.letters at macOS, sed s, paragraph 9
restates: test.branches at macOS, sed t, paragraph 1
restates: test.to-end at macOS, sed t, paragraph 1
restates: test.reset-by-test at macOS, sed t, paragraph 1
restates: test.reset-by-read at macOS, sed t, paragraph 1
restates: write.appends at macOS, sed w, paragraph 1
restates: exchange.swap at macOS, sed x, paragraph 1
restates: transliterate.maps at macOS, sed y, paragraph 1
restates: transliterate.delimiter at macOS, sed y, paragraph 1
restates: transliterate.newline at macOS, sed y, paragraph 1
restates: transliterate.backslash at macOS, sed y, paragraph 1
restates: transliterate.escaped-delimiter at macOS, sed y, paragraph 1
restates: negation.inverts at macOS, sed !, paragraph 1
restates: label.no-effect at macOS, sed colon, paragraph 1
restates: line-number.print at macOS, sed =, paragraph 1
restates: script.empty-command at macOS, sed empty, paragraph 1
restates: comment.ignored at macOS, sed #, paragraph 1
restates: comment.quiet at macOS, sed #, paragraph 1
restates: locale.all at macOS, sed ENVIRONMENT, paragraph 1
restates: locale.category at macOS, sed ENVIRONMENT, paragraph 1
restates: locale.lang at macOS, sed ENVIRONMENT, paragraph 1
restates: status.success at macOS, sed EXIT STATUS, paragraph 1
restates: error.unreadable-input at macOS, sed EXIT STATUS, paragraph 1
restates: substitute.first at macOS, sed EXAMPLES, paragraph 1
restates: delimiter.escaped at macOS, sed EXAMPLES, paragraph 2
restates: substitute.delimiter at macOS, sed EXAMPLES, paragraph 3
restates: ere.alternation at macOS, re_format DESCRIPTION, paragraph 2
restates: ere.empty-alternative at macOS, re_format DESCRIPTION, paragraph 2
restates: ere.precedence at macOS, re_format DESCRIPTION, paragraph 3
restates: ere.star at macOS, re_format DESCRIPTION, paragraph 4
restates: ere.plus at macOS, re_format DESCRIPTION, paragraph 4
restates: ere.optional at macOS, re_format DESCRIPTION, paragraph 4
restates: ere.adjacent-repeats at macOS, re_format DESCRIPTION, paragraph 4
restates: ere.interval at macOS, re_format DESCRIPTION, paragraph 5
restates: ere.interval-limit at macOS, re_format DESCRIPTION, paragraph 5
restates: bre.interval-limit at macOS, re_format DESCRIPTION, paragraph 5
restates: ere.group at macOS, re_format DESCRIPTION, paragraph 6
restates: ere.period at macOS, re_format DESCRIPTION, paragraph 6
restates: ere.anchor-start at macOS, re_format DESCRIPTION, paragraph 6
restates: ere.anchor-end at macOS, re_format DESCRIPTION, paragraph 6
restates: ere.escaped-special at macOS, re_format DESCRIPTION, paragraph 6
restates: ere.escaped-closers at macOS, re_format DESCRIPTION, paragraph 6
restates: ere.ordinary at macOS, re_format DESCRIPTION, paragraph 6
restates: bre.escaped-right-bracket at macOS, re_format DESCRIPTION, paragraph 6
restates: bracket.matching-list at macOS, re_format DESCRIPTION, paragraph 7
restates: bracket.non-matching-list at macOS, re_format DESCRIPTION, paragraph 7
restates: bracket.range at macOS, re_format DESCRIPTION, paragraph 7
restates: ere.bracket at macOS, re_format DESCRIPTION, paragraph 7
restates: bracket.right-bracket at macOS, re_format DESCRIPTION, paragraph 8
restates: bracket.hyphen at macOS, re_format DESCRIPTION, paragraph 8
restates: bracket.range-collating-symbol at macOS, re_format DESCRIPTION, paragraph 8
restates: bracket.special-characters at macOS, re_format DESCRIPTION, paragraph 8
restates: bracket.backslash at macOS, re_format DESCRIPTION, paragraph 8
restates: bracket.backslash-n at macOS, re_format DESCRIPTION, paragraph 8
restates: bracket.collating-symbol at macOS, re_format DESCRIPTION, paragraph 9
restates: bracket.multi-character at macOS, re_format DESCRIPTION, paragraph 9
restates: bracket.equivalence-class at macOS, re_format DESCRIPTION, paragraph 10
restates: bracket.primary-equivalence at macOS, re_format DESCRIPTION, paragraph 10
restates: class.expression at macOS, re_format DESCRIPTION, paragraph 11
restates: class.locale-defined at macOS, re_format DESCRIPTION, paragraph 11
restates: class.alnum at macOS, re_format DESCRIPTION, paragraph 11
restates: class.alpha at macOS, re_format DESCRIPTION, paragraph 11
restates: class.blank at macOS, re_format DESCRIPTION, paragraph 11
restates: class.cntrl at macOS, re_format DESCRIPTION, paragraph 11
restates: class.digit at macOS, re_format DESCRIPTION, paragraph 11
restates: class.graph at macOS, re_format DESCRIPTION, paragraph 11
restates: class.lower at macOS, re_format DESCRIPTION, paragraph 11
restates: class.print at macOS, re_format DESCRIPTION, paragraph 11
restates: class.punct at macOS, re_format DESCRIPTION, paragraph 11
restates: class.space at macOS, re_format DESCRIPTION, paragraph 11
restates: class.upper at macOS, re_format DESCRIPTION, paragraph 11
restates: class.xdigit at macOS, re_format DESCRIPTION, paragraph 11
restates: class.expression at macOS, re_format DESCRIPTION, paragraph 12
restates: match.leftmost at macOS, re_format DESCRIPTION, paragraph 14
restates: match.longest at macOS, re_format DESCRIPTION, paragraph 14
restates: match.subpattern-longest at macOS, re_format DESCRIPTION, paragraph 14
restates: ere.longest at macOS, re_format DESCRIPTION, paragraph 14
restates: ere.subpattern-longest at macOS, re_format DESCRIPTION, paragraph 14
restates: match.null-over-none at macOS, re_format DESCRIPTION, paragraph 15
restates: match.collating-element-length at macOS, re_format DESCRIPTION, paragraph 15
restates: ere.null-repetition at macOS, re_format DESCRIPTION, paragraph 15
restates: ignore-case.letters at macOS, re_format DESCRIPTION, paragraph 16
restates: ignore-case.bracket at macOS, re_format DESCRIPTION, paragraph 16
restates: regex.length at macOS, re_format DESCRIPTION, paragraph 17
restates: bre.ordinary at macOS, re_format DESCRIPTION, paragraph 18
restates: bre.interval-between at macOS, re_format DESCRIPTION, paragraph 18
restates: bre.group at macOS, re_format DESCRIPTION, paragraph 18
restates: bre.literal-circumflex at macOS, re_format DESCRIPTION, paragraph 18
restates: bre.literal-dollar at macOS, re_format DESCRIPTION, paragraph 18
restates: bre.leading-star at macOS, re_format DESCRIPTION, paragraph 18
restates: back-reference.same-text at macOS, re_format DESCRIPTION, paragraph 18
restates: back-reference.numbering at macOS, re_format DESCRIPTION, paragraph 18
restates: ere.unmatched-right-parenthesis at macOS, re_format BUGS, paragraph 2
