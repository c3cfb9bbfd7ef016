package org.openapiinterfaces.passes.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.openapiinterfaces.openapi.Site;

/** Works out whether a schema accepts null, following local references. */
public final class NullAcceptance {
    /** In this order, "and" is the lesser of two answers and "or" the greater. */
    public enum Answer {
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

    private final SchemaTargets targets;

    private final IdentityHashMap<JsonNode, Answer> byTarget = new IdentityHashMap<>();

    public NullAcceptance(SchemaTargets targets) {
        this.targets = targets;
    }

    public Answer of(Site schema) {
        return without("", schema);
    }

    /** The answer if the schema lacked one keyword. */
    public Answer without(String ignored, Site schema) {
        if (!schema.value().isObject()) {
            return Answer.of(!Schemas.isFalse(schema.value()));
        }
        Answer answer = Answer.YES;
        for (Map.Entry<String, JsonNode> entry : schema.value().properties()) {
            if (answer != Answer.NO && !entry.getKey().equals(ignored)) {
                answer = answer.and(byKeyword(schema, entry.getKey(), entry.getValue()));
            }
        }
        return answer;
    }

    /** The answer of each branch under a keyword. */
    public List<Answer> branches(Site schema, String keyword) {
        return schema.child(keyword).children().stream().map(this::of).toList();
    }

    private Answer byKeyword(Site schema, String keyword, JsonNode value) {
        return switch (keyword) {
            case "type" ->
                Answer.of(Schemas.types(schema.value()).contains("null")
                        || (targets.nullableCounts()
                                && schema.value().path("nullable").booleanValue()));
            case "const" -> Answer.of(value.isNull());
            case "enum" -> Answer.of(value.valueStream().anyMatch(JsonNode::isNull));

            case "$dynamicRef" -> Answer.UNKNOWN;
            case "not" -> of(schema.child("not")).not();
            case "allOf" -> branches(schema, keyword).stream().reduce(Answer.YES, Answer::and);
            case "anyOf" -> branches(schema, keyword).stream().reduce(Answer.NO, Answer::or);
            case "oneOf" -> exactlyOne(branches(schema, keyword));
            case "if" -> conditional(of(schema.child("if")), of(schema.child("then")), of(schema.child("else")));
            default ->
                targets.isReferenceKey(keyword)
                        ? targets.of(schema).map(this::ofTarget).orElse(Answer.UNKNOWN)
                        : Answer.YES;
        };
    }

    private Answer ofTarget(Site target) {
        // A loop meets this first answer and ends.
        Answer known = byTarget.putIfAbsent(target.value(), Answer.UNKNOWN);
        if (known != null) {
            return known;
        }
        Answer answer = of(target);
        byTarget.put(target.value(), answer);
        return answer;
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
