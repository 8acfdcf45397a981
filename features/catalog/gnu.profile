# The manual of GNU sed 4.10. Where it is silent, POSIX.1-2024 holds.
text: GNU
dialect: gnu
inherits: posix-2024

# What the manual, or long use, changes.
replaces: append-next.end-of-input with gnu.last-line.basic
replaces: bracket.backslash-n with gnu.escapes.in-list
replaces: bracket.backslash/before-a-t with gnu.escapes.in-list
replaces: ignore-case.non-matching-list with gnu.ignore-case.non-matching-list
replaces: option.after-operand with gnu.command-line.after-operands
replaces: bre.escaped-operator-bound/a-vertical-line-before-a-longer-choice with gnu.bre-operators.choice-order
replaces: class.high-bytes with gnu.core.ascii-classes
replaces: class.high-bytes-bound/its-classes with gnu.core.ascii-classes
replaces: error.malformed-script/append-with-no-text with gnu.one-line-text.missing
replaces: locale.mixed-codesets with gnu.multibyte.posix-locale
replaces: size.data/a-group with gnu.limits.repetition

# Customs that the manual promises, and requirements on w that it takes back in one place.
required: hold.starts-empty file-name.to-end-of-line list.folds error.malformed-script size.data
required: change.range-of-the-last-line write.kept-after-error
customary: error.unwritable-file error.partial-write

# The manual lets a delimiter stand in an RE only after a backslash, and does not except lists.
customary: delimiter.in-bracket delimiter.in-awkward-bracket delimiter.escaped-in-bracket

# Where GNU sed 4.10 does not do what POSIX requires. The other scenarios of these clauses are still judged.
replaces: option.extended/after-the-* with gnu.departures.late-extended
replaces: option.expression-newline/it-can-be-the-escaped-newline-* with gnu.departures.replacement-across-pieces
replaces: comment.quiet/an-empty-script-file-puts-no-newline-before-it with gnu.departures.quiet-comment
replaces: *delimiter*/a-multibyte-character with gnu.departures.multibyte-delimiter
replaces: transliterate.newline/even-when-n-is-the-delimiter with gnu.departures.delimiter-n
replaces: read.unreadable/a-file-that-cannot-be-read with gnu.departures.read-directory
replaces: ere.minimal* with gnu.departures.minimal-repetition
replaces: ere.unmatched-right-parenthesis with gnu.departures.lone-parenthesis
replaces: match.subpattern-longest/a-group-is-longest-as-a-whole-* with gnu.departures.group-lengths
replaces: match.subpattern-longest/the-second-group-is-longest-* with gnu.departures.group-lengths
replaces: ere.subpattern-longest/the-longer-choice-goes-to-the-first-group with gnu.departures.group-lengths
replaces: ere.subpattern-longest/the-first-group-comes-before-* with gnu.departures.group-lengths
replaces: ere.subpattern-longest/each-round-takes-the-longest-choice with gnu.departures.group-lengths
replaces: ere.subpattern-longest/a-group-takes-part-when-* with gnu.departures.group-lengths
replaces: ere.subpattern-longest/an-inner-group-does-not-outlive-its-round with gnu.departures.inner-group
replaces: back-reference.nested-group/the-inner-group-matched-only-* with gnu.departures.inner-group
replaces: back-reference.nested-group/in-a-replacement-the-inner-group-is-then-empty with gnu.departures.inner-group
replaces: back-reference.repeated/inside-a-later-group-when-its-text-is-empty with gnu.departures.empty-rounds
replaces: back-reference.repeated/inside-a-repeated-group-inside-another with gnu.departures.empty-rounds
replaces: bre.null-repetition/nor-does-one-under-an-interval with gnu.departures.empty-rounds
replaces: bre.null-repetition/the-empty-round-that-makes-up-* with gnu.departures.empty-rounds
replaces: back-reference.same-text/a-repeated-group-that-can-only-be-empty-* with gnu.departures.empty-rounds
replaces: bracket.no-other-operators/the-digit-escape with gnu.departures.code-without-digits
replaces: ere.anchor-start/in-a-repeated-group-it-holds-for-one-round-only with gnu.departures.repeated-anchor
replaces: bre.literal-dollar/before-a-plain-parenthesis-or-vertical-line with gnu.departures.dollar-before-sign
replaces: bracket.collating-symbol/a-period with gnu.departures.collating-period
replaces: ignore-case.bracket/a-range-that-runs-from-capitals-* with gnu.departures.range-across-cases
replaces: locale.collation with gnu.departures.collation
replaces: bracket.collating-symbol/an-element-of-two-* with gnu.departures.collation
replaces: bracket.collating-symbol/a-character-of-two-bytes with gnu.departures.collation
replaces: bracket.primary-equivalence with gnu.departures.collation
replaces: match.collating-element-length with gnu.departures.collation
replaces: class.locale-defined with gnu.departures.locale-class
replaces: substitute.empty-matches/never-inside-a-multibyte-character with gnu.departures.empty-match-in-character
replaces: substitute.empty-matches/a-number-does-not-count-places-* with gnu.departures.empty-match-in-character

