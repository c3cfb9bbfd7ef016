package org.openapiinterfaces.internal.options;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.pass.FileName;
import org.openapiinterfaces.pass.InlineOrFile;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Selection;

/** The type of an option, worked out from its record component. */
public sealed interface OptionType {
    /** Reads like "a list", after "must be". */
    String label();

    record Flag() implements OptionType {
        @Override
        public String label() {
            return "`true` or `false`";
        }
    }

    record Whole() implements OptionType {
        @Override
        public String label() {
            return "a whole number";
        }
    }

    record Text() implements OptionType {
        @Override
        public String label() {
            return "text";
        }
    }

    record Choice(Map<String, Object> byName) implements OptionType {
        @Override
        public String label() {
            return "`" + String.join("` or `", byName.keySet()) + "`";
        }
    }

    record Content() implements OptionType {
        @Override
        public String label() {
            return "an object, a list, or the path of a file with one";
        }
    }

    record Selected() implements OptionType {
        @Override
        public String label() {
            return "`true`, `false` or a list";
        }
    }

    record File() implements OptionType {
        @Override
        public String label() {
            return "the path of a file";
        }
    }

    record Maybe(OptionType inner) implements OptionType {
        @Override
        public String label() {
            return inner.label();
        }
    }

    record ListOf(OptionType item) implements OptionType {
        @Override
        public String label() {
            return "a list";
        }
    }

    record MapOf(OptionType value) implements OptionType {
        @Override
        public String label() {
            return "a map";
        }
    }

    record Group(Class<?> type, List<Key> keys) implements OptionType {
        @Override
        public String label() {
            return "an object";
        }
    }

    /** One component of an options record. */
    record Key(String name, String description, OptionType type, RecordComponent component) {
        public Object valueIn(Object options) {
            try {
                var accessor = component.getAccessor();
                accessor.setAccessible(true);
                return accessor.invoke(options);
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException("cannot read the option `" + name + "`", e);
            }
        }
    }

    /** Throws {@link IllegalArgumentException} if a component has a type that options cannot have. */
    static Group ofRecord(Class<?> type) {
        List<Key> keys = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            Option option = component.getAnnotation(Option.class);
            String name = option == null || option.key().isEmpty() ? component.getName() : option.key();
            keys.add(new Key(name, option == null ? "" : option.value(), of(component.getGenericType()), component));
        }
        return new Group(type, keys);
    }

    /** The items of an option that is a list; none for any other option. */
    static List<String> textsOf(Record options, String name) {
        for (Key key : ofRecord(options.getClass()).keys()) {
            if (key.name().equals(name) && key.valueIn(options) instanceof List<?> items) {
                return items.stream().map(Object::toString).toList();
            }
        }
        return List.of();
    }

    static String nameOf(Enum<?> constant) {
        boolean spellsItself = !constant.toString().equals(constant.name());
        return spellsItself
                ? constant.toString()
                : constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static OptionType of(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType() == Optional.class) {
                return new Maybe(of(arguments[0]));
            } else if (generic.getRawType() == List.class) {
                return new ListOf(of(arguments[0]));
            } else if (generic.getRawType() == Map.class && arguments[0] == String.class) {
                return new MapOf(of(arguments[1]));
            }
        } else if (type == boolean.class || type == Boolean.class) {
            return new Flag();
        } else if (type == int.class || type == Integer.class) {
            return new Whole();
        } else if (type == String.class) {
            return new Text();
        } else if (type == FileName.class) {
            return new File();
        } else if (type == Selection.class) {
            return new Selected();
        } else if (type == InlineOrFile.class) {
            return new Content();
        } else if (type instanceof Class<?> named && named.isRecord()) {
            return ofRecord(named);
        } else if (type instanceof Class<?> named && named.isEnum()) {
            Map<String, Object> byName = new LinkedHashMap<>();
            for (Object constant : named.getEnumConstants()) {
                byName.put(nameOf((Enum<?>) constant), constant);
            }
            return new Choice(byName);
        }
        throw new IllegalArgumentException("an option cannot have the type " + type.getTypeName());
    }
}
