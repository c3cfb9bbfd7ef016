package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.tree.Nodes;

/** Finds the interfaces of a document and tells their kinds apart. */
public final class Interfaces {
    public static final String SECTION = "interfaces";
    public static final List<String> OPERATION_KEYS = Kind.PATH_ITEM.keysHolding(Kind.OPERATION);

    /** A reference names an interface that does not exist. */
    public static final Problem UNKNOWN =
            Problem.error("unknown-interface", "declare it under `components.interfaces`, or correct the name");

    /** An interface with operations is used as a schema, or one with members as a path. */
    public static final Problem WRONG_KIND = Problem.error(
            "wrong-kind-of-interface",
            "for a schema, use an interface with members; for a path or a link, use one with operations");

    /** A name after {@code #}, or under the {@code variants} of a member, is neither a variant nor a view. */
    public static final Problem UNKNOWN_VARIANT = Problem.error(
            "unknown-variant",
            "write `#Post`, `#Put`, `#MergePatch`, `#SameAsInterface` or a view's name, or nothing for Get");

    /** A view is not declared correctly. */
    static final Problem BAD_VIEW =
            Problem.error("bad-view", "give the view `from`, and list its members under either `only` or `omit`");

    /** Something is valid, but has no effect or not the one that was probably meant. It is often a misspelt key. */
    public static final Problem NEAR_MISS =
            Problem.advice("near-miss", "correct the spelling; as it is written, the tool does not act on it");

    /** A {@code null} should remove an inherited member or operation, but there is none of that name. */
    public static final Problem NOTHING_TO_REMOVE =
            Problem.warning("nothing-to-remove", "remove this line, or give the key a value");

    /** An {@code $id} or {@code $anchor} is in a schema that is copied, or that holds an {@code $interface}. */
    public static final Problem IDENTIFIER = Problem.warning(
            "identifier-in-interface",
            "use `$id` and `$anchor` only in schemas under `components.schemas` that have no `$interface`");

    public static final List<String> KEYS_BESIDE_OPERATIONS =
            List.of("parameters", "summary", "description", Template.WITH);

    private Interfaces() {}

    /** Whether a marker is on a member, on its schema, or on the schema for all requests if the override of one request replaces that. */
    public static boolean isMarked(JsonNode member, Predicate<JsonNode> hasMarker) {
        JsonNode overrides = member.path(Variants.KEY);
        boolean isReplacedAgain = Stream.of("Post", "Put", "MergePatch")
                .anyMatch(variant -> overrides.path(variant).has("schema"));
        Predicate<JsonNode> isMarkedSchema = schema ->
                hasMarker.test(schema) || schema.path("allOf").valueStream().anyMatch(hasMarker);
        return hasMarker.test(member)
                || isMarkedSchema.test(member.path("schema"))
                || (isReplacedAgain
                        && isMarkedSchema.test(overrides.path(Variants.REQUEST).path("schema")));
    }

    /** The map of interfaces by name; a missing node if there is none. */
    public static JsonNode of(Document document) {
        return document.components(SECTION).value();
    }

    public static boolean areDeclaredIn(Document document) {
        return !of(document).isEmpty();
    }

    public static boolean isUnion(JsonNode declaration) {
        return declaration.hasNonNull("oneOf");
    }

    public static boolean isData(JsonNode declaration) {
        return declaration.hasNonNull("members") || declaration.hasNonNull("additionalMembers") || isUnion(declaration);
    }

    public static boolean isOperations(JsonNode declaration) {
        if (isData(declaration)) {
            return false;
        }
        // A misspelt `Get` should be answered as a mistake in operations, not in members.
        return Nodes.keys(declaration).stream()
                .anyMatch(key -> OPERATION_KEYS.contains(key)
                        || OPERATION_KEYS.contains(key.toLowerCase(Locale.ROOT))
                        || key.equals("parameters")
                        || key.equals("summary"));
    }

    /** Whether a schema is a variant of a data interface that says nothing of other keys. */
    public static boolean isOpenVariant(JsonNode schema) {
        return schema.has(WorkingKeys.VARIANT) && !schema.has("additionalProperties") && !schema.has("oneOf");
    }

    public static boolean isEmitOff(JsonNode declaration) {
        JsonNode emit = declaration.path("emit");
        return emit.isArray() ? emit.isEmpty() : emit.isBoolean() && !emit.booleanValue();
    }

    public static boolean isTemplate(JsonNode declaration) {
        return declaration.has(Template.PARAMETERS)
                && !Template.parametersOf(declaration).isEmpty();
    }

    /** Whether a node is the text of a reference to an interface, or to a part of one. */
    public static boolean isPointedInto(JsonNode reference) {
        return reference.isTextual()
                && Components.namedBy(reference.textValue(), SECTION).isPresent();
    }

    /** The name in a reference such as {@code #/components/interfaces/Name}. */
    public static Optional<String> namedBy(JsonNode reference) {
        List<String> keys = isPointedInto(reference) ? Pointers.keys(reference.textValue()) : List.of();
        return keys.size() == 3 ? Optional.of(keys.get(2)) : Optional.empty();
    }

    /** Notes that an interface has been copied, so that editing it from now on would miss the copies. */
    public static void noteCopied(Document document, String name) {
        Nodes.objectAt(document.root(), WorkingKeys.COPIED).put(name, true);
    }

    /** Reports a name that is not declared, unless a file that might declare it could not be read. */
    public static void reportUnknown(
            Document document, JsonNode written, String name, Collection<String> known, Reporter reporter) {
        if (!document.root().has(WorkingKeys.INCOMPLETE)) {
            reporter.report(
                    UNKNOWN.at(written, "no interface is named `" + name + "`").suggesting(name, known));
        }
    }
}
