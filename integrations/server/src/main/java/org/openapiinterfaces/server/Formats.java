package org.openapiinterfaces.server;

import com.networknt.schema.ExecutionContext;
import com.networknt.schema.format.Format;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/** Chooses the values of {@code format} that are checked. The validator's checks for the others are slow on a long text. */
final class Formats {
    private static final Set<String> CHECKED = Set.of("date", "date-time", "uuid", "uri", "ipv4", "ipv6");
    private static final Pattern EMAIL = Pattern.compile("(\"[^\"]*+\"|[^\\s@]++)@[^\\s@]++");

    private record Check(String name, BiPredicate<ExecutionContext, String> test) implements Format {
        @Override
        public String getName() {
            return name;
        }

        @Override
        public boolean matches(ExecutionContext run, String text) {
            return test.test(run, text);
        }
    }

    private Formats() {}

    static void choose(Map<String, Format> formats) {
        formats.keySet().retainAll(CHECKED);
        // The validator's own check knows only the public top-level domains.
        formats.put(
                "email", new Check("email", (run, text) -> EMAIL.matcher(text).matches()));
        // It also rejects the offset -00:00 and more than nine decimals, which RFC 3339 allows.
        Format strict = Objects.requireNonNull(formats.get("date-time"));
        formats.put(
                "date-time",
                new Check(
                        "date-time",
                        (run, text) -> strict.matches(
                                run, text.replaceFirst("(\\.\\d{9})\\d++", "$1").replaceFirst("-00:00$", "Z"))));
    }
}
