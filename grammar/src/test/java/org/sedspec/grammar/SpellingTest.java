package org.sedspec.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sedspec.grammar.Parses.Row;
import org.sedspec.grammar.print.ScriptPrinter;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.SubstituteFlags;

/** What a script's text means, shown as the plain spelling of the same thing. */
class SpellingTest {
    private static final String TABLE = """
            bre  ·;·1,$·p;;·3·!·d     → 1,$p¶3!d
            bre  1·,·010p             → 1,10p
            bre  99999999999999999999p → 9223372036854775807p
            bre  1{p;2{h}};x          → 1{¶··p¶··2{¶····h¶··}¶}¶x
            bre  p·#·c;d¶#n¶q         → p¶q
            bre  #nothing¶p           → #n¶p
            bre  ·#n¶p                → p
            bre  :a;N;$!ba;t          → :a¶N¶$!b a¶t
            qnx  :·a·b·¶{b·a·b·}·#·c  → :a b¶{¶··b a b¶}
            psed y/\\¶/a/              → y/\\n/a/
            gnu  :a·p;{Ta};v·4.9#c    → :a¶p¶{¶··T a¶}¶v 4.9
            gnu  2~0,+·1F;0~3,~z      → 2,+1F¶0~3,~0z
            gnu  0rf¶/a/MI,/b/p;Q·300 → 0r f¶/a/IM,/b/p¶Q 44
            gnu  q;q0;l;l3;Rf¶Wg      → q¶q 0¶l¶l 3¶R f¶W g
            gnu  a··x\\ty¶i\\·x¶c\\ty    → a\\¶x⇥y¶i\\¶·x¶c\\¶ty
            gnu  a\\\\¶p                → a\\¶¶p
            gnu  e¶e·echo\\¶a          → e¶e\\¶echo\\¶a
            gnu  s/a/\\U\\x26\\l&\\E/pem  → s/a/\\U\\&\\l&\\E/Mpe
            gnu  s/a/\\d065\\o101\\c!/eIp → s/a/AAa/iep
            gnu  s.\\x5ea\\.\\`\\'[\\t\\\\t]..  → s/^a.\\`\\'[⇥t\\]//
            gnu  /\\b*\\{1\\}\\W/p        → /\\b\\*\\{1\\}\\W/p
            gnu  y/aa\\x62/xy\\q/       → y/ba/qy/
            gnu8 y/aa\\xc3\\xa9/xyz/    → y/aé/xz/
            gnuE /a+?/p               → /a+{0,1}/p
            pc   /[\\t]\\)/p;v;/[\\t]/p  → /[t\\])/p¶v¶/[⇥]/p
            only s/\\w\\+/\\U&/          → s/w+/U&/
            bre  :a#b¶b·a#b·#·c       → :a#b¶b a#b
            bre  w·a;b}·¶rx           → w a;b}·¶r x
            bre  a\\¶··x;}\\¶\\t\\\\¶p     → a\\¶··x;}\\¶t\\\\¶p
            bre  i··one line¶c\\··kept → i\\¶one line¶c\\¶··kept
            bre  a\\¶¶p                → a\\¶¶p
            bre  $a\\                  → $a\\
            bre  1,2=                 → 1,2=
            bre  s,/a\\,,b/\\,,2pw·f    → s/\\/a,/b\\/,/2pw f
            bre  s/a/\\&&\\\\\\¶\\0/gI     → s/a/\\&&\\\\\\¶&/gi
            bre  s/a\\t\\x41/\\n\\t\\x41\\q/ → s/a⇥A/\\¶⇥Aq/
            bre  s1\\(a\\)1\\11          → s/\\(a\\)/1/
            bre  s&a&\\&&              → s/a/\\&/
            bre  sn\\nn\\nn             → s/n/n/
            bre  s·a·b··p             → s/a/b/p
            bre  s;a;b;;s#a#b##c      → s/a/b/¶s/a/b/
            bre  s//\\3/               → s//\\3/
            bre  \\,a\\,b,,\\xa\\xxd      → /a,b/,/ax/d
            bre  s/[/]/x/             → s%[/]%x%
            bre  s:[[:alpha:]:]:x:    → s/[[:alpha:]:]/x/
            bre  s]a[]b]]x]           → s/a[]b]/x/
            bre  s[a\\[[x[             → s/a\\[/x/
            bre  s.a\\..x.             → s/a\\./x/
            bre  s|a\\|b|x|            → s/a|b/x/
            bre  s(a\\((x(             → s/a(/x/
            bre  s,a\\{1\\,2\\},x,       → s/a\\{1,2\\}/x/
            bre  y/a\\n\\\\\\//\\/bc\\t/    → y/a\\n\\\\\\//\\/bc⇥/
            bre  yn\\nnan              → y/\\n/a/
            bre  y/aba/xyz/           → y/ab/xy/
            utf8 yéa\\éé😀bé           → y/aé/😀b/
            bre  /*a\\(*b\\)/p          → /\\*a\\(\\*b\\)/p
            bre  /^*a^b$c$/p          → /^\\*a\\^b\\$c$/p
            bre  /^^$$/p              → /^\\^\\$$/p
            bre  /\\(^a$\\)/p           → /\\(^a$\\)/p
            bre  /a\\+b\\?$\\|^*\\+/p     → /a\\{1,\\}b\\{0,1\\}$\\|^\\*\\{1,\\}/p
            bre  /a\\{,2\\}+?(|){}/p    → /a\\{0,2\\}+?(|){}/p
            bre  /[\\n][\\t][a\\]]/p     → /[n\\][t\\][a\\]]/p
            bre  /[]a][^]a][a^][[a]/p → /[]a][^]a][a^][a[]/p
            bre  /[-a][a-][%--][--@]/p → /[a-][a-][%-[.-.]][[.-.]-@]/p
            bre  /[[.].][=a=][...]]/p → /[]a.]/p
            bre  /\\<\\w\\b\\>/p          → /\\<[[:alnum:]_]\\b\\>/p
            ere  /(a|b)+c?d{2,}\\1/p   → /(a|b)+c?d{2,}\\1/p
            ere  /a*?b+?c??d{1,2}?/p  → /a*?b+?c??d{1,2}?/p
            ere  /a)b{x}a^b$c\\}/p     → /a\\)b\\{x}a^b$c}/p
            ere  s|a\\|b|x|            → s/a\\|b/x/
            psed /\\{2\\}\\(^a$\\)/p      → /{2}\\(\\^a\\$\\)/p
            psed /[[:<:]]\\<\\>\\w\\W\\y/p → /[[:<:]][[:<:]]>[[:alnum:]_]W\\y/p
            psed s/a\\+\\t/\\n\\U/        → s/a+t/nU/
            psed y/\\a\\taa/bcbb/       → y/at/bc/
            psed :¶:·{a}·#·¶b{a}·#;p  → :{a} #¶b {a} #¶p
            psed a·\\·¶x               → a\\¶x
            qnx  s/a/b/2g             → s/a/b/g
            qnx  a\\¶··x·\\¶\\··y\\¶⇥z    → a\\¶x·\\¶\\··y\\¶z
            """;

