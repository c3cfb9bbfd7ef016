package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;

/**
 * Counts the instances that some uses of templates would declare, without declaring them.
 *
 * <p>Templates that use each other can ask for exponentially many instances, or for names of exponential length. Counting
 * needs only their arguments, so such a document is rejected before it fills the memory.
 */
final class InstanceCounter {

    /** Templates that use each other would make too many interfaces. */
    static final Problem TOO_MANY =
            Problem.error("too-many-instances", "use fewer different arguments where one template uses another");

    private static final int MOST_INSTANCES = 100_000;
    private static final int LONGEST_NAME = 100_000;

    /** An interface as an argument: a declared one, or an instance. Equal ones are the same object. */
    private static final class Argument {
        final long nameLength;

        Argument(long nameLength) {
            this.nameLength = nameLength;
        }
    }

    private record Instance(String template, List<Argument> arguments) {}

    private final JsonNode interfaces;
    private final Map<String, List<ObjectNode>> usesByTemplate = new HashMap<>();
    private final Map<String, Argument> byName = new HashMap<>();
    private final Map<Instance, Argument> instances = new HashMap<>();
    private final IdentityHashMap<JsonNode, Integer> depthOfUse = new IdentityHashMap<>();
    private @Nullable String excess;
    private boolean isEndless;

    private InstanceCounter(JsonNode interfaces) {
        this.interfaces = interfaces;
    }

    /** The error for the first use that passes a limit. Endless templates are left for {@link TemplateInstances} to report. */
    static Optional<Diagnostic> check(JsonNode interfaces, List<ObjectNode> uses) {
        InstanceCounter counter = new InstanceCounter(interfaces);
        for (ObjectNode use : uses) {
            counter.count(use, Map.of());
            if (counter.excess != null) {
                return Optional.of(
                        TOO_MANY.at(use.path(InterfaceReference.KEY), "filling this template would " + counter.excess));
            }
        }
        return Optional.empty();
    }

    /** Counts a use, or an argument, inside a template whose parameters have the values in {@code scope}. */
    private Argument count(JsonNode use, Map<String, Argument> scope) {
        String text = use.isObject() ? use.path(InterfaceReference.KEY).asText() : use.asText();
        String name = InterfaceReference.parse(text).name();
        if (!use.has(Template.WITH) || !Interfaces.isTemplate(interfaces.path(name)) || excess != null || isEndless) {
            Argument passedOn = scope.get(name);
            return passedOn != null ? passedOn : byName.computeIfAbsent(text, unused -> new Argument(text.length()));
        }
        Map<String, Argument> inner = new LinkedHashMap<>();
        Template.parametersOf(interfaces.get(name))
                .forEach(parameter ->
                        inner.put(parameter, count(use.get(Template.WITH).path(parameter), scope)));
        Argument made = new Argument(name.length()
                + inner.values().stream().mapToLong(each -> each.nameLength).sum());
        Argument known = instances.putIfAbsent(new Instance(name, List.copyOf(inner.values())), made);
        if (known != null) {
            return known;
        }
        if (instances.size() > MOST_INSTANCES) {
            excess = "declare more than 100,000 interfaces";
        } else if (made.nameLength > LONGEST_NAME) {
            excess = "declare an interface whose name has more than 100,000 characters";
        }
        isEndless |= depthOfUse.merge(use, 1, Integer::sum) > TemplateInstances.MOST_REPEATS;
        usesByTemplate
                .computeIfAbsent(
                        name, unused -> TemplateInstances.usesIn(Site.root(Kind.INTERFACE, interfaces.get(name))))
                .forEach(nested -> count(nested, inner));
        depthOfUse.merge(use, -1, Integer::sum);
        return made;
    }
}
