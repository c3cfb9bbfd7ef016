package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.Error;
import com.networknt.schema.ExecutionConfig;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.annotation.Annotations;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.path.NodePath;
import com.networknt.schema.path.PathType;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;

/**
 * One run of the validator over one value.
 *
 * <p>The run either reports mistakes, or only counts them. It counts while it tries a reference or a branch, and reports only for
 * the one that it then chooses. Counts are remembered, so that a recursive schema cannot make a deep body take exponential time.
 */
final class Validation extends ExecutionContext {
    /**
     * A value that a keyword is checking.
     *
     * @param collectsKeys whether an {@code unevaluatedProperties} or {@code unevaluatedItems} needs to see every schema that applies
     */
    record Step(JsonNode value, NodePath path, boolean collectsKeys) {
        private static final NodePath TOP = new NodePath(PathType.JSON_POINTER);

        static Step at(JsonNode value) {
            return new Step(value, TOP, false);
        }
    }

    private record Visit(Identity value, CompiledSchema schema) {}

    /** The validator learns of mistakes from the size of a list. This one keeps only their score. */
    private static final class Tally extends AbstractList<Error> {
        private static final Error ANY = Error.builder().build();
        private Score score = Score.VALID;
        private int size;

        @Override
        public Error get(int index) {
            return ANY;
        }

        @Override
        public int size() {
            return size;
        }
    }

    /** A score that took fewer steps is worked out again. Remembering every score of a large body would exhaust the heap. */
    private static final int WORTH_REMEMBERING = 20;

    private static final ExecutionConfig CONFIG = ExecutionConfig.builder()
            .formatAssertionsEnabled(true)
            .locale(Locale.ENGLISH)
            .build();

    private static final Schema ANYTHING =
            SchemaRegistry.withDialect(Dialects.getDraft202012()).getSchema(JsonNodeFactory.instance.objectNode());

    private final Set<JsonNode> withoutBranch;
    private final Tally reported = new Tally();
    private final Annotations annotations = new RecentAnnotations();
    private final Map<String, String> detailByPointer = new LinkedHashMap<>();
    private final Map<Visit, Score> scores = new HashMap<>();
    private final Set<Visit> explained = new HashSet<>();
    private final List<Visit> inProgress = new ArrayList<>();

    /** Counts the keywords and properties that the validator has entered. */
    private long work;

    /** {@code withoutBranch} are values that need not fit any branch of a union. */
    Validation(Set<JsonNode> withoutBranch) {
        super(CONFIG);
        this.withoutBranch = withoutBranch;
        setErrors(reported);
        // Only this method of the validator starts a context's evaluation path.
        ANYTHING.validate(this, NullNode.instance);
    }

    /** Throws a {@link Rejection} unless a value fits a schema. */
    void require(CompiledSchema schema, JsonNode value, Rejection.Reason reason) {
        try {
            follow(schema, Step.at(value));
        } catch (StackOverflowError tooDeep) {
            // Java matches some patterns by recursion, and a long text can exhaust the stack.
            detailByPointer.put("#", "is too long or too deep to be validated");
        }
        if (!detailByPointer.isEmpty()) {
            throw new Rejection(reason, detailByPointer);
        }
    }

    /** A union under {@code not} or {@code if} is only a test, so it is always tried. */
    boolean needsBranch(JsonNode value) {
        return !withoutBranch.contains(value)
                || getEvaluationSchemaPath().stream().anyMatch(Keywords.TESTS::contains);
    }

    /**
     * Whether a schema of the current value has {@code unevaluatedProperties} or {@code unevaluatedItems}. The validator's own test
     * also counts some schemas of the values around it. Then nothing would be remembered, and a deep body would never end.
     */
    boolean collectsKeys() {
        if (!isUnevaluatedPropertiesPresent() && !isUnevaluatedItemsPresent()) {
            return false;
        }
        Iterator<Schema> schemas = getEvaluationSchema().descendingIterator();
        Iterator<Object> keywords = getEvaluationSchemaPath().descendingIterator();
        while (keywords.hasNext()) {
            String keyword = keywords.next().toString();
            if (Keywords.FOR_PROPERTY_VALUES.contains(keyword) || Keywords.FOR_ITEMS.contains(keyword)) {
                return false;
            }
            JsonNode schema = schemas.next().getSchemaNode();
            if (schema.has("unevaluatedProperties") || schema.has("unevaluatedItems")) {
                return true;
            }
        }
        return false;
    }

