package org.sedspec.sharpness;

import java.util.Map;
import org.pitest.mutationtest.build.MutationGrouperFactory;
import org.pitest.mutationtest.commandline.OptionsParser;
import org.pitest.mutationtest.commandline.PluginFilter;
import org.pitest.mutationtest.config.PluginServices;
import org.pitest.mutationtest.config.ReportOptions;
import org.pitest.mutationtest.config.SettingsFactory;
import org.pitest.mutationtest.tooling.EntryPoint;

/** PIT's command line, but with the grouping of {@link SharedJvm}, which PIT does not take as a plug-in. */
public final class Sharpness {
    private Sharpness() {}

    public static void main(String[] arguments) throws Exception {
        PluginServices plugins = PluginServices.makeForContextLoader();
        ReportOptions options =
                new OptionsParser(new PluginFilter(plugins)).parse(arguments).getOptions();
        SettingsFactory settings = new SettingsFactory(options, plugins) {
            @Override
            public MutationGrouperFactory getMutationGrouper() {
                return new SharedJvm();
            }
        };
        var error = new EntryPoint().execute(null, options, settings, Map.of()).getError();
        if (error.isPresent()) {
            throw error.get();
        }
    }
}
