package org.sedspec.replay;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.replay.command.Corpus;
import org.sedspec.replay.command.Prepared;

/**
 * Compares a sed with the reference on each command of a corpus. The commands go forward together, a round of trials at a
 * time, so that a sed behind {@code --via} needs few connections.
 *
 * @param level at required, no trial relies on a custom
 * @param shrinks whether to look for the shortest input of each difference
 */
public record Replay(Profile profile, Level level, int jobs, boolean shrinks) {
    private static final int MOST_AT_ONCE = 500;

    /** {@code progress} hears how many of the safe commands are done. */
    public ReplayResult run(Corpus corpus, TrialRunner sed, IntConsumer progress) {
        Workers workers = new Workers(jobs);
        try (Workspace untimed = Workspace.open(Duration.ofDays(1))) {
            CommandOracle oracle = new CommandOracle(profile, level, untimed, Host.current());
            List<Examination> all = corpus.safeCommands().stream()
                    .map(command -> new Examination(command, oracle, shrinks))
                    .toList();
            List<Examination> open = new ArrayList<>();
            int started = 0;
            while (started < all.size() || !open.isEmpty()) {
                while (started < all.size() && open.size() < MOST_AT_ONCE) {
                    open.add(all.get(started++));
                }
                open = round(open, sed, workers);
                progress.accept(started - open.size());
            }
            Iterator<Verdict> verdicts =
                    workers.map(all, each -> each.verdict(sed.commands())).iterator();
            List<ReplayResult.Row> rows = new ArrayList<>();
            for (Corpus.Entry entry : corpus.entries()) {
                rows.add(new ReplayResult.Row(
                        entry,
                        entry.command() instanceof Prepared.LeftOut out
                                ? new Verdict.NotJudged(out.reason(), Optional.empty())
                                : verdicts.next()));
            }
            return new ReplayResult(profile, rows);
        }
    }

    /** Gives the examinations that are not over. */
    private static List<Examination> round(List<Examination> open, TrialRunner sed, Workers workers) {
        int each = Math.max(1, sed.cheapBatch() / open.size());
        List<List<Expected>> wanted = workers.map(open, examination -> examination.next(each));
        List<Optional<Observation>> seen = sed.run(
                wanted.stream().flatMap(List::stream).map(Expected::trial).toList());
        List<Examination> going = new ArrayList<>();
        int from = 0;
        for (int at = 0; at < open.size(); at++) {
            int count = wanted.get(at).size();
            if (count > 0) {
                open.get(at).take(seen.subList(from, from + count));
                going.add(open.get(at));
                from += count;
            }
        }
        return going;
    }
}
