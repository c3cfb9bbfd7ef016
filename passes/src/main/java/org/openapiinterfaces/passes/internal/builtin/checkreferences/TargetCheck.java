package org.openapiinterfaces.passes.internal.builtin.checkreferences;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Nodes;

/** Checks that each local reference has a target, and one of the right kind. */
final class TargetCheck {

    /** The target of a reference does not exist. */
    static final Problem DANGLING = Problem.warning("dangling-reference", "correct the reference, or add its target");

    /** A reference leads to the wrong kind of object, such as a response in place of a schema. */
    static final Problem WRONG_KIND =
            Problem.warning("wrong-kind-of-target", "refer to the kind of object that belongs here");

    private final Document document;
    private final References references;
    private final Reporter reporter;
    private final IdentityHashMap<JsonNode, Boolean> looping = new IdentityHashMap<>();
    private final Map<String, Optional<Site>> components = new HashMap<>();

    TargetCheck(Document document, References references, Reporter reporter) {
        this.document = document;
        this.references = references;
        this.reporter = reporter;
    }

    void visit(Site site) {
        JsonNode written = site.node().get("$ref");
        if (written != null && written.isNull()) {
            reporter.report(DANGLING.atKey(written, "this `$ref` has no value")
                    .withRemedy("put the reference in quotes: an unquoted `#` starts a YAML comment"));
        }
        for (Reference reference : References.at(site)) {
            // A pointer means the same everywhere, and most targets are referred to many times.
            Optional<Site> target = reference.text().startsWith("#/") && !RootPointers.isBelowId(site)
                    ? components.computeIfAbsent(reference.text(), unused -> references.resolve(reference))
                    : references.resolve(reference);
            if (target.isPresent()) {
                checkKind(reference, target.get());
            } else if (RootPointers.fromRootInstead(reference, references).isPresent()) {
                reporter.report(RootPointers.belowId(reference));
            } else if (!reference.key().equals("$dynamicRef")) {
                checkMissing(reference);
            }
        }
    }

    private void checkKind(Reference reference, Site target) {

        if (loops(target)) {
            reporter.report(
                    DANGLING.at(reference.value(), "`" + reference.text() + "` leads only to a loop of references"));
        } else if (!target.value().isObject() && !target.value().isBoolean() && !target.isCollection()) {
            reporter.report(WRONG_KIND.at(
                    reference.value(),
                    "`" + reference.text() + "` is not an object, but " + withArticle(reference.expected())
                            + " belongs here"));
        } else if (target.kind().isStructure() && (target.kind() != reference.expected() || target.isCollection())) {
            String found = target.isCollection() ? "the whole of `" + target.name() + "`" : withArticle(target.kind());
            reporter.report(WRONG_KIND.at(
                    reference.value(),
                    "`" + reference.text() + "` is " + found + ", but " + withArticle(reference.expected())
                            + " belongs here"));
        }
    }

    /** Whether a chain of bare references never ends. Each link is checked once, however many lead to it. */
    private boolean loops(Site target) {
        if (target.value().size() != 1 || !target.value().has("$ref")) {
            return false;
        }
        Boolean known = looping.putIfAbsent(target.value(), true);
        boolean loops = known != null
                ? known
                : references.target(target).filter(this::loops).isPresent();
        looping.put(target.value(), loops);
        return loops;
    }

    private static String withArticle(Kind kind) {
        return ("aeiou".indexOf(kind.toString().charAt(0)) < 0 ? "a " : "an ") + kind;
    }

    private void checkMissing(Reference reference) {
        String text = reference.text();
        Diagnostic dangling = DANGLING.at(reference.value(), "nothing is at `" + text + "`");
        if (reference.role() == Reference.Role.MAPPING && Components.isAllowedName(text)) {
            if (Format.ofExtension(Path.of(text)).isEmpty()) {
                reporter.report(dangling.suggesting(
                        text, Nodes.keys(document.components("schemas").value())));
            }
        } else if (reference.role() == Reference.Role.SECURITY && references.isInternal(reference)) {
            reporter.report(dangling.withRemedy(
                    "declare the scheme under `components.securitySchemes`, or correct the address"));
        } else if (references.isInternal(reference)) {
            JsonNode reached = document.root();
            String key = "";
            for (String next : Pointers.keys(text)) {
                JsonNode child = Site.root(Kind.DATA, reached).child(next).value();
                if (child.isMissingNode()) {
                    key = next;
                    break;
                }
                reached = child;
            }
            // Many tools follow a pointer on through a reference, so its end may well exist.
            if (!reached.has("$ref")) {
                reporter.report(key.isEmpty() ? dangling : dangling.suggesting(key, Nodes.keys(reached)));
            }
        }
    }
}
