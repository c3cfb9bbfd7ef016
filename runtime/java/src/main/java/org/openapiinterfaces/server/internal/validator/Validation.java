package org.openapiinterfaces.server.internal.validator;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.server.internal.json.JsonEquality;
import org.openapiinterfaces.server.internal.json.Mistake;
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;

/**
 * Validates the values of one call. Make one for each call, and do not change a value that it has seen.
 *
 * <p>It first only tests a value, which stops at the first mistake and keeps none. Mistakes are collected only for what has failed that test.
 *
 * <p>Only a name lets two schemas share a third. So remembering what a named schema found in a value is enough to bound the work by the size
 * of the value times the size of the schema.
 */
public final class Validation {
    /** A test that took fewer steps is run again. Remembering them all would exhaust the heap on a large body. */
    private static final int WORTH_REMEMBERING = 40;

    private static final int COST_OF_REMEMBERING = 10;

    /** What it takes to keep the findings of one schema, as steps. */
    private static final int COST_OF_KEEPING = 30;

    /** What one schema has found. The branches of a union often ask about the same value in a row. */
    private static final class Tested {
        final IdentityHashMap<JsonNode, Findings> costly = new IdentityHashMap<>(2);
        Map.@Nullable Entry<JsonNode, Findings> latest;
    }

    private final Budget budget;
    private final Map<JsonNode, Schema> heldTo;
    private final boolean listsEveryBranch;
    private final Map<Schema, Tested> tested = new HashMap<>();
    private final Map<Schema, IdentityHashMap<JsonNode, Findings>> explained = new HashMap<>();
    private final JsonEquality equality = new JsonEquality();
    private long stepsRemembered;
    private int mostEntries;
    private boolean gaveUp;

    public Validation(Budget budget) {
        this(budget, Map.of(), false);
    }

    /**
     * @param heldTo objects that are validated only against a given branch of their union. Otherwise an open branch could accept what is
     *     invalid for their own
     * @param listsEveryBranch whether a value that fits no branch gets the mistakes for every branch, and not only for the closest
     */
    public Validation(Budget budget, Map<JsonNode, Schema> heldTo, boolean listsEveryBranch) {
        this.budget = budget;
        this.heldTo = heldTo;
        this.listsEveryBranch = listsEveryBranch;
    }

    public boolean accepts(Schema schema, JsonNode value) {
        return test(schema, value).isValid();
    }

    /** The mistakes, outermost schema first. It stops when it has found them at more than {@code mostPlaces} places. */
    public List<Mistake> mistakes(Schema schema, JsonNode value, int mostPlaces) {
        mostEntries = Math.max(mostPlaces, mostPlaces + 1);
        explained.clear();
        return explain(schema, value).list(mostPlaces, budget);
    }

    /** Whether a pattern took too many steps. It then counted as not found, which under {@code not} could even make a value valid. */
    public boolean gaveUp() {
        return gaveUp;
    }

    /** Tests a value or explains it, whichever {@code outer} is for. */
    Findings apply(Schema schema, JsonNode value, Findings outer) {
        return outer.keepsMistakes() ? explain(schema, value) : test(schema, value);
    }

    Findings test(Schema schema, JsonNode value) {
        if (!schema.isShared) {
            return run(schema, value, new Findings(0)).shared();
        }
        Tested known = tested.computeIfAbsent(schema, unused -> new Tested());
        Findings findings = known.latest != null && known.latest.getKey() == value
                ? known.latest.getValue()
                : known.costly.isEmpty() ? null : known.costly.get(value);
        budget.spend(1);
        if (findings == null) {
            long before = budget.spent() - stepsRemembered;
            findings = run(schema, value, new Findings(0)).shared();
            long steps = budget.spent() - stepsRemembered - before;
            if (steps > WORTH_REMEMBERING) {
                budget.spend(COST_OF_REMEMBERING);
                // Trying it again is now free, so it does not make the values around it costly.
                stepsRemembered += steps + COST_OF_REMEMBERING;
                known.costly.put(value, findings);
            }
            known.latest = Map.entry(value, findings);
        }
        return findings;
    }

    Findings explain(Schema schema, JsonNode value) {
        Findings findings = test(schema, value);
        if (findings.isValid()) {
            return findings;
        }
        IdentityHashMap<JsonNode, Findings> known = schema.isShared && value.isContainerNode()
                ? explained.computeIfAbsent(schema, unused -> new IdentityHashMap<>())
                : new IdentityHashMap<>(0);
        findings = known.get(value);
        if (findings == null) {
            findings = run(schema, value, new Findings(mostEntries));
            budget.spend(COST_OF_KEEPING * (1L + findings.entries()));
            known.put(value, findings);
        }
        return findings;
    }

    private Findings run(Schema schema, JsonNode value, Findings findings) {
        budget.spend(1);
        for (int i = 0; i < schema.checks.size() && !findings.isComplete(); i++) {
            budget.spend(1);
            schema.checks.get(i).run(value, findings, this);
        }
        return findings;
    }

    @Nullable
    Schema branchFor(JsonNode value) {
        return heldTo.isEmpty() ? null : heldTo.get(value);
    }

    boolean listsEveryBranch() {
        return listsEveryBranch;
    }

    boolean finds(EcmaPattern pattern, String text) {
        EcmaPattern.Result result = budget.search(pattern, text);
        gaveUp |= result == EcmaPattern.Result.UNKNOWN;
        return result == EcmaPattern.Result.FOUND;
    }

    JsonEquality equality() {
        return equality;
    }

    /** A check that looks at each member, item or character has to count those. */
    void spend(long steps) {
        budget.spend(steps);
    }
}
