package org.openapiinterfaces.passes.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;

/** The part of a document that will be in the output: all its structure but {@code components.interfaces}. */
public final class Emitted {
    private Emitted() {}

    /** Visits each object, parents first. */
    public static void each(Document document, Consumer<Site> visitor) {
        each(document, site -> false, visitor);
    }

    /** Like {@link #each}, but it may pass over the objects that do not have {@code key}. */
    public static void eachWith(Document document, String key, Consumer<Site> visitor) {
        each(document, site -> !site.mayHold(key), visitor);
    }

    /** The schemas that have a key, parents first. */
    public static List<Site> schemasWith(Document document, String key) {
        return schemas(document, site -> !site.mayHold(key), schema -> schema.has(key));
    }

    public static boolean mayHoldAny(Site site, List<String> keys) {
        for (int i = 0; i < keys.size(); i++) {
            if (site.mayHold(keys.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Every schema object, parents first. */
    public static List<Site> allSchemas(Document document) {
        return schemas(document, site -> false, schema -> true);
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

    /** Passes over what is {@code skipped}, and all inside it. */
    public static void each(Document document, Predicate<Site> skipped, Consumer<Site> visitor) {
        document.site().walk(site -> {
            Kind kind = site.kind();
            boolean enters = kind.isStructure() && kind != Kind.INTERFACE && !skipped.test(site);
            if (enters && site.is(kind)) {
                visitor.accept(site);
            }
            return enters;
        });
    }
}