# Open points of POSIX that the clauses of the extensions settle.
drops: option.script-file-dash option.repeated-flag option.extensions input.dash input.incomplete-line input.nul
drops: input.long-line input.invalid-character script.trailing-blanks script.comment-after-command
drops: script.extension-commands space.beyond-capacity address.zero address.extensions address.comma-blanks
drops: address.too-many negation.blanks-after negation.repeated regex.nul regex.invalid-character bre.escaped-ordinary
drops: bre.escaped-operator bracket.bare-class/colons-at-both-ends class.unknown bre.adjacent-repeats
drops: bre.interval-beyond anchor.in-group ere.back-reference ere.empty-alternative ignore-case.empty-regex
drops: empty-regex.none block.unseparated-brace text.other-escape text.one-line file-name.no-separator
drops: file-name.devices label.long label.other-characters label.spacing label.empty change.negated-range
drops: list.fold-width list.newline write.more-files transliterate.unequal-lengths transliterate.other-escape
drops: replacement.missing-group replacement.zero replacement.ampersand-delimiter replacement.other-escape
drops: substitute.number-and-global substitute.flag-after-write substitute.command-after-write
drops: substitute.flag-extensions script.not-text/a-nul-in-a-replacement
drops: range.unseen-boundary/the-starting-number-* range.unseen-boundary/the-closing-number-*
drops: *re.interval-malformed/no-first-number ere.escaped-ordinary/w-for-a-word-character
drops: ere.escaped-ordinary/a-* ere.escaped-ordinary/an-* ere.escaped-ordinary/no-* ere.escaped-ordinary/the-*
drops: ere.escaped-ordinary/white-space ere.adjacent-repeats/two-asterisks
drops: text.trailing-backslash/straight-after-the-function

# For scripts: the manual defines these constructs of open clauses.
grants: ere.escaped-ordinary:ere-buffer-anchor ere.escaped-ordinary:ere-word-atom
grants: ere.escaped-ordinary:ere-character-escape ere.adjacent-repeats:ere-star-after-repeat
grants: script.not-text:nul-in-script class.non-ascii-signs:word-atom-at-currency-sign
# Only the locale of a run brings these about.
tolerates: gnu.departures.collation gnu.multibyte.named-byte

