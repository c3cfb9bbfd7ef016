package org.openapiinterfaces.passes.internal.builtin.runtimecontract;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.OutputPass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.contract.DocumentSchemas;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.tree.Position;

/**
 * Writes the contract that the runtime libraries follow, in place of the document.
 *
 * <p>Before each pass, {@link FactRecorder} notes what that pass could remove. After the last, {@link ContractBuilder} builds the contract from
 * the final schemas and those facts. A resource that cannot be served safely is left out, and the contract keeps the reason.
 */
public final class RuntimeContract implements OutputPass<RuntimeContract.Options> {
    /** A resource is not in the contract, because a runtime library could not serve it safely. */
    static final Problem LEFT_OUT = Problem.advice(
            "resource-left-out",
            "correct this if a server needs the resource, or list those that it needs under the option `only`");

    /** The option {@code only} or {@code resources} names a resource that does not exist, or that cannot be served safely. */
    static final Problem UNAVAILABLE =
            Problem.error("resource-unavailable", "correct the name or the resource, or take it out of the option");

    /** A request declares a property that is read-only in the response, so a runtime library ignores its value. */
    static final Problem SETS_READ_ONLY = Problem.advice(
            "request-sets-read-only",
            "if it is a link that a client sets, add `x-writable: true` to it; otherwise remove it from the request, or mark it `readOnly` there too");

    /** The passes before which the interfaces are complete, or members can be lost. */
    private static final Set<String> FIRST_TO_NEED_FACTS =
            Set.of("hide", "derive-variants", "overlay", "json-patch", "runtime-contract");

    public record Options(
            @Option("The paths and names of the resources to keep. With none, all are kept.")
            List<String> only,

            @Option("More resources, each with the names of its schemas under `get`, `post`, `put` and `patch`.")
            Map<String, SchemaNames> resources) {}

    /** The schemas of a resource. Any of them can be missing. */
    public record SchemaNames(
            Optional<String> get, Optional<String> post, Optional<String> put, Optional<String> patch) {
        public SchemaNames {
            if (Stream.of(get, post, put, patch).allMatch(Optional::isEmpty)) {
                throw new IllegalArgumentException("a resource needs at least one of `get`, `post`, `put` and `patch`");
            }
        }

        Map<Method, String> byMethod() {
            Map<Method, String> names = new EnumMap<>(Method.class);
            Map.of(Method.GET, get, Method.POST, post, Method.PUT, put, Method.PATCH, patch)
                    .forEach((method, name) -> name.ifPresent(given -> names.put(method, given)));
            return names;
        }
    }

    @Override
    public String name() {
        return "runtime-contract";
    }

    @Override
    public String description() {
        return "Writes a contract for the runtime libraries, in place of the document.";
    }

    @Override
    public Options defaults() {
        return new Options(List.of(), Map.of());
    }

    @Override
    public boolean isSelfContained() {
        return true;
    }

    @Override
    public void beforePass(String pass, Document document, PassContext context) {
        if (pass.equals("split-variants")) {
            new FactRecorder(document).recordMembers();
        } else if (context.hasRun("split-variants")
                || (!Interfaces.areDeclaredIn(document) && FIRST_TO_NEED_FACTS.contains(pass))) {
            new FactRecorder(document).recordSchemas();
        }
    }

    @Override
    public ObjectNode output(Document document, Options options, PassContext context) {
        new FactRecorder(document).recordSchemas();
        DocumentSchemas schemas = new DocumentSchemas(document);
        Map<String, Candidate> candidates = Candidate.allIn(schemas.index(), options.resources());
        Set<String> named = new LinkedHashSet<>(options.resources().keySet());
        for (String wanted : options.only()) {
            String name = new Endpoints(document, schemas.index().references())
                    .pathLike(wanted)
                    .map(Site::name)
                    .orElse(wanted);
            named.add(name);
            if (!candidates.containsKey(name)) {
                context.report(UNAVAILABLE
                        .at(
                                Position.UNKNOWN,
                                "`only` lists `" + name + "`, which is neither a path nor an interface that has a Get")
                        .suggesting(name, candidates.keySet()));
            }
        }
        if (!options.only().isEmpty()) {
            candidates.keySet().retainAll(named);
        }

        Resources resources = new Resources(schemas);
        for (Candidate candidate : candidates.values()) {
            boolean isNamed = named.contains(candidate.name());
            resources
                    .add(candidate, isNamed)
                    .ifPresent(reason -> context.report(reason.reportAs(isNamed ? UNAVAILABLE : LEFT_OUT, candidate)));
        }
        Set<Position> advised = new HashSet<>();
        return resources.contract(property -> {
            if (advised.add(property.position())) {
                context.report(SETS_READ_ONLY.at(
                        property.position(),
                        "a request can send `" + property.name()
                                + "`, but it is not written, because the response marks it as read-only"));
            }
        });
    }
}
