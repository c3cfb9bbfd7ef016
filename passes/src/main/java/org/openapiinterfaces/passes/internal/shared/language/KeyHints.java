package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.tree.Nodes;

/** Reports the unknown keys of an interface or a member. A key that OpenAPI has gets a hint on what to write here instead. */
final class KeyHints {
    private static final String MOVE_UNDER_SCHEMA = "move it under `schema`";

    private static final Map<String, String> IN_AN_INTERFACE = Map.ofEntries(
            Map.entry("properties", "write `members`, each with its schema under `schema`"),
            Map.entry(
                    "additionalProperties",
                    "write `open: true` to accept other keys, or `additionalMembers` to give them a schema"),
            Map.entry("required", "write `required: true` on each member"),
            Map.entry("type", "remove it: an interface is always an object"),
            Map.entry("allOf", "write `$includes` with the names of the other interfaces"),
            Map.entry("anyOf", "write `oneOf`"),
            Map.entry("discriminator", "write `discriminatorMemberName` in each alternative"),
            Map.entry("propertyNames", "write `memberNames`"),
            Map.entry("minProperties", "put it under `variants`, in each variant that it applies to"),
            Map.entry("maxProperties", "put it under `variants`, in each variant that it applies to"),
            // Only a union lacks this key.
            Map.entry("open", "write it in each alternative"));

    private static final Map<String, String> IN_A_MEMBER = Map.of(
            "writeOnly",
            "write `readable: false`, with `mutable` or `initializable`",
            "readOnly",
            "remove it: a member is read-only unless it is `mutable` or `initializable`",
            "nullable",
            MOVE_UNDER_SCHEMA);

    private KeyHints() {}

    /** {@code owner} reads like "a union". */
    static void checkInterface(JsonNode node, String owner, List<String> known, Reporter reporter) {
        check(node, owner, known, (key, found) -> reporter.report(withHint(found, IN_AN_INTERFACE.get(key))));
    }

    static void checkMember(JsonNode node, List<String> known, Reporter reporter) {
        // The commonest mistake is to write the schema's keywords straight into the member.
        boolean holdsSchemaKeywords = !node.has("schema") && (node.has("type") || InterfaceReference.isReference(node));
        check(node, "a member", known, (key, found) -> {
            String fallback = holdsSchemaKeywords && found.correction().isEmpty() ? MOVE_UNDER_SCHEMA : null;
            reporter.report(withHint(found, IN_A_MEMBER.getOrDefault(key, fallback)));
        });
    }

    private static void check(
            JsonNode node, String owner, List<String> known, BiConsumer<String, Diagnostic> onUnknown) {
        node.forEachEntry((key, value) -> {
            if (!known.contains(key)) {
                new Fields(Nodes.object(node).set(key, value), found -> onUnknown.accept(key, found))
                        .allowWithExtensions(owner, known);
            }
        });
    }

    private static Diagnostic withHint(Diagnostic diagnostic, @Nullable String hint) {
        return hint == null ? diagnostic : diagnostic.withRemedy(hint);
    }
}
