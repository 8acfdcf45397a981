package org.sedspec.sharpness;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.pitest.bytecode.analysis.ClassTree;
import org.pitest.mutationtest.build.InterceptorParameters;
import org.pitest.mutationtest.build.InterceptorType;
import org.pitest.mutationtest.build.MutationInterceptor;
import org.pitest.mutationtest.build.MutationInterceptorFactory;
import org.pitest.mutationtest.engine.Mutater;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.MutationIdentifier;
import org.pitest.plugin.Feature;

/** Drops the mutants of the code that left-out.txt names. */
public final class LeftOut implements MutationInterceptorFactory {
    /** Static, because PIT makes each plug-in by itself and {@link MutantTables} counts these. */
    static final Map<MutationIdentifier, String> REASONS = new ConcurrentHashMap<>();

    /** After PIT's own filters, so that the counts are of mutants that would have been tried. */
    private static final int LAST = 1000;

    @Override
    public MutationInterceptor createInterceptor(InterceptorParameters parameters) {
        return new Filter(new CodeList("left-out.txt"));
    }

    @Override
    public Feature provides() {
        return Feature.named("left_out").withOnByDefault(true).withOrder(LAST).withDescription(description());
    }

    @Override
    public String description() {
        return "Leaves out what no clause describes";
    }

    private record Filter(CodeList list) implements MutationInterceptor {
        @Override
        public InterceptorType type() {
            return InterceptorType.FILTER;
        }

        @Override
        public Collection<MutationDetails> intercept(Collection<MutationDetails> mutants, Mutater mutater) {
            return mutants.stream().filter(this::stays).toList();
        }

        private boolean stays(MutationDetails mutant) {
            Optional<String> reason = list.headingOf(mutant);
            reason.ifPresent(heading -> REASONS.put(mutant.getId(), heading));
            return reason.isEmpty();
        }

        @Override
        public void begin(ClassTree type) {}

        @Override
        public void end() {}
    }
}
