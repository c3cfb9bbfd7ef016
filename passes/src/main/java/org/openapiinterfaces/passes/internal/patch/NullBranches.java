package org.openapiinterfaces.passes.internal.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.NullAcceptance;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Finds the choices that say "this, or null", as an optional member of a patch does. */
public final class NullBranches {
    private NullBranches() {}

    /** A choice in which just one branch accepts null, and accepts nothing else. */
    public record Choice(ObjectNode schema, String keyword, ObjectNode nullBranch) {
        public ArrayNode others() {
            JsonNode branches = schema.get(keyword);
            return Nodes.array(branches)
                    .addAll(branches.valueStream()
                            .filter(branch -> branch != nullBranch)
                            .toList());
        }

        public void removeOurTitles() {
            if (Clearing.isClear(nullBranch)) {
                schema.get(keyword).forEach(Clearing::removeTitles);
            }
        }

        /** A null branch with the author's own words in it has to stay a branch. */
        public boolean isNullBare() {
            return nullBranch.size() == (nullBranch.has(WorkingKeys.UNTYPED_NULL) ? 2 : 1);
        }

        /** Whether the one other branch, in which nothing but its type and values judges null, can take the choice's place. */
        public boolean canMerge(ObjectNode only) {
            return isNullBare()
                    && !Schemas.types(only).isEmpty()
                    && hasOnlyAnnotationsBeside(keyword, schema)
                    && Nodes.keys(only).stream().noneMatch(key -> schema.has(key) && !WorkingKeys.ALL.contains(key));
        }

        public void merge(ObjectNode only) {
            schema.remove(keyword);
            only.setAll(schema);
            schema.removeAll().setAll(only);
            Schemas.addNullType(schema);
            Schemas.constToEnum(schema);
            if (schema.get("enum") instanceof ArrayNode values
                    && values.valueStream().noneMatch(JsonNode::isNull)) {
                values.addNull();
            }
        }
    }

    public static Optional<Choice> in(Site site, NullAcceptance nulls) {
        ObjectNode schema = site.node();
        String keyword = schema.has("oneOf") ? "oneOf" : "anyOf";
        if (!(schema.get(keyword) instanceof ArrayNode branches)
                || branches.size() < 2
                || (schema.has("oneOf") && schema.has("anyOf"))) {
            return Optional.empty();
        }
        List<JsonNode> nullBranches =
                branches.valueStream().filter(NullBranches::isNullBranch).toList();
        boolean isPlainChoice = nullBranches.size() == 1
                && (keyword.equals("anyOf")
                        || Collections.frequency(nulls.branches(site, keyword), NullAcceptance.Answer.NO)
                                == branches.size() - 1);
        return isPlainChoice
                ? Optional.of(new Choice(schema, keyword, (ObjectNode) nullBranches.get(0)))
                : Optional.empty();
    }

    public static boolean isNullBranch(JsonNode branch) {
        return Schemas.types(branch).equals(List.of("null")) && hasOnlyAnnotationsBeside("type", branch);
    }

    private static boolean hasOnlyAnnotationsBeside(String keyword, JsonNode schema) {
        return Nodes.keys(schema).stream()
                .allMatch(key -> key.equals(keyword) || Schemas.isAnnotation(key) || WorkingKeys.ALL.contains(key));
    }
}
