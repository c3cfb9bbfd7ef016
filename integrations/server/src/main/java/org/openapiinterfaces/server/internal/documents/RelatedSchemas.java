package org.openapiinterfaces.server.internal.documents;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.contract.Branch;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.UsualNames;

/**
 * Finds the other variants of a component by their usual names: {@code User} for {@code UserPut}, and the reverse.
 *
 * <p>No request leads below a read-only member, and no response below a write-only one. There, only these can say that a name is a member
 * and not an unknown key. They are used only to withhold access.
 */
final class RelatedSchemas {

    private final SchemaIndex index;

    RelatedSchemas(SchemaIndex index) {
        this.index = index;
    }

    /** The related components that are not parts of the row already. */
    List<Site> of(Collection<Branch> row) {
        Set<String> own = row.stream()
                .flatMap(branch -> branch.components().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return own.stream()
                .map(UsualNames::stem)
                .flatMap(stem -> Stream.concat(
                        Stream.of(stem), UsualNames.ENDINGS.stream().map(ending -> stem + ending)))
                .distinct()
                .filter(name -> !own.contains(name) && exists(name))
                .map(index.document().components("schemas")::child)
                .toList();
    }

    /** Whether a component is the Get of a family whose request schemas are all in the document, so that it is no view. */
    boolean hasAllRequests(String name) {
        return exists(name)
                && (exists(name + "Input")
                        || (exists(name + "Post") && (exists(name + "Put") || exists(name + "MergePatch"))));
    }

    private boolean exists(String name) {
        return index.document().components("schemas").value().has(name);
    }
}
