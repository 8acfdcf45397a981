package org.sedspec.conformance.cucumber;

import io.cucumber.core.gherkin.Argument;
import io.cucumber.core.gherkin.DocStringArgument;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.StepType;
import io.cucumber.plugin.event.Location;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.Scenario;
import org.sedspec.features.steps.Step;

/** A scenario of the catalog in the form that Cucumber runs, so that no file is parsed twice. */
record ScenarioPickle(Scenario scenario) implements Pickle {
    private static final URI CATALOG = URI.create("sedspec:catalog");

    @Override
    public String getKeyword() {
        return "Scenario";
    }

    @Override
    public String getLanguage() {
        return "en";
    }

    @Override
    public String getName() {
        return scenario.title();
    }

    @Override
    public Location getLocation() {
        return new Location(scenario.place().line(), 1);
    }

    @Override
    public Location getScenarioLocation() {
        return getLocation();
    }

    @Override
    public List<io.cucumber.core.gherkin.Step> getSteps() {
        return scenario.steps().stream()
                .<io.cucumber.core.gherkin.Step>map(PickleStep::new)
                .toList();
    }

    @Override
    public List<String> getTags() {
        return List.of();
    }

    @Override
    public URI getUri() {
        return CATALOG;
    }

    @Override
    public String getId() {
        return scenario.id();
    }

    private record PickleStep(Step step) implements io.cucumber.core.gherkin.Step {
        @Override
        public StepType getType() {
            return StepType.OTHER;
        }

        @Override
        public String getPreviousGivenWhenThenKeyword() {
            return step.keyword();
        }

        @Override
        public String getId() {
            return Integer.toString(step.line());
        }

        @Override
        public @Nullable Argument getArgument() {
            return step.docString()
                    .map(content -> new DocString(content, step.line() + 1))
                    .orElse(null);
        }

        @Override
        public String getKeyword() {
            return step.keyword();
        }

        @Override
        public String getText() {
            return step.text();
        }

        @Override
        public int getLine() {
            return step.line();
        }

        @Override
        public Location getLocation() {
            return new Location(step.line(), 1);
        }
    }

    private record DocString(String content, int line) implements DocStringArgument {
        @Override
        public String getContent() {
            return content;
        }

        @Override
        @SuppressWarnings("deprecation") // The interface still demands it.
        public String getContentType() {
            return getMediaType();
        }

        @Override
        public String getMediaType() {
            return "";
        }

        @Override
        public int getLine() {
            return line;
        }
    }
}
