package org.sedspec.sharpness;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.pitest.boot.HotSwapAgent;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.ClassloaderByteArraySource;
import org.pitest.classpath.CodeSource;
import org.pitest.mutationtest.build.MutationGrouper;
import org.pitest.mutationtest.build.MutationGrouperFactory;
import org.pitest.mutationtest.engine.Mutant;
import org.pitest.mutationtest.environment.EnvironmentResetPlugin;
import org.pitest.mutationtest.environment.ResetEnvironment;
import org.pitest.mutationtest.execute.CatchNewClassLoadersTransformer;

/**
 * Lets one JVM try the mutants of many classes, since reading the catalog costs more than most classes' mutants do.
 * PIT starts a JVM for each class, and so never puts a class back as it was; this does.
 */
public final class SharedJvm implements MutationGrouperFactory, EnvironmentResetPlugin {
    private @Nullable ClassName mutated;

    @Override
    public MutationGrouper makeFactory(Properties properties, CodeSource code, int threads, int unitSize) {
        return (classes, mutants) -> List.copyOf(mutants.stream()
                .collect(groupingBy(mutant -> Math.floorMod(mutant.getLineNumber(), threads)))
                .values());
    }

    @Override
    public ResetEnvironment make() {
        return this::prepareFor;
    }

    private void prepareFor(Mutant next) {
        ClassName name = next.getDetails().getClassName();
        if (mutated != null && !mutated.equals(name)) {
            restore(mutated);
        }
        mutated = name;
    }

    private static void restore(ClassName name) {
        byte[] original = ClassloaderByteArraySource.fromContext()
                .getBytes(name.asJavaName())
                .orElseThrow();
        CatchNewClassLoadersTransformer.setMutant(name.asInternalName(), original);
        try {
            if (!HotSwapAgent.hotSwap(Class.forName(name.asJavaName()), original)) {
                throw new IllegalStateException("cannot restore " + name);
            }
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public String description() {
        return "Many classes to a JVM";
    }
}