# What an author can choose to have or to leave out. Each clause of GNU's own is in one.
extension: long-options is "Long names for -n, -e and -f": gnu.long-options.*
extension: command-line is "The operand -, -b, and options after operands": gnu.command-line.*
extension: help is "--help and --version": gnu.help.*
extension: debug is "--debug": gnu.debug.*
extension: status is "Exit statuses 1, 2 and 4": gnu.status.*
extension: in-place is "In-place editing (-i)": gnu.in-place.*
extension: follow-symlinks is "--follow-symlinks": gnu.follow-symlinks.*
extension: separate is "Separate files (-s)": gnu.separate.*
extension: null-data is "Lines that end in NUL (-z)": gnu.null-data.*
extension: unbuffered is "Unbuffered input and output (-u)": gnu.unbuffered.*
extension: sandbox is "--sandbox": gnu.sandbox.*
extension: posix-mode is "--posix and POSIXLY_CORRECT": gnu.posix-mode.*
extension: step is "The address first~step": gnu.step.*
extension: zero-range is "The range 0,/RE/": gnu.zero-range.*
extension: prepend is "A file before line 1 (0r)": gnu.prepend.*
extension: relative is "The range addr,+N": gnu.relative.*
extension: multiple is "The range addr,~N": gnu.multiple.*
extension: two-addresses is "Ranges on a, i, r and =": gnu.two-addresses.*
extension: syntax is "Semicolons, braces, labels and blanks": gnu.syntax.*
extension: one-line-text is "Text on the line of a, i and c": gnu.one-line-text.*
extension: text-escapes is "Escapes in text": gnu.text-escapes.*
extension: quit-silent is "The command Q": gnu.quit-silent.*
extension: quit-status is "An exit status for q": gnu.quit-status.*
extension: read-line is "The command R": gnu.read-line.*
extension: write-first is "The command W": gnu.write-first.*
extension: special-files is "/dev/stdin, /dev/stdout and /dev/stderr": gnu.special-files.*
extension: test-not is "The command T": gnu.test-not.*
extension: file-name is "The command F": gnu.file-name.*
extension: zap is "The command z": gnu.zap.*
extension: version is "The command v": gnu.version.*
extension: list is "The width and form of l": gnu.list.*
extension: execute is "The command e and the flag e": gnu.execute.*
extension: last-line is "N prints on the last line": gnu.last-line.*
extension: missing-newline is "A last line with no newline": gnu.missing-newline.*
extension: case is "Case conversion in a replacement": gnu.case.*
extension: nth-global is "A number with g": gnu.nth-global.*
extension: replacement is "A newline or the whole match in a replacement": gnu.replacement.*
extension: ignore-case is "The flag I": gnu.ignore-case.*
extension: multiline is "The flag M": gnu.multiline.*
extension: buffer-anchors is "Anchors for the whole pattern space": gnu.buffer-anchors.*
extension: bre-operators is "More operators in a BRE": gnu.bre-operators.*
extension: ere is "-r, and back-references in an ERE": gnu.ere.*
extension: word-classes is "Word and space characters": gnu.word-classes.*
extension: word-boundaries is "Word boundaries": gnu.word-boundaries.*
extension: escapes is "Escapes for control characters": gnu.escapes.*
extension: codes is "Characters by their codes": gnu.codes.*
extension: multibyte is "Bytes that form no character": gnu.multibyte.*
extension: limits is "No limits on lines and bytes": gnu.limits.* size.data
extension: core is "Open points of POSIX that GNU settles": gnu.core.*
extension: departures is "Where GNU sed departs from POSIX": gnu.departures.*

