package org.openapiinterfaces.passes.internal.shared.model;

import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/** Works out for {@link SchemaIndex} which schemas are {@code readOnly}, or which are {@code writeOnly}. */
final class FlagFinder {
    private static final Set<String> HOLDING_VALUES = Keywords.union(Keywords.FOR_ITEMS, Keywords.FOR_PROPERTY_VALUES);
    private static final Set<String> LEADING_TO_FLAGS =
            Keywords.union(Keywords.COMPOSITIONS, HOLDING_VALUES, Set.of("$ref", InterfaceReference.KEY));

    private final SchemaIndex index;
    private final String flag;
    private final Memo<Boolean> known;

    FlagFinder(SchemaIndex index, String flag) {
        this.index = index;
        this.flag = flag;
        this.known = index.newMemo();
    }

    boolean isOn(Site schema) {
        boolean hasOwn = Schemas.hasFlag(flag, schema.value());
        if (hasOwn || Schemas.isFalse(schema.value().path(flag)) || !Keywords.anyIn(schema.value(), LEADING_TO_FLAGS)) {
            return hasOwn;
        }
        return known.get(schema, false, () -> index.inAPartOrEveryBranch(schema, this::isOn) || isOnAllItHolds(schema));
    }

    /** Whether a schema is a list or a map, and the schemas of all that it can hold have the flag. */
    private boolean isOnAllItHolds(Site schema) {
        if (schema.value().has("properties")) {
            return false;
        }
        List<Site> held = Schemas.under(HOLDING_VALUES, schema);
        held.removeIf(each -> Schemas.isFalse(each.value()) || each.keyword().equals("contains"));
        return !held.isEmpty()
                && held.stream().allMatch(this::isOn)
                && index.objectParts(Schemas.whole(schema)).stream()
                        .allMatch(part -> part.value().path("properties").isEmpty());
    }
}
