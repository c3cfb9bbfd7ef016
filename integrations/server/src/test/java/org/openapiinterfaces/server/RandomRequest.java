package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.passes.Validators;
import org.openapiinterfaces.server.RandomResource.Field;
import org.openapiinterfaces.server.RandomResource.Interface;
import org.openapiinterfaces.server.RandomResource.ListOf;
import org.openapiinterfaces.server.RandomResource.ObjectOf;
import org.openapiinterfaces.server.RandomResource.Rights;
import org.openapiinterfaces.server.RandomResource.Telling;
import org.openapiinterfaces.server.RandomResource.Text;
import org.openapiinterfaces.server.RandomResource.ValueType;

/** A random request for a stored value, and the value that it must give. The rules are written out here, without the library. */
final class RandomRequest {
    enum Method {
        POST,
        PUT,
        PATCH
    }

    /** What a request may do besides setting and clearing members. */
    enum Extra {
        SWITCHES,
        SENDS_FORBIDDEN_MEMBERS,
        FORGETS_REQUIRED_MEMBERS
    }

    /** The places where the rules allow more than one result, because the value fits several alternatives. */
    final Set<String> unsure = new HashSet<>();

    /** The texts that it sends for members that it may not write. */
    final Set<String> forbidden = new HashSet<>();

    final JsonNode body;
    final JsonNode result;

    /** Whether it does something for which a rejection can be right. */
    boolean mayFail;

    /** How many objects it has sent of an alternative that its method does not have. */
    private int invalidObjects;

    /** Whether it is a patch that adds an object without a required member. */
    boolean mustFail;

    private record Change(JsonNode sent, JsonNode result) {}

    private final RandomValues values;
    private final Method method;
    private final Set<Extra> extras;
    private final Set<String> hidden = new HashSet<>();

    RandomRequest(RandomValues values, ValueType type, JsonNode stored, Method method, Extra... extras) {
        this.values = values;
        this.method = method;
        this.extras = Set.of(extras);
        Change change = change(type, stored, method == Method.PATCH, "", true);
        body = change.sent();
        result = change.result();
    }

    private boolean mayWrite(Rights rights) {
        return method == Method.POST ? rights.isInPost : rights.isMutable;
    }

    /** A document has no Get below a write-only member, so it cannot say which members there are read-only. */
    private boolean isHidden(String path) {
        return values.isForDocument && isBelowSecret(path);
    }

    /** No member can be read there, whatever its own rights. */
    private boolean isBelowSecret(String path) {
        return hidden.stream().anyMatch(secret -> (path + "/").startsWith(secret + "/"));
    }

    private boolean isHardToPair(ValueType type) {
        return values.isForDocument && type instanceof ObjectOf object && object.isHardToPair();
    }

