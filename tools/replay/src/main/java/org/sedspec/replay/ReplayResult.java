package org.sedspec.replay;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.sedspec.features.Profile;
import org.sedspec.replay.command.Corpus;
import org.sedspec.replay.command.Omission;

/** A verdict for each distinct command. */
public record ReplayResult(Profile profile, List<Row> rows) {
    /** One distinct command. */
    public record Row(Corpus.Entry entry, Verdict verdict) {}

    public int agreeing() {
        return rowsOf(Verdict.Agrees.class).size();
    }

    public int differing() {
        return rowsOf(Verdict.Differs.class).size();
    }

    public int judged() {
        return agreeing() + differing();
    }

    /** How many of the judged commands did something on their inputs. */
    public int exercised() {
        return (int) rows.stream()
                .map(Row::verdict)
                .filter(verdict -> (verdict instanceof Verdict.Agrees agrees && agrees.acts())
                        || (verdict instanceof Verdict.Differs differs && differs.acts()))
                .count();
    }

    /** How many commands were left out for each reason. */
    public Map<Omission, Integer> omissions() {
        Map<Omission, Integer> counts = new EnumMap<>(Omission.class);
        for (Row row : rows) {
            if (row.verdict() instanceof Verdict.NotJudged out) {
                counts.merge(out.reason(), 1, Integer::sum);
            }
        }
        return counts;
    }

    List<Row> rowsOf(Class<? extends Verdict> kind) {
        return rows.stream().filter(row -> kind.isInstance(row.verdict())).toList();
    }
}
