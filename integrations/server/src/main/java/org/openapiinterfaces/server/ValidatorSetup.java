package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaContext;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.AbstractKeywordValidator;
import com.networknt.schema.keyword.AnnotationKeyword;
import com.networknt.schema.keyword.Keyword;
import com.networknt.schema.keyword.KeywordValidator;
import com.networknt.schema.path.NodePath;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.passes.internal.shared.pattern.EcmaPattern;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.tree.Nodes;

/**
 * Configures networknt's validator for requests that cannot be trusted.
 *
 * <p>Most keywords are the validator's own. Those that lead to other schemas are handed to {@link Validation}, which reports one
 * error for one mistake and never takes exponential time. Two more are replaced because a body could make them slow.
 */
final class ValidatorSetup {
    private ValidatorSetup() {}

    /** What one keyword of one schema does with a value. */
    private interface Rule {
        void check(Validation validation, Validation.Step step);
    }

    private record OwnKeyword(String name, Function<JsonNode, Rule> ruleForSchema) implements Keyword {
        @Override
        public String getValue() {
            return name;
        }

        @Override
        public KeywordValidator newValidator(
                SchemaLocation location, JsonNode value, Schema holder, SchemaContext context) {
            return new AbstractKeywordValidator(name, value, location) {
                /** It is made at the first use, because the schemas that it refers to may not be compiled yet. */
                private volatile @Nullable Rule rule;

                @Override
                public void validate(ExecutionContext run, JsonNode instance, JsonNode root, NodePath path) {
                    Rule known = rule;
                    if (known == null) {
                        known = ruleForSchema.apply(holder.getSchemaNode());
                        rule = known;
                    }
                    Validation validation = (Validation) run;
                    known.check(validation, new Validation.Step(instance, path, validation.collectsKeys()));
                }
            };
        }
    }

    static SchemaRegistry registry(Function<JsonNode, CompiledSchema> compiled) {
        Dialect.Builder dialect = Dialect.builder(Dialects.getDraft202012())
                .formats(Formats::choose)
                .unknownKeywordFactory((name, context) -> new AnnotationKeyword(name))
                .keyword(new OwnKeyword("$ref", node -> reference(compiled.apply(node))))
                .keyword(new OwnKeyword("discriminator", node -> subtype(compiled.apply(node))))
                .keyword(new OwnKeyword("propertyNames", node -> propertyNames(compiled.apply(node))))
                .keyword(new OwnKeyword("uniqueItems", ValidatorSetup::uniqueItems))
                .keyword(new OwnKeyword("multipleOf", ValidatorSetup::multipleOf));
        Keywords.ALTERNATIVES.forEach(name ->
                dialect.keyword(new OwnKeyword(name, node -> union(compiled.apply(node), name))));
        SchemaRegistryConfig config = SchemaRegistryConfig.builder()
                .formatAssertionsEnabled(true)
                .preloadSchema(false)
                .locale(Locale.ENGLISH)
                .regularExpressionFactory(text -> pattern(text)::test)
                .build();
        return SchemaRegistry.withDialect(dialect.build(), registry -> registry.schemaRegistryConfig(config));
    }

    static Predicate<String> pattern(String text) {
        EcmaPattern compiled = EcmaPattern.compile(text);
        return value -> compiled.find(value) == EcmaPattern.Result.FOUND;
    }

    private static Rule reference(CompiledSchema schema) {
        CompiledSchema target = schema.target.orElseThrow();
        return (validation, step) -> {
            if (!(schema.isNullable && step.value().isNull())) {
                validation.follow(target, step);
            }
        };
    }

    private static Rule subtype(CompiledSchema base) {
        return (validation, step) ->
                base.subtypeFor(step.value()).ifPresent(subtype -> validation.follow(subtype, step));
    }

    private static Rule union(CompiledSchema schema, String keyword) {
        CompiledSchema.Union union = Objects.requireNonNull(schema.unions.get(keyword));
        return (validation, step) -> {
            if (!(schema.isNullable && step.value().isNull()) && validation.needsBranch(step.value())) {
                Branches.validate(union, step, validation);
            }
        };
    }

    private static Rule propertyNames(CompiledSchema schema) {
        return (validation, step) -> Nodes.keys(step.value()).stream()
                .filter(name -> validation.rejectsName(schema, name))
                .forEach(name -> validation.add(Mistake.unexpected(step.path().append(name), Mistake.NOT_ALLOWED)));
    }

    /** A set of texts stays fast when many hash codes are equal, which a set of nodes does not. */
    private static Rule uniqueItems(JsonNode schema) {
        return (validation, step) -> {
            Set<String> seen = new HashSet<>();
            if (schema.get("uniqueItems").booleanValue()
                    && step.value().isArray()
                    && !step.value()
                            .valueStream()
                            .allMatch(item -> seen.add(
                                    canonical(item, new StringBuilder()).toString()))) {
                validation.add(Mistake.wrong(step.path(), () -> "must not hold the same item twice"));
            }
        };
    }

    private static StringBuilder canonical(JsonNode value, StringBuilder text) {
        if (value.isObject()) {
            text.append('{');
            Nodes.keys(value).stream()
                    .sorted()
                    .forEach(key -> canonical(
                            value.get(key),
                            text.append(key.length()).append(':').append(key)));
            return text.append('}');
        }
        if (value.isArray()) {
            text.append('[');
            value.forEach(item -> canonical(item, text));
            return text.append(']');
        }
        String own =
                value.isNumber() ? value.decimalValue().stripTrailingZeros().toString() : value.asText();
        return text.append(value.getNodeType())
                .append(',')
                .append(own.length())
                .append(':')
                .append(own);
    }

    /** Whole numbers divide exactly and quickly, so both are scaled to those. */
    private static Rule multipleOf(JsonNode schema) {
        BigDecimal unit = schema.get("multipleOf").decimalValue();
        return (validation, step) -> {
            BigDecimal number = step.value().decimalValue();
            int scale = Math.max(number.scale(), unit.scale());
            if (unit.signum() > 0
                    && number.setScale(scale)
                                    .unscaledValue()
                                    .mod(unit.setScale(scale).unscaledValue())
                                    .signum()
                            != 0) {
                validation.add(Mistake.wrong(step.path(), () -> "must be a multiple of " + unit.toPlainString()));
            }
        };
    }
}
