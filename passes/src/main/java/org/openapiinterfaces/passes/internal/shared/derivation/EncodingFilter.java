package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/** Removes from the {@code encoding} of a body the entries for the properties that are removed from its schema, at any depth. */
final class EncodingFilter {
    private final OmittedProperties omitted;
    private final SchemaIndex index;
    private final Purpose purpose;

    private EncodingFilter(OmittedProperties omitted, Purpose purpose) {
        this.omitted = omitted;
        this.index = omitted.source().index();
        this.purpose = purpose;
    }

    static void filterBeside(SchemaUse use, OmittedProperties omitted) {
        Site holder = use.schema().owner().orElseThrow();
        if (holder.owned(Kind.ENCODING).isEmpty()) {
            return;
        }
        EncodingFilter filter = new EncodingFilter(omitted, use.purpose());
        if (use.schema().name().equals("itemSchema")) {
            filter.filterItemEncodings(holder, position -> List.of(use.schema()));
        } else {
            filter.filterEncoding(holder, List.of(use.schema()));
        }
    }
    /** {@code holder} is a media type or an Encoding Object, and {@code schemas} describe its value. */
    private void filterEncoding(Site holder, List<Site> schemas) {
        CombinedSchema value = new CombinedSchema(index, schemas);
        if (holder.value().get("encoding") instanceof ObjectNode encoding && !encoding.isEmpty()) {
            for (Site part : holder.child("encoding").children()) {
                List<Site> declarations = value.possibleParts().stream()
                        .map(each -> each.child("properties").child(part.name()))
                        .filter(each -> !each.value().isMissingNode())
                        .toList();
                // The encoding of a property that holds an array applies to each of its items.
                filterEncoding(
                        part,
                        Stream.concat(declarations.stream(), itemsOf(declarations, -1).stream())
                                .toList());
            }
            if (encoding.remove(removedFromEveryBranch(value)).isEmpty()) {
                holder.node().remove("encoding");
            }
        }
        filterItemEncodings(holder, position -> itemsOf(schemas, position));
    }

    /** {@code itemsAt} gives the schemas of the item at an index, or for -1 those of the other items. */
    private void filterItemEncodings(Site holder, IntFunction<List<Site>> itemsAt) {
        for (Site prefix : holder.child("prefixEncoding").children()) {
            filterEncoding(prefix, itemsAt.apply(Integer.parseInt(prefix.name())));
        }
        if (holder.value().has("itemEncoding")) {
            filterEncoding(holder.child("itemEncoding"), itemsAt.apply(-1));
        }
    }

    private List<Site> itemsOf(List<Site> arrays, int position) {
        return new CombinedSchema(index, arrays)
                .parts().stream()
                        .map(part -> Schemas.schemaForItem(position, part))
                        .toList();
    }

    private Set<String> removedFromEveryBranch(CombinedSchema value) {
        ApplicableSchemas applicable = ApplicableSchemas.none(omitted, purpose).withAll(value.declared());
        Set<String> removed = applicable.removed();
        applicable.noLongerRequired().stream()
                .filter(name -> value.possibleParts().stream()
                        .allMatch(part -> !part.value().path("properties").has(name)
                                || omitted.of(part, purpose).contains(name)))
                .forEach(removed::add);
        return removed;
    }
}
