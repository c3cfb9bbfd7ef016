package org.openapiinterfaces.passes.internal.shared.contract;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Gives out the names of a contract's nodes or schemas. Each is new, and needs no escaping in a reference. */
final class Names {
    private final Predicate<String> isReserved;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();

    Names(Predicate<String> isReserved) {
        this.isReserved = isReserved;
    }

    /** The wanted name, with a number if it is taken or reserved. */
    String take(String wanted) {
        String plain = wanted.replaceAll("[^\\w.-]+", "_").replaceAll("^_(?=.)|(?<=.)_$", "");
        String name = plain;
        while (isReserved.test(name) || !taken.add(name)) {
            name = plain + "-" + (lastNumber.merge(plain, 1, Integer::sum) + 1);
        }
        return name;
    }
}
