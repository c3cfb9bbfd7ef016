package org.openapiinterfaces.passes.internal.builtin.derivevariants;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.derivation.SourceSchemas;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Gives advice where one {@code allOf} branch says {@code readOnly: false} for a property, and another says true. True
 * wins, which the author of the false did not intend. The same goes for {@code writeOnly}.
 */
final class ConflictingFlags {

    /** Two {@code allOf} branches disagree on whether a property is {@code readOnly} or {@code writeOnly}. */
    static final Problem CONFLICT = Problem.advice(
            "conflicting-flags",
            "remove the keyword from the other branch, or write `false` beside the property's own `$ref` or `allOf`");

    private ConflictingFlags() {}

    static void advise(SourceSchemas source, Reporter reporter) {
        SchemaIndex index = source.index();
        check(source, "readOnly", index::isReadOnly, reporter);
        check(source, "writeOnly", index::isWriteOnly, reporter);
    }

    private static void check(SourceSchemas source, String flag, Predicate<Site> isFlagged, Reporter reporter) {
        SchemaIndex index = source.index();
        Predicate<Site> saysFalse = schema -> Schemas.isFalse(schema.value().path(flag));
        if (source.all().stream().noneMatch(saysFalse)) {
            return;
        }
        for (Site whole : source.all()) {
            if (index.parts(whole).size() > 1) {
                List<List<Site>> groups = new ArrayList<>(List.of(
                        whole.value().has(flag)
                                ? List.of()
                                : whole.child("allOf").children()));
                index.propertyNames(whole).forEach(name -> groups.add(index.declarations(whole, name)));
                groups.stream()
                        .filter(group -> group.stream().anyMatch(isFlagged))
                        .flatMap(List::stream)
                        .filter(saysFalse)
                        .forEach(schema -> reporter.report(CONFLICT.atKey(
                                schema.value().get(flag),
                                "another `allOf` branch has `" + flag
                                        + ": true` for this property, and that takes precedence")));
            }
        }
    }
}
