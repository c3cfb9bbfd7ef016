package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.passes.Validators;
import org.openapiinterfaces.server.RandomResource.Field;
import org.openapiinterfaces.server.RandomResource.Interface;
import org.openapiinterfaces.server.RandomResource.ListOf;
import org.openapiinterfaces.server.RandomResource.ObjectOf;
import org.openapiinterfaces.server.RandomResource.Rights;
import org.openapiinterfaces.server.RandomResource.Telling;
import org.openapiinterfaces.server.RandomResource.Text;
import org.openapiinterfaces.server.RandomResource.ValueType;

/** Copies the members of a stored value that pass a test, by the model of a {@link RandomResource}. */
final class Parts {
    /** The places of the values that may fit several alternatives. */
    final Set<String> unsure = new HashSet<>();

    /** Whether an alternative of a union has no member that passes the test. A variant does not have such an alternative. */
    boolean hasEmptyAlternative;

    boolean lacksRequiredMember;
    boolean hasUntaggedUnion;
    boolean hasWriteOnly;

    private final RandomValues values;
    private final Predicate<Rights> test;
    private final boolean isForRequest;

    Parts(RandomValues values, Predicate<Rights> test, boolean isForRequest) {
        this.values = values;
        this.test = test;
        this.isForRequest = isForRequest;
    }

    JsonNode of(ValueType type, JsonNode stored, String path) {
        if (type instanceof Text) {
            return stored;
        }
        if (type instanceof ListOf list) {
            ArrayNode items = Validators.JSON.createArrayNode();
            stored.forEach(item -> items.add(of(list.item(), item, path + "/" + items.size())));
            return items;
        }
        Interface own = values.interfaceOf(stored);
        // What a request means there depends on the alternative, but a response shows the same members for any of them.
        if (type instanceof ObjectOf object
                && object.telling() == Telling.NOTHING
                && (isForRequest || values.isForDocument)) {
            unsure.add(path);
        }
        if (values.isVague(stored)) {
            // A key of the server's own could be the member of another alternative.
            unsure.add(path + "/" + RandomValues.OWN_KEY);
        }
        hasEmptyAlternative |= !own.has(test) && RandomValues.alternatives(type).size() > 1;
        lacksRequiredMember |= own.fields().entrySet().stream()
                .anyMatch(field -> field.getValue().isRequired() && !stored.has(field.getKey()));
        hasUntaggedUnion |= own.tag() == null && RandomValues.alternatives(type).size() > 1;
        hasWriteOnly |= own.fields().values().stream()
                .anyMatch(field -> !field.rights().isReadable && !(field.type() instanceof Text));
        ObjectNode part = Validators.JSON.createObjectNode();
        stored.forEachEntry((key, held) -> {
            Field field = own.field(key);
            // A derived Get cannot tell the keys of a map from the properties that it has lost, unless a request names
            // those.
            if (values.isForDocument
                    && !own.fields().containsKey(key)
                    && field != null
                    && !values.isSent(stored)
                    && !own.fields().values().stream().allMatch(each -> each.rights().isReadable)) {
                unsure.add(path + "/" + key);
            }
            if (field != null && test.test(field.rights())) {
                part.set(key, of(field.type(), held, path + "/" + key));
            } else if (key.equals(RandomResource.TAG)
                    || (isForRequest && own.isOpen() && key.equals(RandomValues.UNKNOWN_KEY))) {
                part.set(key, held);
            }
        });
        return part;
    }
}
