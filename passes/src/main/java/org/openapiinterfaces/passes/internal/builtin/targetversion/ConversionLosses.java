package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.diagnostic.Severity;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.tree.Nodes;

/** Moves what an older version cannot express under an {@code x-} key, and warns once for each kind of loss. */
final class ConversionLosses {
    /** OpenAPI 3.1 cannot express a part of a 3.2 document, so it is kept in an extension. */
    static final Problem NOT_IN_3_1 = Problem.warning(
            "not-in-3-1", "tools that read the 3.1 output will ignore it; only its first occurrence is reported");

    /** OpenAPI 3.0 has no such key, so it was renamed or removed. */
    static final Problem NOT_IN_3_0 = Problem.warning(
            "not-in-3-0", "tools that read the 3.0 output will ignore it; only its first occurrence is reported");

    /** OpenAPI 3.0 cannot express a rule, so the output accepts more than the source. */
    static final Problem LOOSENED = Problem.warning(
            "loosened",
            "3.0 cannot express this rule, so check it on your server; only its first occurrence is reported");

    /** The older version has a key, but ignores it in this place, or has no place for what it says. */
    static final Problem IGNORED = Problem.advice(
            "ignored-in-target", "tools that read the output may ignore it; only its first occurrence is reported");

    /** The result refers to a file that is still in the newer version. */
    static final Problem NOT_CONVERTED =
            Problem.advice("reference-not-converted", "add `--bundle`, so that what it refers to is converted too");

    private final OpenApiVersion target;
    private final Severity severity;
    private final Reporter reporter;
    private final Set<String> warned = new HashSet<>();
    private final Deque<Site> movedSchemas = new ArrayDeque<>();

    ConversionLosses(OpenApiVersion target, Severity severity, Reporter reporter) {
        this.severity = severity;
        this.target = target;
        this.reporter = reporter;
    }

    /** The message names the kind. */
    void warn(Problem problem, JsonNode cited, String message) {
        if (!warned.contains(message)) {
            Diagnostic loss = new Problem(
                            problem.code(),
                            problem.severity() == Severity.ADVICE ? Severity.ADVICE : severity,
                            problem.remedy())
                    .atKey(cited, message);
            if (!reporter.isAccepted(loss)) {
                warned.add(message);
                reporter.report(loss);
            }
        }
    }

    /** Says that the target version ignores {@code what}. */
    void adviseIgnored(JsonNode cited, String what) {
        warn(IGNORED, cited, "OpenAPI " + target + " ignores " + what);
    }

    /** Warns that the target version has no {@code what}. */
    void warnKept(JsonNode cited, String what, String extension) {
        warn(
                target == OpenApiVersion.V3_1 ? NOT_IN_3_1 : NOT_IN_3_0,
                cited,
                "OpenAPI " + target + " has no " + what + "; it is kept as `" + extension + "`");
    }

    /** Moves a key, if it is there. {@code label} is what the warning calls it. */
    void keepAsExtension(ObjectNode owner, String key, String label) {
        if (owner.has(key)) {
            warnKept(owner.get(key), "`" + label + "`", "x-" + key);
            moveToExtension(owner, key);
        }
    }

    /** Notes a keyword of a schema that is about to become an extension. */
    void noteMove(ObjectNode schema, String keyword) {
        Site moved = Site.root(Kind.SCHEMA, Nodes.object(schema).set(keyword, schema.get(keyword)))
                .child(keyword);
        if (moved.kind() == Kind.SCHEMA) {
            movedSchemas.add(moved);
        }
    }

    /** The schemas of one keyword that was noted, seen as they were before the move. */
    Optional<Site> nextMovedSchemas() {
        return Optional.ofNullable(movedSchemas.poll());
    }

    /** An extension of that name that the author wrote is joined if both are maps of other names, and else left as it is. */
    static void moveToExtension(ObjectNode owner, String key) {
        if (owner.get("x-" + key) instanceof ObjectNode written
                && owner.get(key) instanceof ObjectNode moved
                && Nodes.keys(moved).stream().noneMatch(written::has)) {
            written.setAll(moved);
            owner.remove(key);
        } else {
            Nodes.renameKey(owner, key, Components.freeName("x-" + key, owner::has));
        }
    }
}
