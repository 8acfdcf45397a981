package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.cause.Spectrum.Reach;

/**
 * The second pass of grouping. One fault shows in several ways, and sifting finds each apart; this joins suspects
 * where one explanation serves about as well as their own.
 */
final class Joining {

    /** The share of a suspect's failures that an explanation must reach to take it in. */
    private static final double MOST = 0.8;

    /** Under clues that fail this often, a scenario would have failed whatever else is wrong with it. */
    private static final double SURE = 0.7;

    private static final double LEAST_RATE = 0.3;

    /** In nats, how much worse an explanation may be for each cause that it saves. */
    private static final double TOLERANCE = 6;

    /** In nats, what it takes to point at one scenario. */
    private static final double PRICE_OF_A_STRAY = 6;

    /** Fewer failures may have the same diagnostic or blemish by chance. */
    private static final int FEWEST_ALIKE = 4;

    /** How much likelier another suspect must be to take a failure over. */
    private static final double LOYALTY = 1.2;

    /** With fewer passes to speak against it, any explanation would seem to serve. */
    private static final int FEWEST_PASSES = 20;

    private record Offer(Reach reach, List<Suspect> joined, double profit) {}

    private final Spectrum spectrum;
    private final List<Suspect> suspects;
    private final Collection<Bits> manners;

    /** It rises with the share of scenarios that fail for no known reason, which any clue would seem to explain. */
    private final double leastRate;

    private Joining(Spectrum spectrum, List<Suspect> suspects) {
        this.spectrum = spectrum;
        this.suspects = new ArrayList<>(suspects);
        double strays = (double)
                suspects.stream().filter(suspect -> !suspect.isExplained()).count();
        this.leastRate = LEAST_RATE
                + (1 - LEAST_RATE) * strays / (strays + spectrum.everything().passed() + 1);
        this.manners =
                spectrum.failuresBy(clue -> clue.kind() == Clue.Kind.MANNER).values();
    }

    static List<Suspect> of(Spectrum spectrum, List<Suspect> sifted) {
        Joining joining = new Joining(spectrum, sifted);
        if (spectrum.everything().passed() >= FEWEST_PASSES) {
            joining.absorb();
            joining.join();
            joining.absorb();
        }
        joining.bySymptom();
        joining.settleDisputes();
        return joining.suspects;
    }

    /** A sure suspect takes in the smaller ones within its reach, however they failed. */
    private void absorb() {
        suspects.sort(Comparator.comparingInt(suspect -> -suspect.members().size()));
        for (int at = 0; at < suspects.size(); at++) {
            Suspect sure = suspects.get(at);
            if (sure.isExplained() && sure.rate() >= SURE) {
                for (int other = suspects.size() - 1; other > at; other--) {
                    if (covers(sure.reach(), suspects.get(other))) {
                        sure = sure.with(
                                sure.members().or(suspects.remove(other).members()));
                    }
                }
                suspects.set(at, sure);
            }
        }
    }

    private void join() {
        while (true) {
            List<Reach> explanations = new ArrayList<>(spectrum.ofScenarios());
            suspects.stream()
                    .map(Suspect::reach)
                    .filter(reach -> reach.clues().size() > 1)
                    .forEach(explanations::add);
            Offer best = null;
            for (Reach reach : explanations) {
                int failed = reach.failures().size();
                if (failed > 1 && failed >= leastRate * (failed + reach.passed())) {
                    List<Suspect> covered = suspects.stream()
                            .filter(suspect -> covers(reach, suspect))
                            .toList();
                    best = better(best, offer(reach, covered));
                    for (Bits manner : covered.size() > 2 ? manners : List.<Bits>of()) {
                        best = better(
                                best,
                                offer(
                                        reach,
                                        covered.stream()
                                                .filter(each ->
                                                        2 * each.members().overlap(manner)
                                                                > each.members().size())
                                                .toList()));
                    }
                }
            }
            if (best == null) {
                return;
            }
            suspects.removeAll(best.joined);
            suspects.add(new Suspect(best.reach, membersOf(best.joined)));
        }
    }

    private static @Nullable Offer better(@Nullable Offer one, @Nullable Offer other) {
        return other != null && (one == null || other.profit > one.profit) ? other : one;
    }

    /** The offer to join those of the suspects that do not lose by it. */
    private @Nullable Offer offer(Reach reach, List<Suspect> covered) {
        List<Suspect> joined = new ArrayList<>(covered);
        double profit = profit(reach, joined);
        for (Suspect part : profit > 0 ? covered : List.<Suspect>of()) {
            if (part.isExplained()) {
                List<Suspect> others =
                        joined.stream().filter(each -> !each.equals(part)).toList();
                double without = profit(reach, others);
                if (without > profit) {
                    joined.remove(part);
                    profit = without;
                }
            }
        }
        return profit > 0 && new Suspect(reach, membersOf(joined)).rate() >= leastRate
                ? new Offer(reach, joined, profit)
                : null;
    }

