package org.openapiinterfaces.internal.config;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.tree.Position;

/** Who an output is for. One word in a flag, a pipeline file or a Maven build stands for the passes and options that suit them. */
public enum OutputFor {
    GENERATORS(List.of(
            PassFlag.set("generator-forms", Map.of()),
            PassFlag.byDefault("discriminator-nulls", Map.of("mode", "sibling-keys")),
            PassFlag.byDefault("split-variants", Map.of("open", List.of("Get"))))),
    DOCS(List.of(PassFlag.set("docs-forms", Map.of())));

    @SuppressWarnings("ImmutableEnumChecker") // The lists and maps are unmodifiable.
    private final List<PassFlag> flags;

    OutputFor(List<PassFlag> flags) {
        this.flags = flags;
    }

    /** The one that is written as {@code generators} or {@code docs}. */
    public static Optional<OutputFor> named(String name) {
        return Stream.of(values())
                .filter(each -> each.name().toLowerCase(Locale.ROOT).equals(name))
                .findFirst();
    }

    /** The error for a name that is neither of the two. */
    public static Diagnostic unknown(String name, Position position) {
        return Fields.WRONG_VALUE
                .at(position, "`outputFor` must be `generators` or `docs`")
                .suggesting(name, List.of("generators", "docs"));
    }

    public List<PassFlag> flags() {
        return flags;
    }

    /** Some flags, and those of the last layer that has {@code outputFor}, unless the flags have chosen already. */
    static List<PassFlag> addedTo(List<PassFlag> given, List<PipelineFile> layers) {
        Optional<OutputFor> written =
                layers.stream().flatMap(layer -> layer.outputFor().stream()).reduce((earlier, later) -> later);
        return written.isEmpty() || Stream.of(values()).anyMatch(each -> given.containsAll(each.flags))
                ? given
                : Stream.concat(given.stream(), written.get().flags.stream()).toList();
    }
}