    /** {@code isSure} is false inside a value that may fit several alternatives. */
    private Change change(ValueType type, JsonNode stored, boolean merges, String path, boolean isSure) {
        if (type instanceof Text) {
            JsonNode text = values.text();
            return new Change(text, text);
        }
        if (type instanceof ListOf list) {
            return changeList(list, stored, path, isSure);
        }
        Interface old = values.interfaceOf(stored);
        Telling telling = type instanceof ObjectOf object ? object.telling() : Telling.ONLY_ONE;
        List<Interface> sendable = RandomValues.alternatives(type).stream()
                .filter(each -> each.has(this::mayWrite))
                .toList();
        Interface next = old;
        if (old == null || (extras.contains(Extra.SWITCHES) && telling != Telling.ONLY_ONE && values.oneIn(2))) {
            next = values.pick(sendable.isEmpty() ? RandomValues.alternatives(type) : sendable);
        }
        boolean switches = old != null && old != next;
        // Such a request does not say which alternative it means.
        boolean isVague = telling == Telling.NOTHING
                || (telling == Telling.REQUIRED_MEMBER
                        && !mayWrite(next.field("is" + next.name()).rights()));
        boolean isNew = old == null || switches;
        // A switch must be accepted if it says what it means, and no object is carried into one that has other members.
        Interface meant = next;
        boolean isPlainSwitch = switches
                && !values.isForDocument
                && !isVague
                && old.fields().entrySet().stream()
                        .allMatch(field -> meant.field(field.getKey()) == null
                                || (field.getValue().type() instanceof Text
                                        && meant.field(field.getKey()).type() instanceof Text));
        mayFail |= (switches && !isPlainSwitch)
                || (isVague && merges && isNew)
                || (telling == Telling.NOTHING && old != null)
                || isHardToPair(type);
        int invalidBefore = invalidObjects;
        if (!sendable.isEmpty() && !next.has(this::mayWrite)) {
            mayFail = true;
            invalidObjects++;
        }
        // Without a Get, or a way to pair the variants, a read-only member can pass for the writable one of another
        // alternative.
        boolean isBlind = isVague && (isHidden(path) || isHardToPair(type));
        if (isBlind) {
            sendable.forEach(other -> other.fields().forEach((key, field) -> {
                Field own = old == null ? null : old.field(key);
                if (field.rights().isMutable && (!merges || (own != null && !own.rights().isMutable))) {
                    unsure.add(path + "/" + key);
                }
            }));
        }
        if ((isVague && isNew) || (switches && (telling == Telling.NOTHING || isHardToPair(type)))) {
            unsure.add(path);
        }
        // An open alternative accepts what is invalid for another, and a new value is then of that one.
        if (isNew
                && telling == Telling.REQUIRED_MEMBER
                && RandomValues.alternatives(type).stream().anyMatch(Interface::isOpen)
                && (extras.contains(Extra.SENDS_FORBIDDEN_MEMBERS)
                        || extras.contains(Extra.FORGETS_REQUIRED_MEMBERS))) {
            isVague = true;
            unsure.add(path);
        }
        boolean hadForbidden = !forbidden.isEmpty();
        Change change = changeObject(
                old == null ? Validators.JSON.createObjectNode() : stored,
                old,
                next,
                merges,
                path,
                isSure && telling != Telling.NOTHING && !(isVague && isNew) && !isBlind);
        // A value that is invalid for the alternative that it was made for can be exactly what a switch to another
        // sends.
        if (isVague && invalidObjects > invalidBefore) {
            unsure.add(path);
        }
        // So can one with a forbidden member inside. Below a secret, a switch need not even clear what tells the old
        // alternative.
        if (!hadForbidden
                && !forbidden.isEmpty()
                && (isVague || isBelowSecret(path))
                && isForAnother(change.sent(), meant, sendable, merges)) {
            forbidden.clear();
            unsure.add(path);
        }
        // Without a Get, nothing names a read-only member, so for an open alternative it is an undeclared key.
        if (!isNew && isSure && !isVague && !(old.isOpen() && isHidden(path))) {
            sendForeign(RandomValues.alternatives(type), old, (ObjectNode) change.sent());
        }
        return change;
    }

    /** A forbidden text or null that is directly in the object never counts, since the library must reject that or ignore it. */
    private boolean isForAnother(JsonNode sent, Interface own, List<Interface> alternatives, boolean merges) {
        return sent.propertyStream()
                        .noneMatch(member -> !member.getValue().isContainerNode()
                                && own.field(member.getKey()) != null
                                && !mayWrite(own.field(member.getKey()).rights()))
                && alternatives.stream().anyMatch(other -> other != own && isValid(sent, other, merges, false));
    }

    private boolean isValid(JsonNode sent, Interface declared, boolean merges, boolean allowsUnknownKeys) {
        return (declared.tag() == null
                        || declared.tag().equals(sent.path(RandomResource.TAG).asText()))
                && (merges
                        || declared.fields().entrySet().stream()
                                .allMatch(field -> sent.has(field.getKey())
                                        || !field.getValue().isRequired()
                                        || !mayWrite(field.getValue().rights())))
                && sent.propertyStream().allMatch(member -> {
                    Field field = declared.field(member.getKey());
                    return field == null
                            ? allowsUnknownKeys
                                    || member.getValue().isNull()
                                    || (declared.tag() != null
                                            && member.getKey().equals(RandomResource.TAG))
                            : mayWrite(field.rights()) && isValid(member.getValue(), field.type(), merges);
                });
    }

    private boolean isValid(JsonNode sent, ValueType type, boolean merges) {
        if (sent.isNull() || type instanceof Text) {
            return sent.isNull() ? merges : sent.isTextual();
        }
        return type instanceof ListOf list
                ? sent.isArray() && sent.valueStream().allMatch(item -> isValid(item, list.item(), false))
                : sent.isObject()
                        && RandomValues.alternatives(type).stream()
                                .anyMatch(each -> isValid(sent, each, merges, each.isOpen()));
    }

    /** A member that only another alternative has, and that no request can write, must not take the value there. */
    private void sendForeign(List<Interface> alternatives, Interface own, ObjectNode sent) {
        for (Interface other : alternatives) {
            other.fields().forEach((key, field) -> {
                if (own.field(key) == null
                        && alternatives.stream()
                                .allMatch(each -> each.field(key) == null
                                        || !mayWrite(each.field(key).rights()))) {
                    sendForbidden(key, field, sent, true);
                }
            });
        }
    }