    /** Validates a value against the target of a reference. */
    void follow(CompiledSchema schema, Step step) {
        Visit visit = new Visit(new Identity(step.value()), schema);
        boolean isOutermost = true;
        for (int i = inProgress.size() - 1; i >= 0 && inProgress.get(i).value().equals(visit.value()); i--) {
            // A subtype refers to its base, whose discriminator leads back to the subtype.
            if (inProgress.get(i).schema() == schema) {
                return;
            }
            isOutermost = false;
        }
        boolean remembers = isOutermost && !step.collectsKeys() && step.value().isContainerNode();
        inProgress.add(visit);
        Score score = remembers ? scores.get(visit) : null;
        if (score == null) {
            long before = work;
            score = score(schema, step);
            if (remembers && work - before > WORTH_REMEMBERING) {
                scores.put(visit, score);
                // Trying it again is now free, so it does not make the values around it costly.
                work = before;
            }
        }
        if (!score.isValid() && remembers && isReporting() && !explained.add(visit)) {
            count(score);
        } else {
            adopt(schema, score, step);
        }
        inProgress.remove(inProgress.size() - 1);
    }

    /** Tries a schema on a value of its own. Call it only while nothing else is being validated. */
    Score scoreAlone(CompiledSchema schema, JsonNode value) {
        // All such values have the same path, so the keys of the last one would count as evaluated.
        annotations.asMap().clear();
        return score(schema, Step.at(value));
    }

    /** Tries a schema, without reporting anything. */
    Score score(CompiledSchema schema, Step step) {
        List<Error> outer = getErrors();
        Tally tally = new Tally();
        setErrors(tally);
        schema.validator.validate(this, step.value(), step.value(), step.path());
        setErrors(outer);
        return tally.score;
    }

    /** Whether a schema's {@code propertyNames} rejects a key. */
    boolean rejectsName(CompiledSchema schema, String name) {
        return schema.propertyNames.isPresent()
                && !score(schema.propertyNames.get(), Step.at(TextNode.valueOf(name)))
                        .isValid();
    }

    /** Takes over the mistakes of a schema that was tried. */
    void adopt(CompiledSchema schema, Score score, Step step) {
        if (!score.isValid() && isReporting()) {
            schema.validator.validate(this, step.value(), step.value(), step.path());
        } else if (!score.isValid()) {
            count(score);
        }
    }

    private boolean isReporting() {
        return getErrors() == reported && detailByPointer.size() <= Rejection.MOST_ERRORS;
    }

    @Override
    public void evaluationPathAddLast(String keywordOrProperty) {
        work++;
        super.evaluationPathAddLast(keywordOrProperty);
    }

    @Override
    public Annotations getAnnotations() {
        return annotations;
    }

    @Override
    public void addError(Error error) {
        JsonNode schema = getEvaluationSchema().getLast().getSchemaNode();
        // When a branch fails, all its properties count as unevaluated, which is no further mistake.
        if (isReporting()
                && "unevaluatedProperties".equals(error.getKeyword())
                && hasOtherMistakeIn(error.getInstanceLocation())) {
            count(Score.UNEXPECTED);
        } else {
            Mistake.of(error, schema).forEach(this::add);
        }
    }

    private boolean hasOtherMistakeIn(NodePath object) {
        String inside = Mistake.pointer(object) + "/";
        return detailByPointer.entrySet().stream()
                .anyMatch(known ->
                        known.getKey().startsWith(inside) && !known.getValue().equals(Mistake.NOT_ALLOWED));
    }

    void add(Mistake mistake) {
        if (isReporting()) {
            detailByPointer.computeIfAbsent(
                    Mistake.pointer(mistake.path()), unused -> mistake.detail().get());
        }
        count(mistake.score());
    }

    private void count(Score score) {
        if (getErrors() instanceof Tally tally) {
            tally.score = tally.score.plus(score);
            tally.size++;
        } else if (getErrors().isEmpty()) {
            // This list belongs to a keyword such as `not` or `if`, which asks only whether it is empty.
            getErrors().add(Tally.ANY);
        }
    }
}