# Clauses of POSIX that the manual has too.
restates: invocation.script-operand at GNU, 2.1, paragraph 1
restates: substitute.first at GNU, 2.1, paragraph 3
restates: input.standard-input at GNU, 2.1, paragraph 4
restates: option.quiet at GNU, 2.1, paragraph 6
restates: input.files-in-order at GNU, 2.1, paragraph 7
restates: option.script-order at GNU, 2.1, paragraph 8
restates: invocation.script-operand at GNU, 2.2, paragraph 3
restates: option.quiet at GNU, 2.2 -n, paragraph 1
restates: option.expression at GNU, 2.2 -e, paragraph 1
restates: option.script-file at GNU, 2.2 -f, paragraph 1
restates: ere.option at GNU, 2.2 -E, paragraph 1
restates: status.success at GNU, 2.3, paragraph 2
restates: error.unreadable-input at GNU, 2.3, paragraph 4
restates: error.unwritable-output at GNU, 2.3, paragraph 5
restates: option.script-order at GNU, 3.1, paragraph 1
restates: script.command-form at GNU, 3.1, paragraph 2
restates: address.one at GNU, 3.1, paragraph 3
restates: script.semicolon at GNU, 3.1, paragraph 6
restates: script.leading-blanks at GNU, 3.1, paragraph 8
restates: append.text at GNU, 3.2 a, paragraph 1
restates: branch.to-label at GNU, 3.2 b, paragraph 1
restates: change.text at GNU, 3.2 c, paragraph 1
restates: delete.next-cycle at GNU, 3.2 d, paragraph 1
restates: delete-first.restart at GNU, 3.2 D, paragraph 1
restates: delete-first.no-newline at GNU, 3.2 D, paragraph 2
restates: get.replace at GNU, 3.2 g, paragraph 1
restates: get.append at GNU, 3.2 G, paragraph 1
restates: hold.replace at GNU, 3.2 h, paragraph 1
restates: hold.append at GNU, 3.2 H, paragraph 1
restates: insert.text at GNU, 3.2 i, paragraph 1
restates: list.plain at GNU, 3.2 l, paragraph 1
restates: next.replace at GNU, 3.2 n, paragraph 1
restates: append-next.join at GNU, 3.2 N, paragraph 1
restates: print.pattern-space at GNU, 3.2 p, paragraph 1
restates: print-first.line at GNU, 3.2 P, paragraph 1
restates: quit.ends-run at GNU, 3.2 q, paragraph 1
restates: read.copies at GNU, 3.2 r, paragraph 1
restates: substitute.first at GNU, 3.2 s, paragraph 1
restates: test.branches at GNU, 3.2 t, paragraph 1
restates: write.appends at GNU, 3.2 w, paragraph 1
restates: exchange.swap at GNU, 3.2 x, paragraph 1
restates: transliterate.maps at GNU, 3.2 y, paragraph 1
restates: comment.ignored at GNU, 3.2 #, paragraph 1
restates: line-number.print at GNU, 3.2 =, paragraph 1
restates: label.no-effect at GNU, 3.2 colon, paragraph 1
restates: substitute.flag-order at GNU, 3.3, paragraph 1
restates: substitute.first at GNU, 3.3, paragraph 2
restates: replacement.group at GNU, 3.3, paragraph 4
restates: replacement.ampersand at GNU, 3.3, paragraph 4
restates: substitute.delimiter at GNU, 3.3, paragraph 5
restates: replacement.escaped-delimiter at GNU, 3.3, paragraph 5
restates: replacement.escapes at GNU, 3.3, paragraph 16
restates: replacement.newline at GNU, 3.3, paragraph 16
restates: substitute.global at GNU, 3.3 g, paragraph 1
restates: substitute.nth at GNU, 3.3 number, paragraph 1
restates: substitute.print at GNU, 3.3 p, paragraph 1
restates: substitute.write at GNU, 3.3 w, paragraph 1
restates: ignore-case.letters at GNU, 3.3 I, paragraph 1
restates: comment.ignored at GNU, 3.4 #, paragraph 2
restates: comment.quiet at GNU, 3.4 #, paragraph 4
restates: quit.ends-run at GNU, 3.4 q, paragraph 1
restates: delete.next-cycle at GNU, 3.4 d, paragraph 1
restates: print.pattern-space at GNU, 3.4 p, paragraph 1
restates: next.replace at GNU, 3.4 n, paragraph 1
restates: next.end-of-input at GNU, 3.4 n, paragraph 1
restates: block.selects at GNU, 3.4 braces, paragraph 1
restates: transliterate.maps at GNU, 3.5 y, paragraph 1
restates: transliterate.delimiter at GNU, 3.5 y, paragraph 3
restates: transliterate.backslash at GNU, 3.5 y, paragraph 4
restates: transliterate.escaped-delimiter at GNU, 3.5 y, paragraph 4
restates: append.text at GNU, 3.5 a\, paragraph 1
restates: queue.end-of-script at GNU, 3.5 a\, paragraph 3
restates: queue.before-next at GNU, 3.5 a\, paragraph 3
restates: text.escaped-backslash at GNU, 3.5 a\, paragraph 5
restates: text.lines at GNU, 3.5 a\, paragraph 6
restates: insert.text at GNU, 3.5 i\, paragraph 1
restates: text.lines at GNU, 3.5 i\, paragraph 5
restates: change.range at GNU, 3.5 c\, paragraph 1
restates: change.text at GNU, 3.5 c\, paragraph 3
restates: change.next-cycle at GNU, 3.5 c\, paragraph 4
restates: line-number.print at GNU, 3.5 =, paragraph 1
restates: list.escapes at GNU, 3.5 l, paragraph 1
restates: list.octal at GNU, 3.5 l, paragraph 1
restates: list.fold-mark at GNU, 3.5 l, paragraph 1
restates: read.copies at GNU, 3.5 r, paragraph 1
restates: read.unreadable at GNU, 3.5 r, paragraph 2
restates: write.appends at GNU, 3.5 w, paragraph 1
restates: write.created-first at GNU, 3.5 w, paragraph 2
restates: write.shared at GNU, 3.5 w, paragraph 2
restates: delete-first.restart at GNU, 3.5 D, paragraph 1
restates: delete-first.no-newline at GNU, 3.5 D, paragraph 1
restates: append-next.join at GNU, 3.5 N, paragraph 1
restates: print-first.line at GNU, 3.5 P, paragraph 1
restates: hold.replace at GNU, 3.5 h, paragraph 1
restates: hold.append at GNU, 3.5 H, paragraph 1
restates: get.replace at GNU, 3.5 g, paragraph 1
restates: get.append at GNU, 3.5 G, paragraph 1
restates: exchange.swap at GNU, 3.5 x, paragraph 1
restates: label.no-effect at GNU, 3.6 colon, paragraph 2
restates: branch.to-label at GNU, 3.6 b, paragraph 1
restates: branch.to-end at GNU, 3.6 b, paragraph 1
restates: test.branches at GNU, 3.6 t, paragraph 1
restates: test.to-end at GNU, 3.6 t, paragraph 1
restates: test.reset-by-test at GNU, 3.6 t, paragraph 1
restates: test.reset-by-read at GNU, 3.6 t, paragraph 1
restates: option.script-file at GNU, 3.8, paragraph 2
restates: option.expression-newline at GNU, 3.8, paragraph 3
restates: script.semicolon at GNU, 3.8, paragraph 4
restates: block.semicolon-after at GNU, 3.8, paragraph 5
restates: file-name.to-end-of-line at GNU, 3.8.1 files, paragraph 1
restates: address.line-number at GNU, 4.1, paragraph 1
restates: address.none at GNU, 4.1, paragraph 2
restates: address.context at GNU, 4.1, paragraph 3
restates: range.inclusive at GNU, 4.1, paragraph 4
restates: negation.inverts at GNU, 4.1, paragraph 5
restates: address.across-files at GNU, 4.2, paragraph 2
restates: address.last-line at GNU, 4.2, paragraph 3
restates: address.last-line-across-files at GNU, 4.2, paragraph 3
restates: bre.default at GNU, 4.3, paragraph 1
restates: address.context at GNU, 4.3, paragraph 2
restates: delimiter.escaped at GNU, 4.3 slash, paragraph 1
restates: empty-regex.last-used at GNU, 4.3 slash, paragraph 3
restates: delimiter.address at GNU, 4.3 delimiter, paragraph 1
restates: delimiter.escaped at GNU, 4.3 delimiter, paragraph 2
restates: range.inclusive at GNU, 4.4, paragraph 1
restates: range.end-from-next at GNU, 4.4, paragraph 2
restates: range.end-not-after-start at GNU, 4.4, paragraph 3
restates: bre.ordinary at GNU, 5.1, paragraph 1
restates: anchor.start at GNU, 5.1, paragraph 5
restates: bre.period at GNU, 5.1, paragraph 5
restates: bre.default at GNU, 5.2, paragraph 1
restates: ere.ordinary at GNU, 5.2, paragraph 2
restates: ere.escaped-special at GNU, 5.2, paragraph 3
restates: match.leftmost at GNU, 5.3, paragraph 2
restates: match.longest at GNU, 5.3, paragraph 2
restates: bre.ordinary at GNU, 5.3 char, paragraph 1
restates: bre.star at GNU, 5.3 *, paragraph 1
restates: bre.leading-star at GNU, 5.3 *, paragraph 1
restates: bre.period at GNU, 5.3 ., paragraph 1
restates: regex.newline-ordinary at GNU, 5.3 ., paragraph 1
restates: anchor.start at GNU, 5.3 ^, paragraph 1
restates: bre.literal-circumflex at GNU, 5.3 ^, paragraph 3
restates: anchor.end at GNU, 5.3 $, paragraph 1
restates: bre.literal-dollar at GNU, 5.3 $, paragraph 1
restates: bracket.matching-list at GNU, 5.3 list, paragraph 1
restates: bre.interval-exact at GNU, 5.3 intervals, paragraph 1
restates: bre.interval-between at GNU, 5.3 intervals, paragraph 2
restates: bre.interval-at-least at GNU, 5.3 intervals, paragraph 3
restates: bre.group at GNU, 5.3 group, paragraph 1
restates: bre.interval-operand at GNU, 5.3 group, paragraph 2
restates: back-reference.same-text at GNU, 5.3 group, paragraph 3
restates: bre.concatenation at GNU, 5.3 sequence, paragraph 1
restates: bre.precedence at GNU, 5.3 sequence, paragraph 1
restates: back-reference.numbering at GNU, 5.3 \digit, paragraph 1
restates: newline.escape at GNU, 5.3 \n, paragraph 1
restates: bre.escaped-special at GNU, 5.3 \char, paragraph 1
restates: ere.group at GNU, 5.4, paragraph 1
restates: ere.optional at GNU, 5.4, paragraph 1
restates: ere.escaped-special at GNU, 5.4, paragraph 3
restates: ere.plus at GNU, 5.4, paragraph 4
restates: ere.interval at GNU, 5.4, paragraph 5
restates: ere.interval at GNU, 5.4, paragraph 6
restates: ere.alternation at GNU, 5.4, paragraph 8
restates: bracket.matching-list at GNU, 5.5, paragraph 1
restates: bracket.non-matching-list at GNU, 5.5, paragraph 1
restates: ere.bracket at GNU, 5.5, paragraph 2
restates: bracket.range at GNU, 5.5, paragraph 3
restates: class.expression at GNU, 5.5, paragraph 5
restates: class.expression at GNU, 5.5, paragraph 7
restates: bracket.special-characters at GNU, 5.5, paragraph 8
restates: bracket.right-bracket at GNU, 5.5, paragraph 9
restates: bracket.hyphen at GNU, 5.5, paragraph 10
restates: bracket.non-matching-list at GNU, 5.5, paragraph 11
restates: bracket.backslash at GNU, 5.5, paragraph 13
restates: bracket.collating-symbol at GNU, 5.5, paragraph 14
restates: bracket.collating-symbol at GNU, 5.5, paragraph 15
restates: bracket.equivalence-class at GNU, 5.5, paragraph 16
restates: bracket.equivalence-class at GNU, 5.5, paragraph 17
restates: class.alnum at GNU, 5.5 classes, paragraph 1
restates: class.alpha at GNU, 5.5 classes, paragraph 2
restates: class.blank at GNU, 5.5 classes, paragraph 3
restates: class.cntrl at GNU, 5.5 classes, paragraph 4
restates: class.digit at GNU, 5.5 classes, paragraph 5
restates: class.graph at GNU, 5.5 classes, paragraph 6
restates: class.lower at GNU, 5.5 classes, paragraph 7
restates: class.print at GNU, 5.5 classes, paragraph 8
restates: class.punct at GNU, 5.5 classes, paragraph 9
restates: class.space at GNU, 5.5 classes, paragraph 10
restates: class.upper at GNU, 5.5 classes, paragraph 11
restates: class.xdigit at GNU, 5.5 classes, paragraph 12
restates: back-reference.same-text at GNU, 5.7, paragraph 3
restates: replacement.group at GNU, 5.7, paragraph 6
restates: back-reference.unmatched-group at GNU, 5.7, paragraph 8
restates: bre.escaped-special at GNU, 5.8, paragraph 1
restates: locale.characters at GNU, 5.9, paragraph 1
restates: match.whole-characters at GNU, 5.9, paragraph 2
restates: locale.posix at GNU, 5.9, paragraph 3
restates: bracket.range-locale at GNU, 5.9.3, paragraph 1
restates: class.non-ascii-letters at GNU, 5.9.3, paragraph 2
restates: hold.starts-empty at GNU, 6.1, paragraph 1
restates: cycle.order at GNU, 6.1, paragraph 2
restates: cycle.automatic-print at GNU, 6.1, paragraph 3
restates: hold.persists at GNU, 6.1, paragraph 4
restates: append-next.join at GNU, 6.3, paragraph 6
restates: cycle.order at GNU, 6.4, paragraph 2
restates: delete.next-cycle at GNU, 6.4 d, paragraph 1
restates: delete-first.restart at GNU, 6.4 D, paragraph 1
restates: block.selects at GNU, 6.4 address, paragraph 1
restates: branch.to-label at GNU, 6.4 b, paragraph 1
restates: test.branches at GNU, 6.4 t, paragraph 1
restates: branch.to-end at GNU, 6.4.1, paragraph 1
restates: next.replace at GNU, 6.4.1, paragraph 4
restates: append-next.join at GNU, 6.4.1, paragraph 4
restates: next.end-of-input at GNU, 6.4.1, paragraph 6
restates: size.data at GNU, 8, paragraph 1
restates: bracket.range-locale at GNU, 10 ranges, paragraph 1
restates: bracket.multi-character at GNU, 10 ranges, paragraph 2
restates: bracket.range at GNU, 10 ranges, paragraph 3
