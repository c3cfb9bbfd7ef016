package org.openapiinterfaces.passes.internal.checkpatches;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.forms.Deriver;
import org.openapiinterfaces.passes.internal.patch.Patches;
import org.openapiinterfaces.passes.internal.schema.Emitted;
import org.openapiinterfaces.passes.internal.schema.NullAcceptance;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** The faults of a patch's schema. Each is reported once, however many bodies share it, with a patch that shows it. */
final class Findings {
    static final Problem REQUIRES = Problem.warning(
            "patch-requires",
            "remove it from `required`, or use a generated patch: `--derive-patches`, or an interface's `#MergePatch`");
    static final Problem DEFAULT = Problem.warning(
            "patch-default", "remove the `default` from the patch, or derive the patch with `--derive-patches`");
    static final Problem CLEARS_REQUIRED = Problem.warning("patch-clears-required", "let the patch refuse null here");
    static final Problem SETS_READ_ONLY =
            Problem.warning("patch-sets-read-only", "remove the property from the patch, or mark it `readOnly`");
    static final Problem CANNOT_CLEAR = Problem.warning(
            "patch-cannot-clear", "let the patch accept null here, or derive it with `--derive-patches`");

    private final NullAcceptance nulls;
    private final Reporter reporter;
    private final IdentityHashMap<JsonNode, Set<String>> discriminators = new IdentityHashMap<>();
    private final Set<String> reported = new HashSet<>();
    private final Set<List<?>> compared = new HashSet<>();

    Findings(Document document, SchemaTargets targets, Reporter reporter) {
        this.nulls = new NullAcceptance(targets);
        this.reporter = reporter;
        for (Site union : Emitted.schemasWith(document, "discriminator")) {
            Stream<Site> mapped = References.at(union.child("discriminator")).stream()
                    .flatMap(reference -> targets.references().resolve(reference).stream());
            Stream.concat(Stream.of(union), mapped)
                    .flatMap(schema -> targets.objectParts(schema).stream())
                    .forEach(part -> Schemas.discriminatorOf(union.value())
                            .ifPresent(discriminators.computeIfAbsent(part.value(), unused -> new HashSet<>())::add));
        }
    }

    void check(Value body, Value resource, boolean isMergePatch) {
        check(body, resource, isMergePatch, List.of());
    }

    private void check(Value body, Value stored, boolean isMergePatch, List<String> path) {
        boolean isGenerated = body.parts().stream()
                .anyMatch(part -> Patches.isMarked(part.value()) || part.value().has(Deriver.IS_PATCH));
        if (isGenerated
                || body.has("readOnly")
                || !compared.add(List.of(objectsOf(body), objectsOf(stored), isMergePatch, path.isEmpty()))) {
            return;
        }
        checkRequired(body, stored, path);
        boolean isMatched = matches(body, stored);
        for (String name : body.names()) {
            Value property = body.property(name);
            List<String> place = below(path, name);
            if (!property.has("readOnly")
                    && !isDiscriminator(body, name)
                    && !body.refused().contains(name)) {
                checkDefault(property, place);
                if (isMatched && stored.names().contains(name) && !isDiscriminator(stored, name)) {
                    compare(property, stored.property(name), stored.required().contains(name), isMergePatch, place);
                }
            }
            if (hasKeys(property)) {
                check(property, stored.property(isMatched ? name : ""), isMergePatch, place);
            }
        }
        if (hasKeys(body.otherKeys())) {
            check(body.otherKeys(), stored.otherKeys(), isMergePatch, below(path, "key"));
        }
    }

    private static boolean hasKeys(Value value) {
        return !objectsOf(value).isEmpty()
                && value.parts().stream().allMatch(part -> Schemas.mayBe("object", part.value()));
    }

    private static List<String> objectsOf(Value value) {
        return value.parts().stream()
                .filter(part -> Stream.of("properties", "required", "additionalProperties")
                        .anyMatch(part.value()::has))
                .map(Site::pointer)
                .toList();
    }

    /** A list, or another resource at the same path, may share a name or two with the body by chance. */
    private static boolean matches(Value body, Value stored) {
        Set<String> shared = body.names();
        shared.retainAll(stored.names());
        return !stored.isPartlyUnknown()
                && shared.size() * 2
                        >= Math.min(body.names().size(), stored.names().size());
    }

