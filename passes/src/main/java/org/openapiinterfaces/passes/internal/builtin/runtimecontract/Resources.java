package org.openapiinterfaces.passes.internal.builtin.runtimecontract;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.contract.ContractBuilder;
import org.openapiinterfaces.passes.internal.shared.contract.DocumentSchemas;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.patch.PathResource.Content;
import org.openapiinterfaces.server.internal.model.Method;

/** Collects the resources of a contract, and leaves out those that cannot be served safely. */
final class Resources {
    /** Why a resource is left out, as a sentence, and what to do about that. */
    record Reason(String why, Optional<String> remedy) {
        Diagnostic reportAs(Problem problem, Candidate candidate) {
            Diagnostic finding = problem.at(
                    candidate.position(),
                    "the contract cannot have `" + candidate.name() + "`: " + Character.toLowerCase(why.charAt(0))
                            + why.substring(1).replaceFirst("[.]$", ""));
            return remedy.map(finding::withRemedy).orElse(finding);
        }
    }

    private final DocumentSchemas document;
    private final List<Consumer<ContractBuilder>> served = new ArrayList<>();
    private final Map<String, String> leftOut = new LinkedHashMap<>();
    private ContractBuilder trial;

    Resources(DocumentSchemas document) {
        this.document = document;
        this.trial = newBuilder();
    }

    private ContractBuilder newBuilder() {
        return new ContractBuilder(document, new RecordedKnowledge(document));
    }

    /** Returns the reason if it is left out. A path that has no JSON is no resource, which is a mistake only if it {@code isAskedFor}. */
    Optional<Reason> add(Candidate candidate, boolean isAskedFor) {
        Optional<Reason> reason;
        try {
            Map<Method, Content> contents = candidate.contents().get();
            if (contents.isEmpty()) {
                return Optional.of(new Reason("It has no GET, PUT or PATCH with a JSON schema.", Optional.empty()))
                        .filter(unused -> isAskedFor);
            }
            reason = secretInDoubt(candidate.name(), contents).or(() -> unstatedEnvelope(contents));
            if (reason.isEmpty()) {
                Consumer<ContractBuilder> adding =
                        builder -> builder.add(candidate.name(), contents, candidate.created());
                adding.accept(trial);
                served.add(adding);
            }
        } catch (IllegalArgumentException unreadable) {
            trial = newBuilder();
            reason = Optional.of(new Reason(String.valueOf(unreadable.getMessage()), Optional.empty()));
        }
        reason.ifPresent(found -> leftOut.put(
                candidate.name(),
                found.why()
                        + found.remedy()
                                .map(remedy -> " To serve it, " + remedy + ".")
                                .orElse("")));
        return reason;
    }

    private Optional<Reason> secretInDoubt(String name, Map<Method, Content> contents) {
        return trial.secretInDoubt(name, contents)
                .map(why -> new Reason(
                        why, Optional.of("give the union a discriminator, or rename one of the two members")));
    }

    /** A request and a response that have nothing in common are probably not at the same level. */
    private Optional<Reason> unstatedEnvelope(Map<Method, Content> contents) {
        Function<Method, Optional<CombinedSchema>> declaring = method -> Optional.ofNullable(contents.get(method))
                .map(content -> new CombinedSchema(document.index(), content.schemas()))
                .filter(schema -> !schema.possibleNames().isEmpty());
        return declaring
                .apply(Method.GET)
                .flatMap(
                        response -> Method.REQUESTS.stream()
                                .filter(method -> declaring
                                        .apply(method)
                                        .filter(request ->
                                                Collections.disjoint(request.possibleNames(), response.possibleNames())
                                                        && Collections.disjoint(ids(request), ids(response)))
                                        .isPresent())
                                .findFirst()
                                .map(
                                        method -> new Reason(
                                                "Its " + method + " and its response have no property in common.",
                                                Optional.of(
                                                        "name the property that wraps the resource with `x-envelope`, or give the schemas under the option `resources`"))));
    }

    private static Set<String> ids(CombinedSchema schema) {
        return schema.possibleParts().stream()
                .flatMap(part -> Facts.of(part.value()).stream())
                .map(Facts::id)
                .collect(Collectors.toSet());
    }

    /** {@code onIgnored} gets each property of a request that is never written. */
    ObjectNode contract(Consumer<Site> onIgnored) {
        // A resource that failed may have left half of its nodes behind.
        ContractBuilder builder = leftOut.isEmpty() ? trial : newBuilder();
        if (builder != trial) {
            served.forEach(adding -> adding.accept(builder));
        }
        builder.ignoredProperties().forEach(onIgnored);
        return builder.contract(leftOut);
    }
}
