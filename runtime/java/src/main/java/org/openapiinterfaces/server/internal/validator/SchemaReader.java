package org.openapiinterfaces.server.internal.validator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openapiinterfaces.server.internal.json.Field;
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;

/** Reads the {@code schemas} of a contract. It rejects a keyword that it does not know, and a schema that leads back to itself for the same value. */
public final class SchemaReader {
    /** A reference is this, followed by the name of a schema. */
    public static final String PREFIX = "#/schemas/";

    private final Map<String, Schema> byName;
    private final List<Schema> all = new ArrayList<>();
    private final Map<String, EcmaPattern> patterns = new HashMap<>();

    public SchemaReader(Field contract) {
        byName = contract.map("schemas", written -> new Schema(written, true));
        all.addAll(byName.values());
        for (int i = 0; i < all.size(); i++) {
            addChecks(all.get(i));
        }
        List<Schema> ordered = innermostFirst();
        ordered.forEach(SchemaReader::workOutOutline);
        ordered.forEach(SchemaReader::workOutTags);
        Collections.reverse(ordered);
        ordered.forEach(schema -> schema.forSameValue.forEach(inner -> inner.notesEvaluated |= schema.notesEvaluated));
    }

    public Map<String, Schema> byName() {
        return byName;
    }

    /** The schema that a field names. */
    public Schema named(Field name) {
        return name.among(byName, "a schema");
    }

    /** A regular expression, which is written in or at a field. */
    public EcmaPattern pattern(String text, Field place) {
        try {
            return patterns.computeIfAbsent(text, EcmaPattern::compile);
        } catch (IllegalArgumentException invalid) {
            throw place.wrong("has an invalid pattern: " + invalid.getMessage());
        }
    }

    /** A schema that is written inside another. Its checks are added later. */
    Schema inner(Field written) {
        if (written.value().size() == 1 && written.value().has("$ref")) {
            return target(written.required("$ref"));
        }
        Schema schema = new Schema(written, false);
        all.add(schema);
        return schema;
    }

    /** The same, for one that {@code owner} applies to its own value. */
    Schema beside(Schema owner, Field written) {
        Schema schema = inner(written);
        owner.forSameValue.add(schema);
        return schema;
    }

    Schema target(Field reference) {
        Schema target = reference.text().startsWith(PREFIX)
                ? byName.get(reference.text().substring(PREFIX.length()))
                : null;
        if (target == null) {
            throw reference.wrong("is `" + reference.text() + "`, which is not a schema");
        }
        return target;
    }

    private void addChecks(Schema schema) {
        Field written = schema.written;
        if (!written.value().isBoolean()) {
            ValueChecks.add(schema, this);
            ObjectChecks.add(schema, this);
            ArrayChecks.add(schema, this);
            CombiningChecks.add(schema, this);
            // These two have to come last.
            written.optional("unevaluatedProperties")
                    .ifPresent(rest -> ObjectChecks.addUnevaluated(schema, inner(rest)));
            written.optional("unevaluatedItems").ifPresent(rest -> ArrayChecks.addUnevaluated(schema, inner(rest)));
            written.rejectOtherKeys();
        } else if (!written.value().booleanValue()) {
            schema.outline = Outline.NOTHING;
            schema.checks.add((value, findings, validation) -> findings.unexpected(null));
        }
    }

    /** Each schema comes after those that it applies to the same value. There is no such order if they form a loop. */
    private List<Schema> innermostFirst() {
        Map<Schema, Integer> users = new HashMap<>();
        all.forEach(schema -> schema.forSameValue.forEach(inner -> users.merge(inner, 1, Integer::sum)));
        List<Schema> ordered = new ArrayList<>(
                all.stream().filter(schema -> !users.containsKey(schema)).toList());
        for (int i = 0; i < ordered.size(); i++) {
            for (Schema inner : ordered.get(i).forSameValue) {
                if (users.merge(inner, -1, Integer::sum) == 0) {
                    ordered.add(inner);
                }
            }
        }
        for (Schema schema : all) {
            if (users.getOrDefault(schema, 0) > 0) {
                throw schema.written.wrong("is part of a loop of references that never goes into the value");
            }
        }
        Collections.reverse(ordered);
        return ordered;
    }

    private static void workOutOutline(Schema schema) {
        schema.parts.forEach(part -> schema.outline = schema.outline.and(part.outline));
        schema.unions.forEach(branches -> schema.outline = schema.outline.and(
                Outline.anyOf(branches.stream().map(branch -> branch.outline).toList())));
    }

    private static void workOutTags(Schema schema) {
        Map<String, Outline> tags = new LinkedHashMap<>();
        schema.properties.forEach((name, property) -> {
            if (property.outline.listed().isPresent()
                    && !property.outline.types().isEmpty()
                    && !property.outline.isOnlyNull()) {
                tags.put(name, property.outline);
            }
        });
        schema.parts.forEach(part -> part.tags.forEach((name, tag) -> tags.merge(name, tag, Outline::and)));
        schema.tags = tags.isEmpty() ? Map.of() : tags;
    }
}