    static Stream<Row> rows() {
        return Parses.rows(TABLE);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void meansTheSameAsItsPlainSpelling(Row row) {
        assertThat(new ScriptPrinter(row.syntax()).print(Parses.script(row.parse())))
                .isEqualTo(row.expected() + "\n");
    }

    @Test
    void aCommandKeepsItsPartsItsPlaceAndItsText() {
        Command command = Parses.script(Parses.bre("p\n 2,$!s/^\\([^a-c]\\)*\\1/x&\\1/3w f\n"))
                .commands()
                .get(1);

        Regex list = new Regex.Bracket(true, List.of(new BracketItem.Range('a', 'c')));
        Regex regex = new Regex.Concatenation(List.of(
                Regex.Anchor.START,
                new Regex.Repeat(new Regex.Group(1, list), 0, Regex.Repeat.UNBOUNDED, false),
                new Regex.BackReference(1)));
        assertThat(command.function())
                .isEqualTo(new EditFunction.Substitute(
                        new Pattern(regex, 1, "^\\([^a-c]\\)*\\1"),
                        List.of(
                                new ReplacementPart.Text("x"),
                                new ReplacementPart.WholeMatch(),
                                new ReplacementPart.GroupMatch(1)),
                        new SubstituteFlags(3, false, false, false, Optional.of("f"))));
        assertThat(command.addresses()).containsExactly(new Address.Line(2), new Address.LastLine());
        assertThat(command.negated()).isTrue();
        assertThat(command.position()).hasToString("script:2:2");
        assertThat(command.text()).isEqualTo("2,$!s/^\\([^a-c]\\)*\\1/x&\\1/3w f");
    }
}
