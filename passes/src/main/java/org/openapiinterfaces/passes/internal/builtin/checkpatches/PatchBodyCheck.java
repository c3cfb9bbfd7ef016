package org.openapiinterfaces.passes.internal.builtin.checkpatches;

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
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Reports the mistakes in the schema of a PATCH body. Each is reported once, with a small patch that shows it. */
final class PatchBodyCheck {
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

    private final Reporter reporter;
    private final IdentityHashMap<JsonNode, Set<String>> discriminators;
    private final Set<String> reported = new HashSet<>();
    private final Set<List<?>> compared = new HashSet<>();
    private final Set<List<Identity>> pairsInBody = new HashSet<>();

    PatchBodyCheck(SchemaIndex index, Reporter reporter) {
        this.reporter = reporter;
        this.discriminators = index.discriminators().namesByPart(Output.schemasWith(index.document(), "discriminator"));
    }

    void check(CombinedSchema body, CombinedSchema resource, boolean isMergePatch) {
        pairsInBody.clear();
        check(body, resource, isMergePatch, List.of());
    }

    private void check(CombinedSchema body, CombinedSchema stored, boolean isMergePatch, List<String> path) {
        boolean isGenerated = body.parts().stream()
                .anyMatch(part -> Patches.isTop(part.value()) || part.value().has(Patches.IS_PATCH));
        if (isGenerated
                || body.isReadOnly()
                || !compared.add(List.of(objectsOf(body), objectsOf(stored), isMergePatch, path.isEmpty()))
                || !noteNewPairs(body, stored)) {
            return;
        }
        checkRequired(body, stored, path);
        boolean isMatched = matches(body, stored);
        for (String name : body.propertyNames()) {
            CombinedSchema property = body.property(name);
            List<String> place = below(path, name);
            if (!property.isReadOnly()
                    && !isDiscriminator(body, name)
                    && !body.collect(NotClauses::rejectedKeys).contains(name)) {
                checkDefault(property, place);
                if (isMatched && stored.propertyNames().contains(name) && !isDiscriminator(stored, name)) {
                    compare(
                            property,
                            stored.property(name),
                            stored.requiredNames().contains(name),
                            isMergePatch,
                            place);
                }
            }
            if (hasKeys(property)) {
                check(property, stored.property(isMatched ? name : ""), isMergePatch, place);
            }
        }
        if (hasKeys(body.otherProperties())) {
            check(body.otherProperties(), stored.otherProperties(), isMergePatch, below(path, "key"));
        }
    }

    /** Recursive schemas can combine in exponentially many ways, so a combination is checked only if it has a new pair. */
    private boolean noteNewPairs(CombinedSchema body, CombinedSchema stored) {
        boolean isNew = false;
        for (Identity part : objectsOf(body)) {

            for (Identity other : Stream.concat(objectsOf(body).stream(), objectsOf(stored).stream())
                    .toList()) {
                isNew |= pairsInBody.add(List.of(part, other));
            }
        }
        return isNew;
    }

    private static boolean isConstant(CombinedSchema value) {
        return value.anyPart(part -> Schemas.values(part.value()).size() == 1);
    }

    /** Whether the value is forbidden, or can only be null. */
    private static boolean holdsNothing(CombinedSchema value) {
        return value.anyPart(part -> Schemas.isFalse(part.value())
                || Schemas.isOnlyNull(part.value())
                || (part.value().path("not").isObject()
                        && part.value().get("not").isEmpty()));
    }

    /** The first of some keywords that the property has where it is written, or else the property. */
    private static JsonNode cite(CombinedSchema property, String... keywords) {
        JsonNode schema = property.declared().get(0).value();
        return Stream.of(keywords)
                .filter(schema::has)
                .map(schema::get)
                .findFirst()
                .orElse(schema);
    }

    private static boolean hasKeys(CombinedSchema value) {
        return !objectsOf(value).isEmpty()
                && value.parts().stream().allMatch(part -> Schemas.mayBe("object", part.value()));
    }

    private static List<Identity> objectsOf(CombinedSchema value) {
        return value.parts().stream()
                .filter(part -> Keywords.anyIn(part.value(), Keywords.ABOUT_OBJECTS))
                .map(Identity::of)
                .toList();
    }

    /** A list, or another resource at the same path, may share a name or two with the body by chance. */
    private static boolean matches(CombinedSchema body, CombinedSchema stored) {
        Set<String> shared = body.propertyNames();
        shared.retainAll(stored.propertyNames());
        return !stored.isPartlyUnknown()
                && shared.size() * 2
                        >= Math.min(
                                body.propertyNames().size(),
                                stored.propertyNames().size());
    }

    private boolean isDiscriminator(CombinedSchema object, String name) {
        return object.parts().stream()
                .anyMatch(part ->
                        discriminators.getOrDefault(part.value(), Set.of()).contains(name));
    }

    private void checkRequired(CombinedSchema body, CombinedSchema stored, List<String> path) {
        Set<String> all = body.propertyNames();
        all.addAll(body.requiredNames());
        for (Site part : all.size() > 1 ? body.parts() : List.<Site>of()) {
            // A constant says what kind of object this is, as a discriminator does.
            List<String> names = Nodes.textsIn(part.value().path("required")).stream()
                    .filter(name -> !isDiscriminator(body, name)
                            && !isDiscriminator(stored, name)
                            && !isConstant(body.property(name))
                            && !body.property(name).isReadOnly())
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

    private void checkDefault(CombinedSchema property, List<String> place) {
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

    private void compare(
            CombinedSchema offered,
            CombinedSchema stored,
            boolean isRequired,
            boolean isMergePatch,
            List<String> place) {
        String name = "`" + place.get(place.size() - 1) + "`";
        String cleared = "`" + sample(place, NullNode.instance) + "`";
        if (stored.isReadOnly()) {
            if (!holdsNothing(offered) && !offered.isPartlyUnknown()) {
                // That every branch is read-only was not always noticed, and a new finding must not fail `--strict`.
                boolean isFlaggedDirectly =
                        stored.anyPart(part -> part.value().path("readOnly").booleanValue());
                report(
                        isFlaggedDirectly ? SETS_READ_ONLY : asAdvice(SETS_READ_ONLY),
                        cite(offered),
                        name + " is read-only in the resource, but the patch offers it, as in `"
                                + sample(place, someValue(offered)) + "`");
            }
        } else if (isRequired && stored.rejectsNull() && offered.acceptsNull()) {
            report(
                    CLEARS_REQUIRED,
                    cite(offered, "nullable", "type", "oneOf", "anyOf", "$ref"),
                    "the resource requires " + name + ", but the patch accepts " + cleared);
        } else if (isMergePatch && !isRequired && offered.rejectsNull() && !holdsNothing(offered)) {
            report(
                    CANNOT_CLEAR,
                    cite(offered, "type", "$ref"),
                    name + " is optional in the resource, but the patch refuses " + cleared);
        }
    }

    private static JsonNode someValue(CombinedSchema value) {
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

    /** Derived schemas are copies, so a keyword is known by where it was written. */
    private void report(Problem problem, JsonNode keyword, String message) {
        if (reported.add(problem.code() + Nodes.keyPosition(keyword))) {
            reporter.report(problem.atKey(keyword, message));
        }
    }

    private static Problem asAdvice(Problem problem) {
        return Problem.advice(problem.code(), problem.remedy());
    }
}
