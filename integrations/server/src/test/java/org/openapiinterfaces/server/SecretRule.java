package org.openapiinterfaces.server;

import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.server.RandomResource.Field;
import org.openapiinterfaces.server.RandomResource.Interface;
import org.openapiinterfaces.server.RandomResource.ListOf;
import org.openapiinterfaces.server.RandomResource.Rights;
import org.openapiinterfaces.server.RandomResource.Text;
import org.openapiinterfaces.server.RandomResource.ValueType;

/** The rule by which a contract leaves a resource out, written out for the model of a {@link RandomResource}. */
final class SecretRule {
    private SecretRule() {}

    /** Whether a value of one type has a secret at a place where a response shows a member of a value of another, and no discriminator tells them apart. */
    static boolean isBroken(ValueType own, ValueType other) {
        if (own instanceof ListOf list && other instanceof ListOf otherList) {
            return isBroken(list.item(), otherList.item());
        }
        return Stream.of(own, other).noneMatch(type -> type instanceof Text || type instanceof ListOf)
                && RandomValues.alternatives(own).stream()
                        .anyMatch(one -> RandomValues.alternatives(other).stream()
                                .filter(another -> one.tag() == null
                                        || another.tag() == null
                                        || one.tag().equals(another.tag()))
                                .anyMatch(another -> isBroken(one, another)));
    }

    private static boolean isBroken(Interface own, Interface other) {
        return Stream.of(own.fields().keySet(), other.fields().keySet(), Set.of("any other", RandomResource.TAG))
                .flatMap(Set::stream)
                .distinct()
                .anyMatch(key -> {
                    Field held = fieldOf(own, key);
                    Field shown = fieldOf(other, key);
                    return held != null
                            && shown != null
                            && shown.rights().isReadable
                            && (!held.rights().isReadable || isBroken(held.type(), shown.type()));
                });
    }

    private static Field fieldOf(Interface declared, String key) {
        return declared.tag() != null && key.equals(RandomResource.TAG)
                ? new Field(Rights.MUTABLE, true, new Text())
                : declared.field(key);
    }
}
