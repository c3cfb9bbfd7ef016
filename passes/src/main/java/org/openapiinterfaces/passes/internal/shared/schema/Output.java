package org.openapiinterfaces.passes.internal.shared.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;

/** Walks the part of a document that ends up in the output, which is everything except {@code components.interfaces}. */
public final class Output {
    private Output() {}

    /** Visits each object, parents first. */
    public static void each(Document document, Consumer<Site> visitor) {
        each(document, site -> false, visitor);
    }

    /** Visits each object, except what is {@code skipped} and everything inside that. */
    public static void each(Document document, Predicate<Site> skipped, Consumer<Site> visitor) {
        eachBelow(document.site(), skipped, visitor);
    }

    /** The same for one part of a document. */
    public static void eachBelow(Site top, Predicate<Site> skipped, Consumer<Site> visitor) {
        top.walk(site -> {
            Kind kind = site.kind();
            boolean enters = kind.isStructure() && kind != Kind.INTERFACE && !skipped.test(site);
            if (enters && site.is(kind)) {
                visitor.accept(site);
            }
            return enters;
        });
    }

    /** Every schema object, parents first. */
    public static List<Site> allSchemas(Document document) {
        return schemas(document, site -> false, schema -> true);
    }

    /** The schemas that have a key, parents first. */
    public static List<Site> schemasWith(Document document, String key) {
        return schemas(document, site -> false, schema -> schema.has(key));
    }

    /** The schemas that pass a test, outside what is {@code skipped}. */
    public static List<Site> schemas(Document document, Predicate<Site> skipped, Predicate<JsonNode> test) {
        List<Site> schemas = new ArrayList<>();
        each(document, skipped, site -> {
            if (site.is(Kind.SCHEMA) && test.test(site.value())) {
                schemas.add(site);
            }
        });
        return schemas;
    }
}
