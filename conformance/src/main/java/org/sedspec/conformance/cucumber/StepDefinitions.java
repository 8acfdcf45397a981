package org.sedspec.conformance.cucumber;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.backend.CucumberInvocationTargetException;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.ParameterInfo;
import io.cucumber.core.backend.Snippet;
import io.cucumber.core.backend.StepDefinition;
import io.cucumber.core.backend.TypeResolver;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Type;
import java.net.URI;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.steps.Phrase;
import org.sedspec.features.steps.Vocabulary;

/** Gives Cucumber a step definition for each phrase of the vocabulary, with no scan of the class path. */
public record StepDefinitions(BiConsumer<Phrase, List<String>> steps) implements Backend {
    @Override
    public void loadGlue(Glue glue, List<URI> gluePaths) {
        Vocabulary.phrases().forEach(phrase -> glue.addStepDefinition(new Definition(phrase, steps)));
    }

    @Override
    public void buildWorld() {}

    @Override
    public void disposeWorld() {}

    /** None is needed: an unknown step is refused when its file is read. */
    @Override
    public @Nullable Snippet getSnippet() {
        return null;
    }

    private static final class Definition implements StepDefinition {
        private final Phrase phrase;
        private final BiConsumer<Phrase, List<String>> steps;
        private final List<ParameterInfo> parameters;

        Definition(Phrase phrase, BiConsumer<Phrase, List<String>> steps) {
            this.phrase = phrase;
            this.steps = steps;
            this.parameters = Collections.nCopies(phrase.parameterCount(), new Text());
        }

        @Override
        public void execute(Object[] arguments) {
            try {
                steps.accept(
                        phrase, Arrays.stream(arguments).map(String.class::cast).toList());
            } catch (RuntimeException e) {
                throw new CucumberInvocationTargetException(this, new InvocationTargetException(e));
            }
        }

        @Override
        public List<ParameterInfo> parameterInfos() {
            return parameters;
        }

        @Override
        public String getPattern() {
            return phrase.pattern().pattern();
        }

        @Override
        public boolean isDefinedAt(StackTraceElement element) {
            return false;
        }

        @Override
        public String getLocation() {
            return Vocabulary.class.getName();
        }
    }

    /** Every parameter is a String. */
    private record Text() implements ParameterInfo {
        @Override
        public Type getType() {
            return String.class;
        }

        @Override
        public boolean isTransposed() {
            return false;
        }

        @Override
        public TypeResolver getTypeResolver() {
            return this::getType;
        }
    }
}