    private double profit(Reach reach, List<Suspect> joined) {
        if (joined.size() < 2) {
            return 0;
        }
        Suspect whole = new Suspect(reach, membersOf(joined));
        double profit = TOLERANCE * (joined.size() - 1) - cost(whole);
        for (Suspect part : joined) {
            profit += cost(part);
        }
        return profit;
    }

    /** What it takes to state the suspect: its clues, which scenarios with them fail, which others do, and how. */
    private double cost(Suspect suspect) {
        int size = suspect.members().size();
        int reached = suspect.isExplained()
                ? suspect.members().overlap(suspect.reach().failures())
                : 0;
        double cost = suspect.reach().price()
                + Spectrum.surprise(reached, suspect.reach().passed())
                + PRICE_OF_A_STRAY * (size - reached);
        for (Bits manner : manners) {
            int alike = suspect.members().overlap(manner);
            cost += Spectrum.surprise(alike, size - alike);
            size -= alike;
        }
        return cost;
    }

    /** A failure that no clue explains goes with those that drew the same diagnostic, or have the same blemish. */
    private void bySymptom() {
        spectrum.failuresBy(clue -> clue.kind() == Clue.Kind.DIAGNOSTIC || clue.kind() == Clue.Kind.BLEMISH)
                .forEach((symptom, failures) -> {
                    List<Suspect> alike = suspects.stream()
                            .filter(each -> each.members().overlap(failures)
                                    >= MOST * each.members().size())
                            .toList();
                    List<Suspect> strays =
                            alike.stream().filter(each -> !each.isExplained()).toList();
                    List<Suspect> explained =
                            alike.stream().filter(Suspect::isExplained).toList();
                    if (explained.size() == 1
                            && !strays.isEmpty()
                            && explained.get(0).members().size() > 2 * strays.size()) {
                        suspects.removeAll(alike);
                        suspects.add(explained.get(0).with(membersOf(alike)));
                    } else if (membersOf(strays).size() >= FEWEST_ALIKE && strays.size() > 1) {
                        suspects.removeAll(strays);
                        suspects.add(new Suspect(spectrum.everything(), membersOf(strays)));
                    }
                });
    }

    /** A failure within the reach of several suspects goes to the one whose failures are most often like it. */
    private void settleDisputes() {
        List<Bits> symptoms = new ArrayList<>(
                spectrum.failuresBy(clue -> clue.kind() == Clue.Kind.GIST).values());
        Bits loud = symptoms.stream().reduce(spectrum.none(), Bits::or);
        manners.forEach(manner -> symptoms.add(manner.without(loud)));
        List<Bits> settled = suspects.stream().map(suspect -> spectrum.none()).toList();
        for (int own = 0; own < suspects.size(); own++) {
            for (int failure : suspects.get(own).members().numbers()) {
                Bits alike = symptoms.stream()
                        .filter(each -> each.has(failure))
                        .findFirst()
                        .orElse(spectrum.none());
                settled.get(suspects.get(own).isExplained() ? likeliest(failure, alike, own) : own)
                        .add(failure);
            }
        }
        for (int at = 0; at < suspects.size(); at++) {
            suspects.set(at, suspects.get(at).with(settled.get(at)));
        }
        suspects.removeIf(suspect -> suspect.members().size() == 0);
    }

    private int likeliest(int failure, Bits alike, int own) {
        int likeliest = own;
        double most = LOYALTY * likelihood(suspects.get(own), alike);
        for (int other = 0; other < suspects.size(); other++) {
            Suspect rival = suspects.get(other);
            if (rival.isExplained() && rival.reach().failures().has(failure) && likelihood(rival, alike) > most) {
                likeliest = other;
                most = likelihood(rival, alike);
            }
        }
        return likeliest;
    }

    private static double likelihood(Suspect suspect, Bits alike) {
        return suspect.rate()
                * suspect.members().overlap(alike)
                / (suspect.members().size() + 1);
    }

    private static boolean covers(Reach reach, Suspect suspect) {
        int reached = suspect.members().overlap(reach.failures());
        return reached > 0 && reached >= MOST * suspect.members().size();
    }

    private Bits membersOf(List<Suspect> some) {
        Bits all = spectrum.none();
        for (Suspect suspect : some) {
            all = all.or(suspect.members());
        }
        return all;
    }
}
