package org.openapiinterfaces.passes.internal.builtin.runtimecontract;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;

/**
 * What is known about an object or a union before passes remove parts of it. It is kept in the schema, so every schema that is derived from that
 * one has it too.
 *
 * @param id the same for all the variants of an interface, and for a hand-written schema and those that are derived from it
 * @param members all its members, also those that this variant or {@code hide} leaves out
 * @param omitsUnknownMembers whether it came from an earlier conversion that left out members, whose names are lost
 * @param alternatives all the alternatives of a union, by their ids
 */
record Facts(
        String id,
        Members members,
        boolean omitsUnknownMembers,
        Map<String, Branch> alternatives,
        Optional<Generated> generated) {
    /** The other passes take an extension for an annotation, and copy it without reading it. */
    private static final String KEY = "x-contract-facts";

    /** {@code hasOthers} says whether there are members besides those with a name or a pattern. */
    record Members(Set<String> names, Set<String> patterns, boolean hasOthers) {
        static final Members NONE = new Members(Set.of(), Set.of(), false);

        Members and(Members more) {
            return new Members(
                    Keywords.union(names, more.names),
                    Keywords.union(patterns, more.patterns),
                    hasOthers || more.hasOthers);
        }
    }

    /** Enough of an alternative to recognise its stored values, even if no schema is left for it. {@code type} is {@code object} or {@code array}. */
    record Branch(String type, Members members, Map<String, Set<String>> tags, Set<String> required) {}

    /** The interface and the variant that a schema was generated as, and the name that it got. */
    record Generated(String interfaceName, Variant variant, String component) {}

    /** To other passes it is a text that never differs. Copying a tree does not copy its texts, so the facts come along. */
    private static final class Mark extends TextNode {
        private final transient Facts facts;

        Mark(Facts facts) {
            super("");
            this.facts = facts;
        }
    }

    static Optional<Facts> of(JsonNode schema) {
        return schema.get(KEY) instanceof Mark mark ? Optional.of(mark.facts) : Optional.empty();
    }

    /** Those of the first of some schemas that has any. */
    static Optional<Facts> first(List<Site> schemas) {
        return schemas.stream().flatMap(schema -> of(schema.value()).stream()).findFirst();
    }

    /** The id of an alternative, behind any reference or null around it. */
    static Optional<String> idOf(Site alternative, SchemaIndex index) {
        return first(new CombinedSchema(index, List.of(alternative)).parts()).map(Facts::id);
    }

    void writeTo(ObjectNode schema) {
        schema.set(KEY, new Mark(this));
    }
}
