package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;

/**
 * The state of the validation of one request. Make one for each request, and do not change a value that it has seen.
 *
 * <p>Only a reference lets two schemas share a third. So remembering what the target of a reference found in a value is enough to bound
 * the work by the size of the value times the size of the schema.
 */
final class Validation {
    /** Findings that took fewer steps are worked out again. Remembering them all would exhaust the heap on a large body. */
    private static final int WORTH_REMEMBERING = 20;

    private static final int MOST_RECENT = 256;

    private record Visit(Identity value, CompiledSchema schema) {}

    private final int mostEntries;
    private final Findings nothing = new Findings(0);
    private final Map<Visit, Findings> remembered = new HashMap<>();
    private final JsonEquality equality = new JsonEquality();

    /** Some of the latest findings that were not worth remembering. The branches of a union often ask the same question in a row. */
    private final Map<Visit, Findings> recent = new HashMap<>();

    /** The references that are being followed, and how many were being followed before each. */
    private final Map<Visit, Integer> depthOfOpen = new HashMap<>();

    /** Findings that assume that a schema which is still open is valid. They hold only until that schema is finished. */
    private final List<Visit> provisional = new ArrayList<>();

    private final Map<Visit, Integer> assumptionOf = new HashMap<>();

    /** The least depth of an open reference that the current findings assume to be valid. */
    private int assumedDepth = Integer.MAX_VALUE;

    private long steps;
    private long stepsNotRemembered;
    private boolean gaveUp;
    private boolean listsEveryBranch;
    private Map<JsonNode, List<CompiledSchema>> heldTo = Map.of();

    /** One schema lists at most {@code mostEntries} mistakes, and counts the others. */
    Validation(int mostEntries) {
        this.mostEntries = mostEntries;
    }

    /** For a value that fits no branch of a union, it lists the mistakes for every branch, and not only for the closest. */
    static Validation listingEveryBranch() {
        Validation validation = new Validation(Integer.MAX_VALUE);
        validation.listsEveryBranch = true;
        return validation;
    }

    /** Validates some values only against a given branch of their union. Otherwise an open branch could accept what is invalid for their own. */
    void holdTo(Map<JsonNode, List<CompiledSchema>> branches) {
        heldTo = branches;
    }

    boolean isHeldTo(CompiledSchema branch, JsonNode value) {
        return !heldTo.isEmpty() && heldTo.getOrDefault(value, List.of()).contains(branch);
    }

    boolean listsEveryBranch() {
        return listsEveryBranch;
    }

    Findings validate(CompiledSchema schema, JsonNode value) {
        List<CompiledSchema.Check> checks = schema.checks();
        spend(1 + checks.size());
        if (checks.isEmpty()) {
            return nothing;
        }
        Findings findings = new Findings(mostEntries);
        for (int i = 0; i < checks.size(); i++) {
            checks.get(i).run(value, findings, this);
        }
        return findings;
    }

    boolean accepts(CompiledSchema schema, JsonNode value) {
        return follow(schema, value).isValid();
    }

    /** Validates against the target of a reference. One that leads back to itself, as a subtype does through its base, finds nothing. */
    Findings follow(CompiledSchema schema, JsonNode value) {
        Visit visit = new Visit(new Identity(value), schema);
        Findings known = remembered.getOrDefault(visit, recent.get(visit));
        int depth = depthOfOpen.size();
        Integer assumed = known == null ? depthOfOpen.putIfAbsent(visit, depth) : assumptionOf.get(visit);
        if (known != null || assumed != null) {
            assumedDepth = assumed == null ? assumedDepth : Math.min(assumedDepth, assumed);
            return known == null ? nothing : known;
        }
        int outerAssumption = assumedDepth;
        int provisionalBefore = provisional.size();
        long stepsBefore = stepsNotRemembered;
        assumedDepth = Integer.MAX_VALUE;
        Findings findings = validate(schema, value);
        depthOfOpen.remove(visit);
        if (assumedDepth < depth) {
            provisional.add(visit);
            assumptionOf.put(visit, assumedDepth);
            remembered.put(visit, findings);
        } else {
            forgetProvisionalFrom(provisionalBefore);
            assumedDepth = Integer.MAX_VALUE;
            if (stepsNotRemembered - stepsBefore > WORTH_REMEMBERING) {
                remembered.put(visit, findings);
                // Trying it again is now free, so it does not make the values around it costly.
                stepsNotRemembered = stepsBefore;
            } else if (value.isContainerNode()) {
                if (recent.size() == MOST_RECENT) {
                    recent.clear();
                }
                recent.put(visit, findings);
            }
        }
        assumedDepth = Math.min(assumedDepth, outerAssumption);
        return findings;
    }

    private void forgetProvisionalFrom(int first) {
        while (provisional.size() > first) {
            Visit visit = provisional.remove(provisional.size() - 1);
            remembered.remove(visit);
            assumptionOf.remove(visit);
        }
    }

    /** Whether a pattern is found in a text. If that takes too many steps the answer is no, and {@link #gaveUp} says so. */
    boolean finds(EcmaPattern pattern, String text) {
        spend(text.length());
        EcmaPattern.Result result = pattern.find(text);
        gaveUp |= result == EcmaPattern.Result.UNKNOWN;
        return result == EcmaPattern.Result.FOUND;
    }

    boolean gaveUp() {
        return gaveUp;
    }

    JsonEquality equality() {
        return equality;
    }

    /** Counts work. A check that looks at each member, item or character has to count those. */
    void spend(int count) {
        steps += count;
        stepsNotRemembered += count;
    }

    long steps() {
        return steps;
    }
}
