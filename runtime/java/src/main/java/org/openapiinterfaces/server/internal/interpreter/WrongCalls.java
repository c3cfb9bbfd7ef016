package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.openapiinterfaces.server.internal.model.Member;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.model.ResourceModel;
import org.openapiinterfaces.server.internal.validator.Budget;
import org.openapiinterfaces.server.internal.validator.Validation;

/** Notices a stored value that is at the wrong level: it still has its envelope, or it has lost a key that is no envelope. Either would lose data in silence. */
public final class WrongCalls {
    private WrongCalls() {}

    /** Before a PUT or a PATCH, which would replace a list of rows, or JSON that was written twice, with only what the request sends. A schema without a {@code type} allows those, so a POST may have stored one. */
    public static void checkType(ResourceModel resource, JsonNode stored) {
        if (resource.isObject()
                && (stored.isArray() || stored.isTextual())
                && resource.endpoints().values().stream()
                        .noneMatch(each -> new Validation(Budget.unlimited()).accepts(each.schema(), stored))) {
            throw new IllegalArgumentException("The stored value is " + (stored.isArray() ? "an array" : "a string")
                    + ", but `" + resource.name() + "` is an object.");
        }
    }

    /** Throws an {@link IllegalArgumentException} for such a value. */
    public static void check(ResourceModel resource, JsonNode stored) {
        Choice any = new Chooser(Budget.unlimited()).of(resource.node().objects());
        if (!stored.isObject()
                || stored.propertyStream()
                        .anyMatch(member -> any.slot(member.getKey()).isListed())) {
            return;
        }
        for (ResourceModel.Endpoint endpoint : resource.endpoints().values()) {
            endpoint.envelope().filter(key -> stored.path(key).isObject()).ifPresent(key -> {
                throw new IllegalArgumentException(
                        "The stored value has `" + key + "`, which is taken as the envelope of `" + resource.name()
                                + "`. Store what is inside it, or write `x-envelope: false` on the path.");
            });
        }
        List<Map.Entry<String, Member>> writable = resource.node().objects().stream()
                .flatMap(alternative -> alternative.members().entrySet().stream())
                .filter(member -> Method.REQUESTS.stream().anyMatch(member.getValue()::allows))
                .toList();
        boolean takesOtherKeys = resource.node().objects().stream()
                .anyMatch(alternative -> alternative.others().isPresent()
                        || !alternative.patterns().isEmpty());
        if (!takesOtherKeys
                && writable.stream().map(Map.Entry::getKey).distinct().count() == 1
                && writable.stream()
                        .flatMap(member -> member.getValue().node().objects().stream())
                        .flatMap(inner -> inner.members().keySet().stream())
                        .anyMatch(stored::has)) {
            String key = writable.get(0).getKey();
            throw new IllegalArgumentException("The stored value has the members of `" + key + "`, and none of `"
                    + resource.name() + "` itself. If `" + key + "` is an envelope, write `x-envelope: " + key
                    + "` on the path.");
        }
    }
}
