package org.openapiinterfaces.internal.options;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.pass.FileName;
import org.openapiinterfaces.pass.InlineOrFile;
import org.openapiinterfaces.pass.Selection;
import org.openapiinterfaces.pipeline.Step;
import org.openapiinterfaces.tree.Nodes;

/** Lays written options over a pass's current ones. Each mistake is reported, and leaves that option as it was. */
public final class OptionBinder {
    private final Function<JsonNode, Optional<Path>> pathOf;
    private final Function<JsonNode, Optional<JsonNode>> fileReader;
    private final Reporter reporter;

    /** The first two find and parse the file that a text node names, reporting their own failures. */
    public OptionBinder(
            Function<JsonNode, Optional<Path>> pathOf,
            Function<JsonNode, Optional<JsonNode>> fileReader,
            Reporter reporter) {
        this.pathOf = pathOf;
        this.fileReader = fileReader;
        this.reporter = reporter;
    }

    @SuppressWarnings("unchecked") // The new record has the class of the old one.
    public <O extends Record> Step<O> bind(Step<O> step, JsonNode written) {
        if (written.isNull() || written.isMissingNode()) {
            return step;
        }
        Optional<?> bound = value(OptionType.ofRecord(step.options().getClass()), written, step.options(), step.name());
        return bound.isPresent() ? new Step<>(step.pass(), (O) bound.get()) : step;
    }

    private Optional<?> value(OptionType type, JsonNode written, @Nullable Object current, String name) {
        if (type instanceof OptionType.Maybe maybe) {
            Optional<?> inner =
                    value(maybe.inner(), written, current instanceof Optional<?> held ? held.orElse(null) : null, name);
            // The option's value is itself an Optional.
            return inner.isPresent() ? Optional.of(inner) : Optional.empty();
        } else if (type instanceof OptionType.Flag && written.isBoolean()) {
            return Optional.of(written.booleanValue());
        } else if (type instanceof OptionType.Whole && written.isIntegralNumber() && written.canConvertToInt()) {
            return Optional.of(written.intValue());
        } else if (type instanceof OptionType.Text && written.isTextual()) {
            return Optional.of(written.textValue());
        } else if (type instanceof OptionType.Choice choice && written.isValueNode()) {
            return choice(choice, written, name);
        } else if (type instanceof OptionType.Content && (written.isContainerNode() || written.isTextual())) {
            return (written.isTextual() ? fileReader.apply(written) : Optional.of(written)).map(InlineOrFile::new);
        } else if (type instanceof OptionType.File && written.isTextual()) {
            return pathOf.apply(written).map(path -> new FileName(path, written));
        } else if (type instanceof OptionType.Selected && (written.isBoolean() || written.isArray())) {
            written.forEach(item -> value(new OptionType.Text(), item, null, name));
            return Optional.of(new Selection(written.booleanValue(), Nodes.textsIn(written)));
        } else if (type instanceof OptionType.ListOf list && written.isArray()) {
            return Optional.of(written.valueStream()
                    .flatMap(item -> value(list.item(), item, null, name).stream())
                    .toList());
        } else if (type instanceof OptionType.MapOf map && written.isObject()) {
            Map<String, Object> entries = new LinkedHashMap<>();
            written.forEachEntry(
                    (key, entry) -> value(map.value(), entry, null, key).ifPresent(bound -> entries.put(key, bound)));
            return Optional.of(Collections.unmodifiableMap(entries));
        } else if (type instanceof OptionType.Group group && written.isObject()) {
            return group(group, written, current, name);
        }
        reporter.report(Fields.wrongType(written, "`" + name + "`", type.label()));
        return Optional.empty();
    }

    private Optional<?> choice(OptionType.Choice choice, JsonNode written, String name) {
        Object constant = choice.byName().get(written.asText());
        if (constant == null) {
            reporter.report(Fields.WRONG_VALUE
                    .at(written, "`" + name + "` must be " + choice.label() + ", not `" + written.asText() + "`")
                    .suggesting(written.asText(), choice.byName().keySet()));
        }
        return Optional.ofNullable(constant);
    }

    private Optional<?> group(OptionType.Group group, JsonNode written, @Nullable Object current, String name) {
        new Fields(written, reporter)
                .allowOnly(
                        "`" + name + "`",
                        group.keys().stream().map(OptionType.Key::name).toList());
        List<Object> values = new ArrayList<>();
        for (OptionType.Key key : group.keys()) {
            Object old = current == null ? whenAbsent(key.type()) : key.valueIn(current);
            Optional<?> bound = written.hasNonNull(key.name())
                    ? value(key.type(), written.get(key.name()), old, key.name())
                    : Optional.empty();
            if (bound.isPresent() || old != null || current != null) {
                values.add(bound.isPresent() ? bound.get() : old);
            } else if (!written.hasNonNull(key.name())) {
                reporter.report(Fields.MISSING_KEY.at(written, "`" + name + "` needs the key `" + key.name() + "`"));
            }
        }
        return values.size() == group.keys().size() ? construct(group, values, written) : Optional.empty();
    }

    private static @Nullable Object whenAbsent(OptionType type) {
        return type instanceof OptionType.Maybe
                ? Optional.empty()
                : type instanceof OptionType.Flag ? Boolean.FALSE : null;
    }

    private Optional<?> construct(OptionType.Group group, List<Object> values, JsonNode written) {
        try {
            Constructor<?> constructor = group.type()
                    .getDeclaredConstructor(group.keys().stream()
                            .map(key -> key.component().getType())
                            .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return Optional.of(constructor.newInstance(values.toArray()));
        } catch (InvocationTargetException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            reporter.report(Fields.WRONG_VALUE.at(
                    written, Objects.requireNonNullElse(cause.getMessage(), "these options are not valid")));
            return Optional.empty();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("every record has a canonical constructor", e);
        }
    }
}
