package org.openapiinterfaces.internal.config;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.mistakes.DiagnosticLog;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/**
 * One way to convert the inputs. A pipeline file without {@code profiles} has just one, whose name is empty. Inputs that
 * the same overrides match share their settings.
 */
public final class Profile {

    /** {@code --profile} or {@code onlyProfiles} names a profile that does not exist. */
    public static final Problem UNKNOWN =
            Problem.error("unknown-profile", "declare it under `profiles` in the pipeline file");

    private final String name;
    private final Optional<Path> outDir;
    private final LayerStack stack;
    private final Settings usual;
    private final Map<List<Integer>, Settings> byOverrides = new HashMap<>();

    Profile(String name, Optional<Path> outDir, LayerStack stack, DiagnosticLog log) {
        this.name = name;
        this.outDir = outDir;
        this.stack = stack;
        this.usual = stack.combine(name, List.of(), log).finish(name);
    }

    static Diagnostic unknown(String name, Position position, Collection<String> known) {
        return UNKNOWN.at(position, "no profile is named `" + name + "`").suggesting(name, known);
    }

    public String name() {
        return name;
    }

    /** The {@code outDir} of the profile or of its file, without the profile's own folder. */
    public Optional<Path> outDir() {
        return outDir;
    }

    /** The settings of an input that no override matches. */
    public Settings settings() {
        return usual;
    }

    /** This profile, unless {@code severity} has made an error of some advice about its settings. */
    public Profile checked() throws ConfigurationException {
        usual.checked();
        return this;
    }

    /** The chain, which applies the overrides to each input that it converts. */
    public Pipeline pipeline() {
        return usual.pipeline().withOverrides(input -> settingsFor(input).map(Settings::pipeline));
    }

    /** The settings of one input; empty if {@code onlyProfiles} says that this profile is not written for it. */
    public synchronized Optional<Settings> settingsFor(Path input) throws ConfigurationException {
        List<Integer> matching = stack.overridesOf(input);
        List<InputOverride> overrides =
                matching.stream().map(stack.overrides()::get).toList();
        if (!name.isEmpty() && !overrides.stream().allMatch(override -> override.allows(name))) {
            return Optional.empty();
        }
        Settings settings = matching.isEmpty() ? usual : byOverrides.get(matching);
        if (settings == null) {
            DiagnosticLog log = new DiagnosticLog("");
            settings = stack.combine(name, overrides, log).finish(name);
            if (log.hasErrors()) {
                throw new ConfigurationException(log.sorted());
            }
            byOverrides.put(matching, settings);
        }
        return Optional.of(settings.checked());
    }

    /** Where the {@code onlyProfiles} are that leave this profile out for an input. */
    public List<Position> exclusionsOf(Path input) {
        return stack.overridesOf(input).stream()
                .map(stack.overrides()::get)
                .filter(override -> !override.allows(name))
                .map(override -> Nodes.position(override.onlyProfiles()))
                .toList();
    }
}
