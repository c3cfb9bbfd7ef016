package org.openapiinterfaces.passes.internal.shared.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Works out for {@link SchemaIndex} whether a schema accepts null, by validating null against each of its keywords. */
final class NullAcceptance {
    /** In this order, "and" is the lesser of two answers and "or" the greater. */
    enum Answer {
        NO,
        UNKNOWN,
        YES;

        static Answer of(boolean accepts) {
            return accepts ? YES : NO;
        }

        Answer and(Answer other) {
            return compareTo(other) < 0 ? this : other;
        }

        Answer or(Answer other) {
            return compareTo(other) > 0 ? this : other;
        }

        Answer not() {
            return this == UNKNOWN ? UNKNOWN : of(this == NO);
        }
    }

    private final SchemaIndex index;
    private final boolean nullableCounts;
    private final Memo<Answer> byTarget;

    NullAcceptance(SchemaIndex index, Document document) {
        this.index = index;
        this.byTarget = index.newMemo();
        // In 3.1 `nullable` means nothing, but `target-version` translates it in a document that has interfaces.
        this.nullableCounts = document.version() == OpenApiVersion.V3_0 || Interfaces.areDeclaredIn(document);
    }

    boolean nullableCounts() {
        return nullableCounts;
    }

    /** The answer if the schema lacked one keyword. */
    Answer without(String ignored, Site schema) {
        if (!schema.value().isObject()) {
            return Answer.of(!Schemas.isFalse(schema.value()));
        }
        Answer answer = Answer.YES;
        for (String keyword : Nodes.keys(schema.value())) {
            if (answer != Answer.NO && !keyword.equals(ignored)) {
                answer = answer.and(byKeyword(schema, keyword));
            }
        }
        return answer;
    }

    private Answer of(Site schema) {
        return without("", schema);
    }

    private List<Answer> branches(Site schema, String keyword) {
        return schema.child(keyword).children().stream().map(this::of).toList();
    }

    private Answer byKeyword(Site schema, String keyword) {
        JsonNode node = schema.value();
        return switch (keyword) {
            case "type" -> Answer.of(Schemas.mayBe("null", node) || (nullableCounts && Schemas.saysNullable(node)));
            case "const" -> Answer.of(node.get(keyword).isNull());
            case "enum" -> Answer.of(node.get(keyword).valueStream().anyMatch(JsonNode::isNull));
            case "not" -> of(schema.child("not")).not();
            case "allOf" -> branches(schema, keyword).stream().reduce(Answer.YES, Answer::and);
            case "anyOf" -> branches(schema, keyword).stream().reduce(Answer.NO, Answer::or);
            case "oneOf" -> exactlyOne(branches(schema, keyword));
            case "if" -> conditional(of(schema.child("if")), of(schema.child("then")), of(schema.child("else")));
            case "$ref", InterfaceReference.KEY ->
                index.target(schema)
                        .map(target -> byTarget.get(target, Answer.UNKNOWN, () -> of(target)))
                        .orElse(Answer.UNKNOWN);
            case "$dynamicRef" -> Answer.UNKNOWN;
            default -> Answer.YES;
        };
    }

    private static Answer exactlyOne(List<Answer> branches) {
        int sure = Collections.frequency(branches, Answer.YES);
        return sure < 2 && branches.contains(Answer.UNKNOWN) ? Answer.UNKNOWN : Answer.of(sure == 1);
    }

    private static Answer conditional(Answer condition, Answer then, Answer otherwise) {
        return switch (condition) {
            case YES -> then;
            case NO -> otherwise;
            case UNKNOWN -> then == otherwise ? then : Answer.UNKNOWN;
        };
    }
}
