package org.openapiinterfaces.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.config.PipelineFile;
import org.openapiinterfaces.internal.options.OptionType;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.BuiltInPasses;
import org.openapiinterfaces.pipeline.PassCatalog;

/** All that a program can be written against, one line each. */
final class Surface {
    private final Set<String> lines = new TreeSet<>();

    private Surface() {}

    static Set<String> current() {
        Surface surface = new Surface();
        ArchitectureTest.PRODUCT.stream()
                .filter(type -> !type.getPackageName().matches(".*[.](internal|cli)([.].*)?"))
                .map(JavaClass::reflect)
                .filter(Surface::isVisible)
                .forEach(surface::addType);
        // Build tools start the command by this class.
        surface.addType(Main.class);
        new Flags().spec().optionsMap().keySet().forEach(flag -> surface.lines.add("flag " + flag));
        PipelineFile.KEYS.forEach(key -> surface.lines.add("pipeline key " + key));
        problems().forEach(problem -> surface.lines.add("code " + problem.code() + " " + problem.severity()));
        for (PassCatalog.Entry entry : BuiltInPasses.catalog().entries()) {
            String pass = "pass " + entry.pass().name();
            surface.lines.add(pass + (entry.isDefault() ? " (default)" : ""));
            surface.addOptions(pass, OptionType.ofRecord(entry.pass().defaults().getClass()));
        }
        return surface.lines;
    }

    /** The constants of the product, which are all its kinds of diagnostic. */
    static List<Problem> problems() {
        return ArchitectureTest.PRODUCT.stream()
                .flatMap(type -> type.getFields().stream())
                .filter(field -> field.getRawType().isEquivalentTo(Problem.class)
                        && field.getModifiers().contains(JavaModifier.STATIC))
                .map(field -> problemIn(field.reflect()))
                .toList();
    }

    private static Problem problemIn(Field constant) {
        constant.setAccessible(true);
        try {
            return (Problem) constant.get(null);
        } catch (IllegalAccessException e) {
            throw new LinkageError(constant.toString(), e);
        }
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private void addType(Class<?> type) {
        addJava("type " + type.getName());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .forEach(above -> addJava("type " + type.getName() + " is " + above.getTypeName()));
        Stream.of(type.getDeclaredConstructors()).forEach(member -> addMember(member, member.toGenericString()));
        Stream.of(type.getDeclaredMethods()).forEach(member -> addMember(member, member.toGenericString()));
        Stream.of(type.getDeclaredFields()).forEach(member -> addMember(member, member.toGenericString()));
        if (type.isInterface() && !type.isSealed() && type != PassContext.class) {
            // One more method without a body would break those who implement the type.
            addJava("type " + type.getName() + " demands "
                    + Stream.of(type.getMethods())
                            .filter(method ->
                                    Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null)
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
    }

    private void addMember(Member member, String signature) {
        if ((member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic()) {
            addJava("member " + signature.replaceAll("\\b(public|abstract|default|final) ", ""));
        }
    }

    private void addJava(String line) {
        lines.add(line.replaceAll("org[.]openapiinterfaces[.]|java[.](lang|util)[.]|com[.]fasterxml[.]jackson[.]", ""));
    }

    private void addOptions(String path, OptionType type) {
        if (type instanceof OptionType.Group group) {
            for (OptionType.Key key : group.keys()) {
                lines.add(path + " " + key.name());
                addOptions(path + " " + key.name(), key.type());
            }
        } else if (type instanceof OptionType.Choice choice) {
            choice.byName().keySet().forEach(value -> lines.add(path + " = " + value));
        }
    }
}
