package org.openapiinterfaces.openapi;

import java.util.ArrayList;
import java.util.List;

/** JSON Pointers as they are written in references: after a {@code #}, tilde- and percent-encoded. */
public final class Pointers {
    private Pointers() {}

    /** The reference to one key below {@code pointer}. */
    public static String child(String pointer, String key) {
        return pointer + "/" + Addresses.encode(key.replace("~", "~0").replace("/", "~1"), "%#");
    }

    /** The reference to a component, such as {@code #/components/schemas/Pet}. */
    public static String component(String section, String name) {
        return child("#/components/" + section, name);
    }

    /** The decoded keys of a reference's pointer; none if its fragment is empty or an anchor. */
    public static List<String> keys(String reference) {
        String pointer = Addresses.fragment(reference);
        List<String> keys = new ArrayList<>();
        if (pointer.startsWith("/")) {
            for (String key : pointer.substring(1).split("/", -1)) {
                keys.add(key.indexOf('~') < 0 ? key : key.replace("~1", "/").replace("~0", "~"));
            }
        }
        return keys;
    }
}