    private Change changeObject(
            JsonNode stored, Interface old, Interface next, boolean merges, String path, boolean isSure) {
        ObjectNode sent = Validators.JSON.createObjectNode();
        ObjectNode result = Validators.JSON.createObjectNode().setAll((ObjectNode) stored);
        boolean switches = old != null && old != next;
        if (next.tag() != null) {
            sent.put(RandomResource.TAG, next.tag());
            result.put(RandomResource.TAG, next.tag());
        }
        if (switches) {
            leave(old, next, sent, result, merges, path);
        }
        for (String key : RandomValues.keys(next)) {
            Field field = next.field(key);
            if (!field.rights().isReadable) {
                hidden.add(path + "/" + key);
            }
            boolean isNeeded = field.isRequired() && (!merges || switches || !stored.has(key));
            if (!mayWrite(field.rights())) {
                sendForbidden(key, field, sent, isSure && !switches);
                continue;
            }
            if (isNeeded
                    && old == null
                    && merges
                    && isSure
                    && !key.startsWith("is")
                    && extras.contains(Extra.FORGETS_REQUIRED_MEMBERS)) {
                mustFail = true;
            } else if ((isNeeded && (old != next || !merges)) || values.oneIn(2)) {
                Change inner = change(
                        field.type(),
                        switches ? MissingNode.getInstance() : stored.path(key),
                        merges,
                        path + "/" + key,
                        isSure);
                sent.set(key, inner.sent());
                result.set(key, inner.result());
            } else if (!merges) {
                result.remove(key);
            } else if (!field.isRequired() && values.oneIn(3)) {
                sent.putNull(key);
                result.remove(key);
            }
            if (!isSure && (!merges || sent.has(key))) {
                unsure.add(path + "/" + key);
            }
        }
        return new Change(sent, result);
    }

    /** A switch clears the members that a client can read and write. Any other stays only if the new alternative has the same access. */
    private void leave(Interface old, Interface next, ObjectNode sent, ObjectNode result, boolean merges, String path) {
        old.fields().forEach((key, field) -> {
            Field same = next.field(key);
            // Below a write-only member there is no Get, so the output does not say which members can be read. They are
            // never shown.
            boolean mayBeUnknown = field.rights() != Rights.MUTABLE && isHidden(path);
            if (mayBeUnknown
                    || (isHidden(path) && same != null)
                    || (same != null && !(field.type() instanceof Text && same.type() instanceof Text))) {
                unsure.add(path + "/" + key);
            }
            if (field.rights() == Rights.MUTABLE && (same == null || !same.rights().isMutable)) {
                if (merges && result.has(key)) {
                    sent.putNull(key);
                }
                result.remove(key);
            } else if (field.rights() != Rights.MUTABLE
                    && (same == null
                            || ((values.getHasSecrets || !isBelowSecret(path))
                                    && same.rights().isReadable != field.rights().isReadable)
                            || same.rights().isMutable != field.rights().isMutable)) {
                result.remove(key);
            }
        });
    }

    private void sendForbidden(String key, Field field, ObjectNode sent, boolean isSure) {
        if (isSure && extras.contains(Extra.SENDS_FORBIDDEN_MEMBERS) && forbidden.isEmpty() && values.oneIn(3)) {
            JsonNode text = values.text();
            forbidden.add(text.asText());
            sent.set(
                    key,
                    method == Method.PATCH && values.oneIn(3)
                            ? NullNode.instance
                            : field.type() instanceof Text
                                    ? text
                                    : sent.objectNode().set("a", text));
            mayFail = true;
        }
    }

    /** A list is replaced, unless the request sends the writable part of the stored one. */
    private Change changeList(ListOf list, JsonNode stored, String path, boolean isSure) {
        if (stored.isArray() && !stored.toString().contains("!") && values.oneIn(2)) {
            Parts parts = new Parts(values, rights -> rights.isMutable, true);
            JsonNode echo = parts.of(list, stored, path);
            boolean isInvalid = parts.hasEmptyAlternative || parts.lacksRequiredMember;
            mayFail |= isInvalid;
            invalidObjects += isInvalid ? 1 : 0;
            if (!parts.unsure.isEmpty()
                    || (parts.hasUntaggedUnion && (isInvalid || isHidden(path) || parts.hasWriteOnly))) {
                unsure.add(path);
            }
            return new Change(echo, stored);
        }
        ArrayNode sent = Validators.JSON.createArrayNode();
        ArrayNode result = Validators.JSON.createArrayNode();
        for (int size = stored.size() == 1 ? 2 : stored.size() == 2 && values.oneIn(3) ? 0 : 1; sent.size() < size; ) {
            Change item = change(list.item(), MissingNode.getInstance(), false, path + "/" + sent.size(), isSure);
            sent.add(item.sent());
            result.add(item.result());
        }
        return new Change(sent, result);
    }
}
