package org.openapiinterfaces.passes.internal.builtin.discriminatornulls;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.patch.SiblingKeys;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Makes one object schema of a patch accept null for the keys of the other branches, so that a patch can switch to it.
 *
 * <p>For a closed {@code Round} beside a {@code Square} that has {@code side}, the two modes give:
 *
 * <pre>
 * any-key:        additionalProperties: {type: "null"}
 * sibling-keys:   properties: {side: {type: "null"}}
 * </pre>
 */
final class NullKeyWriter {

    /** In the mode {@code sibling-keys}, a patch cannot switch away from an alternative that has {@code additionalMembers}. */
    static final Problem OPEN_SIBLING = Problem.warning(
            "open-alternative", "use the mode `any-key`, or remove `additionalMembers` from this alternative");

    private static final String EXPLANATION =
            "To switch from another alternative, send `null` for each of its members.";

    private final SiblingKeys siblings;
    private final ObjectNode patch;
    private final DiscriminatorNulls.Options options;

    NullKeyWriter(SiblingKeys siblings, DiscriminatorNulls.Options options) {
        this.siblings = siblings;
        this.patch = siblings.schema().node();
        this.options = options;
    }

    void write(Reporter reporter) {
        boolean hasDiscriminator = patch.has(WorkingKeys.DISCRIMINATOR);
        boolean takesAnyKey = hasDiscriminator && options.mode() == DiscriminatorNulls.Mode.ANY_KEY;
        Optional<String> closing = Schemas.closingKeyword(patch);
        allowNames();
        for (String name : siblings.blockedNames()) {
            NotClauses.allowKey(patch, name);
            Nodes.objectAt(patch, "properties").set(name, onlyNull());
        }
        if (closing.isEmpty()) {
            // Other keys accept null here already.
            return;
        }
        List<SiblingKeys.OpenObject> open = takesAnyKey ? List.of() : siblings.open();
        List<SiblingKeys.OpenObject> declined = hasDiscriminator && !open.isEmpty() ? openAlternatives() : List.of();
        declined.forEach(
                other -> reporter.report(
                        OPEN_SIBLING.at(
                                other.schema(),
                                "under `sibling-keys`, a patch that switches away from this alternative cannot clear its additional members")));
        if (!takesAnyKey) {
            siblings.names().forEach(name -> Nodes.objectAt(patch, "properties").putIfAbsent(name, onlyNull()));
        }
        if (takesAnyKey || open.size() > declined.size()) {
            allowAnyKey(closing.get());
        } else if (siblings.closesOwnBranches()) {
            // A key of a branch that fails is unevaluated, so the names are what keeps this schema closed.
            allowAnyKey(closing.get());
            siblings.namesOfOwnBranches().ifPresent(this::limitNames);
        }
    }

    /** Between the alternatives of a union of interfaces, the mode is the user's word that no other key is wanted. */
    private List<SiblingKeys.OpenObject> openAlternatives() {
        return patch.has(WorkingKeys.VARIANT)
                ? siblings.openBranches().stream()
                        .filter(other -> other.schema().has(WorkingKeys.VARIANT))
                        .toList()
                : List.of();
    }

    private void allowAnyKey(String closing) {
        patch.set(closing, onlyNull());
        Nodes.textsIn(patch.path(WorkingKeys.LEFT_OUT)).stream()
                .filter(name -> !siblings.mayHave(name))
                .forEach(name -> NotClauses.rejectKey(patch, name));
    }

    private void limitNames(Set<String> own) {
        Set<String> names = new LinkedHashSet<>(own);
        names.addAll(Nodes.keys(patch.path("properties")));
        patch.putIfAbsent("propertyNames", Nodes.object(patch).set("enum", Nodes.textArray(names, patch)));
    }

    /** The names that a patch clears come from the other branches, whose rules for names may differ. */
    private void allowNames() {
        JsonNode own = patch.get("propertyNames");
        if (own == null) {
            return;
        }
        ArrayNode rules = Nodes.array(own).add(own);
        Set<String> names = siblings.names();
        if (!names.isEmpty()) {
            rules.add(Nodes.object(own).<ObjectNode>set("enum", Nodes.textArray(names, own)));
        }
        for (SiblingKeys.OpenObject open : siblings.open()) {
            rules.add(
                    open.propertyNames().isMissingNode()
                            ? Nodes.object(own)
                            : open.propertyNames().deepCopy());
        }
        if (rules.size() > 1) {
            patch.set("propertyNames", Nodes.object(own).set("anyOf", rules));
        }
    }

    private ObjectNode onlyNull() {
        ObjectNode schema = SchemaEdits.onlyNull(patch);
        return options.describe() ? schema.put("description", EXPLANATION) : schema;
    }
}
