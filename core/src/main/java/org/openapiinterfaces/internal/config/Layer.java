package org.openapiinterfaces.internal.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.pass.Pass;

/**
 * The settings of one pipeline file, profile or override, or of the flags. {@link Layering} puts layers on each other.
 *
 * @param folder where the paths in its options start
 * @param settings in the order in which they apply
 */
record Layer(Path folder, List<Setting> settings) {
    /** The names of the passes that it can put into a chain. */
    Stream<String> addedPasses() {
        return settings.stream().flatMap(setting -> {
            if (setting instanceof Setting.Add add) {
                return Stream.of(add.pass().name());
            } else if (setting instanceof Setting.Require require) {
                return Stream.of(require.pass().name());
            }
            return setting instanceof Setting.ChooseOutputFor chosen
                    ? chosen.outputFor().passes().stream()
                    : Stream.empty();
        });
    }

    /** Reports each pass that it configures or removes, but that is not among those that a chain can have. */
    void checkPassesAreAmong(Set<String> possible, Reporter reporter) {
        for (Setting setting : settings) {
            Pass<?> pass = setting instanceof Setting.Configure configure
                    ? configure.pass()
                    : setting instanceof Setting.Remove remove ? remove.pass() : null;
            if (pass != null && !possible.contains(pass.name())) {
                Diagnostic error = ChainOrder.notInChain(pass.name(), setting.written());
                reporter.report(
                        setting instanceof Setting.Remove ? error.withRemedy("take it out of `remove`") : error);
            }
        }
    }
}