    private boolean isDiscriminator(Value object, String name) {
        return object.parts().stream()
                .anyMatch(part ->
                        discriminators.getOrDefault(part.value(), Set.of()).contains(name));
    }

    private void checkRequired(Value body, Value stored, List<String> path) {
        Set<String> all = body.names();
        all.addAll(body.required());
        for (Site part : all.size() > 1 ? body.parts() : List.<Site>of()) {
            // A constant says what kind of object this is, as a discriminator does.
            List<String> names = Nodes.textsIn(part.value().path("required")).stream()
                    .filter(name -> !isDiscriminator(body, name)
                            && !isDiscriminator(stored, name)
                            && !body.property(name).isConstant()
                            && !body.property(name).has("readOnly"))
                    .toList();
            if (!names.isEmpty()) {
                report(
                        REQUIRES,
                        part.value().get("required"),
                        "the patch requires `" + String.join("`, `", names) + "`, so it refuses `"
                                + sample(path, Nodes.object(part.value())) + "`");
            }
        }
    }

    private void checkDefault(Value property, List<String> place) {
        for (Site part : property.parts()) {
            JsonNode value = part.value().get("default");
            if (value != null) {
                report(
                        DEFAULT,
                        value,
                        "a generated client sends this default for a property that its caller never touched: `"
                                + sample(place, value) + "`");
            }
        }
    }

    private void compare(Value offered, Value stored, boolean isRequired, boolean isMergePatch, List<String> place) {
        String name = "`" + place.get(place.size() - 1) + "`";
        String cleared = "`" + sample(place, NullNode.instance) + "`";
        if (stored.has("readOnly")) {
            if (!offered.holdsNothing() && !offered.isPartlyUnknown()) {
                report(
                        SETS_READ_ONLY,
                        offered.cite(),
                        name + " is read-only in the resource, but the patch offers it, as in `"
                                + sample(place, someValue(offered)) + "`");
            }
        } else if (isRequired && stored.refusesNull(nulls) && offered.acceptsNull(nulls)) {
            report(
                    CLEARS_REQUIRED,
                    offered.cite("nullable", "type", "oneOf", "anyOf", "$ref"),
                    "the resource requires " + name + ", but the patch accepts " + cleared);
        } else if (isMergePatch && !isRequired && offered.refusesNull(nulls) && !offered.holdsNothing()) {
            report(
                    CANNOT_CLEAR,
                    offered.cite("type", "$ref"),
                    name + " is optional in the resource, but the patch refuses " + cleared);
        }
    }

    private static JsonNode someValue(Value value) {
        for (Site part : value.parts()) {
            if (!Schemas.values(part.value()).isEmpty()) {
                return Schemas.values(part.value()).get(0);
            }
        }
        String type = value.parts().stream()
                .flatMap(part -> Schemas.types(part.value()).stream())
                .filter(each -> !each.equals("null"))
                .findFirst()
                .orElse("");
        return switch (type) {
            case "integer", "number" -> IntNode.valueOf(1);
            case "boolean" -> BooleanNode.TRUE;
            case "array" -> JsonNodeFactory.instance.arrayNode();
            case "object" -> JsonNodeFactory.instance.objectNode();
            default -> TextNode.valueOf("x");
        };
    }

    private static List<String> below(List<String> path, String name) {
        return Stream.concat(path.stream(), Stream.of(name)).toList();
    }

    /** A node's own `toString` starts an `ObjectMapper`, which takes longer than this whole pass. */
    private static String sample(List<String> path, JsonNode value) {
        String patch = value.isTextual()
                ? quoted(value.textValue())
                : value.isValueNode() ? value.asText() : value.isObject() && value.isEmpty() ? "{}" : value.toString();
        for (int i = path.size() - 1; i >= 0; i--) {
            patch = "{" + quoted(path.get(i)) + ":" + patch + "}";
        }
        return patch;
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** Forms are copies, so a keyword is known by where it was written. */
    private void report(Problem problem, JsonNode keyword, String message) {
        if (reported.add(problem.code() + Nodes.keyPosition(keyword))) {
            reporter.report(problem.atKey(keyword, message));
        }
    }
}
