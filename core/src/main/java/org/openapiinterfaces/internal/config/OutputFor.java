package org.openapiinterfaces.internal.config;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.tree.Position;

/** Who an output is for. One word in a flag, a pipeline file or a Maven build stands for the pass and the options that suit them. */
public enum OutputFor {
    GENERATORS(
            List.of("generator-forms"),
            List.of(
                    PassFlag.set("discriminator-nulls", Map.of("mode", "sibling-keys")),
                    PassFlag.set("split-variants", Map.of("open", List.of("Get"))))),
    DOCS(List.of("docs-forms"), List.of()),
    RUNTIME(List.of("runtime-contract", "bundle"), List.of());

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> passes;

    @SuppressWarnings("ImmutableEnumChecker") // The lists and maps are unmodifiable.
    private final List<PassFlag> defaults;

    OutputFor(List<String> passes, List<PassFlag> defaults) {
        this.passes = passes;
        this.defaults = defaults;
    }

    /** The one that is written as {@code generators}, {@code docs} or {@code runtime}. */
    public static Optional<OutputFor> named(String name) {
        return Stream.of(values()).filter(each -> each.toString().equals(name)).findFirst();
    }

    /** The error for a name that is none of the three. */
    public static Diagnostic unknown(String name, Position position) {
        return Fields.WRONG_VALUE
                .at(position, "`outputFor` must be `generators`, `docs` or `runtime`")
                .suggesting(name, List.of("generators", "docs", "runtime"));
    }

    /** The pass that does its work. */
    String pass() {
        return passes.get(0);
    }

    /** That pass, and those that it needs. */
    List<String> passes() {
        return passes;
    }

    /** Options of other passes. Any layer can override them. */
    List<PassFlag> defaults() {
        return defaults;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
