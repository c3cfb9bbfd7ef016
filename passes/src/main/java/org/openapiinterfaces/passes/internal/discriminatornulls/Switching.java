package org.openapiinterfaces.passes.internal.discriminatornulls;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.patch.Refusals;
import org.openapiinterfaces.passes.internal.patch.Rivals;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Gives one object of a patch the nulls that a switch to it needs. */
final class Switching {
    static final Problem OPEN_SIBLING = Problem.warning(
            "open-alternative", "use the mode `any-key`, or take `additionalMembers` out of the other alternative");

    private static final String EXPLANATION =
            "To switch from another alternative, send `null` for each of its members.";

    private final Rivals rivals;
    private final ObjectNode patch;
    private final DiscriminatorNulls.Options options;

    Switching(Rivals rivals, DiscriminatorNulls.Options options) {
        this.rivals = rivals;
        this.patch = rivals.schema().node();
        this.options = options;
    }

    void allow(Reporter reporter) {
        boolean hasTag = patch.has(WorkingKeys.DISCRIMINATOR);
        boolean takesAnyKey = hasTag && options.mode() == DiscriminatorNulls.Mode.ANY_KEY;
        Optional<String> closing = Schemas.closingKeyword(patch);
        allowNames();
        for (String name : rivals.blockedNames()) {
            Refusals.allowKey(patch, name);
            Nodes.objectAt(patch, "properties").set(name, onlyNull());
        }
        if (closing.isEmpty()) {
            // Other keys accept null here already.
            return;
        }
        List<Rivals.OpenObject> open = takesAnyKey ? List.of() : rivals.open();
        List<Rivals.OpenObject> declined = hasTag && !open.isEmpty() ? openAlternatives() : List.of();
        declined.forEach(
                other -> reporter.report(
                        OPEN_SIBLING.at(
                                other.schema(),
                                "under `sibling-keys`, a patch that switches away from this alternative cannot clear its additional members")));
        if (!takesAnyKey) {
            rivals.names().forEach(name -> Nodes.objectAt(patch, "properties").putIfAbsent(name, onlyNull()));
        }
        if (takesAnyKey || open.size() > declined.size()) {
            allowAnyKey(closing.get());
        } else if (rivals.closesAChoice()) {
            // A key of a branch that fails is unevaluated, so the names are what keeps this schema closed.
            allowAnyKey(closing.get());
            rivals.ownNames().ifPresent(this::limitNames);
        }
    }

    /** Between the alternatives of a union of interfaces, the mode is the user's word that no other key is wanted. */
    private List<Rivals.OpenObject> openAlternatives() {
        return patch.has(WorkingKeys.VARIANT)
                ? rivals.openBranches().stream()
                        .filter(other -> other.schema().has(WorkingKeys.VARIANT))
                        .toList()
                : List.of();
    }

    private void allowAnyKey(String closing) {
        patch.set(closing, onlyNull());
        Nodes.textsIn(patch.path(WorkingKeys.LEFT_OUT)).stream()
                .filter(name -> !rivals.mayHave(name))
                .forEach(name -> Refusals.refuseKey(patch, name));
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
        Set<String> names = rivals.names();
        if (!names.isEmpty()) {
            rules.add(Nodes.object(own).<ObjectNode>set("enum", Nodes.textArray(names, own)));
        }
        for (Rivals.OpenObject open : rivals.open()) {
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
        ObjectNode schema = Schemas.onlyNull(patch);
        return options.describe() ? schema.put("description", EXPLANATION) : schema;
    }
}
