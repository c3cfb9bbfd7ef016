package org.openapiinterfaces.server;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Who may read and write one member of an object, or one item of an array.
 *
 * @param isKnown whether a schema of the alternative names or describes it
 * @param isSetOnce whether it is a read-only discriminator, which a request can give to a new object, and never change
 * @param isKey whether it names the items of an array. A request may send it for that, and never writes it
 * @param showsNull whether Get accepts null for it
 * @param clearsToNull whether a patch that clears it stores null, because it is required and can be null
 * @param schemas what a stored text, number or boolean has to fit
 * @param inside the access to what it holds
 */
record Member(
        Map<Role, Access> access,
        boolean isKnown,
        boolean isSetOnce,
        boolean isKey,
        boolean showsNull,
        boolean clearsToNull,
        List<CompiledSchema> schemas,
        Place inside) {
    /** A member to which an alternative gives no access. */
    static final Member UNKNOWN = new Member(Map.of(), false, false, false, false, false, List.of(), new Place());

    /** A member that must stay untouched and unseen. */
    static final Member BLOCKED = new Member(
            Stream.of(Role.values()).collect(Collectors.toMap(role -> role, role -> Access.DENIED)),
            false,
            false,
            false,
            false,
            false,
            List.of(),
            new Place());

    Access accessOf(Role role) {
        return access.getOrDefault(role, Access.UNDECLARED);
    }

    Member hidden() {
        Map<Role, Access> changed = new EnumMap<>(Role.class);
        changed.putAll(access);
        changed.put(Role.GET, Access.DENIED);
        return new Member(changed, isKnown, isSetOnce, isKey, showsNull, clearsToNull, schemas, inside);
    }
}
