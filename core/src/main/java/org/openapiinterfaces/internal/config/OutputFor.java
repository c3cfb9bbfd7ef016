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
            "generator-forms",
            List.of(
                    PassFlag.set("discriminator-nulls", Map.of("mode", "sibling-keys")),
                    PassFlag.set("split-variants", Map.of("open", List.of("Get"))))),
    DOCS("docs-forms", List.of());

    private final String pass;

    @SuppressWarnings("ImmutableEnumChecker") // The lists and maps are unmodifiable.
    private final List<PassFlag> defaults;

    OutputFor(String pass, List<PassFlag> defaults) {
        this.pass = pass;
        this.defaults = defaults;
    }

    /** The one that is written as {@code generators} or {@code docs}. */
    public static Optional<OutputFor> named(String name) {
        return Stream.of(values()).filter(each -> each.toString().equals(name)).findFirst();
    }

    /** The error for a name that is neither of the two. */
    public static Diagnostic unknown(String name, Position position) {
        return Fields.WRONG_VALUE
                .at(position, "`outputFor` must be `generators` or `docs`")
                .suggesting(name, List.of("generators", "docs"));
    }

    /** The pass that it adds. */
    String pass() {
        return pass;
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
