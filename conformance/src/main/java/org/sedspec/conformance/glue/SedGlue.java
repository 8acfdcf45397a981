package org.sedspec.conformance.glue;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.HookDefinition;
import io.cucumber.core.backend.Snippet;
import io.cucumber.core.backend.TestCaseState;
import java.lang.reflect.Type;
import java.net.URI;
import java.text.MessageFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.cucumber.StepDefinitions;
import org.sedspec.features.steps.Phrase;

/**
 * The suite's steps for one thread of stock Cucumber, where the glue path covers this package. A scenario that takes
 * none of them is left alone.
 */
final class SedGlue implements Backend {
    private static final String PATH = "/" + SedGlue.class.getPackageName().replace('.', '/') + "/";

    private @Nullable TestCaseState started;
    private @Nullable RunningScenario running;

    @Override
    public void loadGlue(Glue glue, List<URI> gluePaths) {
        if (gluePaths.stream()
                .anyMatch(path -> PATH.startsWith(path.getSchemeSpecificPart().replaceFirst("/?$", "/")))) {
            new StepDefinitions(this::step).loadGlue(glue, gluePaths);
            glue.addBeforeHook(new Hook(state -> started = state));
            glue.addAfterHook(new Hook(this::conclude));
        }
    }

    private void step(Phrase phrase, List<String> parameters) {
        if (running == null) {
            TestCaseState state = Objects.requireNonNull(started);
            running = new RunningScenario(GlueSettings.current(), state.getUri(), state.getLine());
        }
        running.step(phrase, parameters);
    }

    private void conclude(TestCaseState state) {
        if (running != null && state.getStatus() == io.cucumber.core.backend.Status.PASSED) {
            running.conclude();
        }
    }

    @Override
    public void buildWorld() {}

    @Override
    public void disposeWorld() {
        if (running != null) {
            running.close();
            running = null;
        }
    }

    @Override
    public Snippet getSnippet() {
        return new Advice();
    }

    private record Hook(Consumer<TestCaseState> action) implements HookDefinition {
        @Override
        public void execute(TestCaseState state) {
            action.accept(state);
        }

        @Override
        public String getTagExpression() {
            return "";
        }

        @Override
        public int getOrder() {
            return 0;
        }

        @Override
        public boolean isDefinedAt(StackTraceElement element) {
            return false;
        }

        @Override
        public String getLocation() {
            return SedGlue.class.getName();
        }
    }

    /** What Cucumber prints for an unknown step, in place of code to paste. */
    private record Advice() implements Snippet {
        @Override
        public MessageFormat template() {
            return new MessageFormat("// For the steps of sedspec, see its docs/contributing.md.");
        }

        @Override
        public String tableHint() {
            return "";
        }

        @Override
        public String arguments(Map<String, Type> arguments) {
            return "";
        }

        @Override
        public String escapePattern(String pattern) {
            return pattern;
        }
    }
}
