package org.openapiinterfaces.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.pass.Pass;

/** One option as the list of passes and the reference show it. One in a nested record is named as it is typed. */
public record OptionRow(String name, String type, String defaultValue, String description) {
    public static List<OptionRow> of(Pass<?> pass) {
        return of(UnaryOperator.identity(), pass.defaults());
    }

    private static List<OptionRow> of(UnaryOperator<String> nest, Object options) {
        List<OptionRow> rows = new ArrayList<>();
        for (OptionType.Key key : OptionType.ofRecord(options.getClass()).keys()) {
            Object value = key.valueIn(options);
            if (key.type() instanceof OptionType.Group && value != null) {
                rows.addAll(of(
                        inner -> nest.apply(key.name() + ": {" + inner + (inner.endsWith("}") ? "" : ": ...") + "}"),
                        value));
            } else {
                rows.add(new OptionRow(nest.apply(key.name()), key.type().label(), show(value), key.description()));
            }
        }
        return rows;
    }

    private static String show(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return show(optional.orElse(null));
        }
        return value == null
                ? "none"
                : "`" + (value instanceof Enum<?> constant ? OptionType.nameOf(constant) : value) + "`";
    }
}
