package org.openapiinterfaces.server;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.NullNode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.ItemKeys;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * The rules for who may read and write the members of one alternative. This is the only place that has them.
 *
 * <ul>
 *   <li>A member can be read if Get declares it, and it is not {@code writeOnly}.
 *   <li>A request can write a member if its own schema declares it, and it is {@code readOnly} neither there nor in Get.
 *   <li>No request writes a key.
 *   <li>A patch schema that declares no properties can write what Put can.
 *   <li>A member that any schema names is closed to the variants that do not name it. {@link UnknownKeys} decides about all other keys.
 * </ul>
 */
final class MemberRules {
    private final Map<Role, Declared> variants;
    private final UnknownKeys unknownKeys;
    private final SchemaCompiler compiler;
    private final SchemaIndex index;
    private final Function<Map<Role, List<Source>>, Place> placeOf;

    /** {@code placeOf} gives the place for the schemas that the variants have for a value. */
    MemberRules(
            Map<Role, Declared> variants,
            UnknownKeys unknownKeys,
            SchemaCompiler compiler,
            Function<Map<Role, List<Source>>, Place> placeOf) {
        this.variants = variants;
        this.unknownKeys = unknownKeys;
        this.compiler = compiler;
        this.index = compiler.index();
        this.placeOf = placeOf;
    }

    Member named(String name) {
        Map<Role, List<Source>> schemas =
                schemasOf((role, own) -> own.named().contains(name) || (role == Role.PATCH && isLeftToPut(own, name))
                        ? Optional.of(own.schemasFor(name))
                        : Optional.empty());
        Map<Role, Access> access = accessFor(schemas, Access.DENIED, flag -> true);
        boolean isSetOnce = variants.values().stream()
                        .anyMatch(own -> own.branch()
                                .surely(part -> Schemas.discriminatorOf(part)
                                        .filter(name::equals)
                                        .isPresent()))
                && schemas.values().stream()
                        .flatMap(List::stream)
                        .anyMatch(source -> index.isReadOnly(source.schema()));
        if (isSetOnce) {
            Role.REQUESTS.stream().filter(schemas::containsKey).forEach(role -> access.put(role, Access.ALLOWED));
        }
        boolean clearsToNull = Stream.of(Role.GET, Role.PUT)
                .anyMatch(role -> variants.containsKey(role)
                        && variants.get(role).requires(name)
                        && schemas.containsKey(role)
                        && !schemas.get(role).isEmpty()
                        && acceptsNull(schemas.get(role)));
        boolean isKey = isKey(schemas);
        if (isKey) {
            Role.REQUESTS.stream().filter(variants::containsKey).forEach(role -> access.put(role, Access.DENIED));
        }
        return member(access, schemas, true, isSetOnce, isKey, clearsToNull);
    }

    /** The converter marks a key only in requests. A mark in Get is the author's, and counts only on a read-only property. */
    private boolean isKey(Map<Role, List<Source>> schemas) {
        Predicate<Source> isMarked = source -> ItemKeys.isMarked(source.schema(), index);
        List<Source> inGet = schemas.getOrDefault(Role.GET, List.of());
        return inGet.stream().anyMatch(isMarked)
                ? inGet.stream().anyMatch(source -> index.isReadOnly(source.schema()))
                : schemas.values().stream().flatMap(List::stream).anyMatch(isMarked);
    }

    Member matching(String pattern) {
        Map<Role, List<Source>> schemas = schemasOf((role, own) -> unknownKeys.mayOmitUnknownMembers(role)
                ? Optional.empty()
                : own.patterns().contains(pattern)
                        ? Optional.of(own.schemasForPattern(pattern))
                        : own.others() == Declared.Others.DESCRIBED || (role == Role.PATCH && isLeftToPut(own))
                                ? Optional.of(own.schemasForOthers())
                                : Optional.empty());
        return member(accessFor(schemas, Access.DENIED, flag -> true), schemas, true, false, false, false);
    }

    Member others() {
        boolean isKnown = unknownKeys.areMembers();
        Map<Role, List<Source>> schemas =
                schemasOf((role, own) -> (role == Role.PATCH && isLeftToPut(own)) || unknownKeys.passIn(role)
                        ? Optional.of(own.schemasForOthers())
                        : Optional.empty());
        return member(
                accessFor(schemas, isKnown ? Access.DENIED : Access.UNDECLARED, this::countsForValues),
                schemas,
                isKnown,
                false,
                false,
                false);
    }

    /** A request writes an array as a whole, so whether it may is a question about the member that holds the array. */
    Member item(int position) {
        Map<Role, List<Source>> schemas = schemasOf((role, own) -> Optional.of(own.schemasForItem(position)));
        Map<Role, Access> access = accessFor(schemas, Access.DENIED, this::countsForValues);
        Role.REQUESTS.stream().filter(schemas::containsKey).forEach(role -> access.put(role, Access.ALLOWED));
        return member(access, schemas, true, false, false, false);
    }

    /** Whether a flag on the values of a list or a map counts. It does not if the list or the map says {@code false} for that flag. */
    private boolean countsForValues(String flag) {
        return variants.values().stream()
                .noneMatch(own -> own.branch().surely(part -> Schemas.isFalse(part.path(flag))));
    }

    private boolean isLeftToPut(Declared patch) {
        return patch.isFreeForm()
                && patch.others() != Declared.Others.REJECTED
                && variants.containsKey(Role.PUT)
                && !variants.get(Role.PUT).isFreeForm();
    }

    /** A name that the complete schema only required appears in a derived patch only as one that cannot be null. */
    private boolean isLeftToPut(Declared patch, String name) {
        return !patch.rejected().contains(name)
                && variants.containsKey(Role.PUT)
                && variants.get(Role.PUT).named().contains(name)
                && (isLeftToPut(patch)
                        || (variants.get(Role.PUT).schemasFor(name).isEmpty()
                                && patch.branch()
                                        .surely(part ->
                                                NotClauses.neverNullKeys(part).contains(name))));
    }

    /** The schemas of the variants that declare a member. */
    private Map<Role, List<Source>> schemasOf(BiFunction<Role, Declared, Optional<List<Source>>> inVariant) {
        Map<Role, List<Source>> schemas = new EnumMap<>(Role.class);
        variants.forEach((role, own) -> inVariant.apply(role, own).ifPresent(found -> schemas.put(role, found)));
        return schemas;
    }

    private Map<Role, Access> accessFor(
            Map<Role, List<Source>> schemas, Access ifUndeclared, Predicate<String> counts) {
        List<Source> inGet = schemas.getOrDefault(Role.GET, List.of());
        // Deriving removes a write-only property from one `then` of Get, and leaves it in the `else`. Only a request
        // still has the flag.
        Stream<Source> mayHide = !inGet.isEmpty() && inGet.stream().allMatch(Source::isConditional)
                ? schemas.values().stream().flatMap(List::stream)
                : inGet.stream();
        Map<Role, Access> access = new EnumMap<>(Role.class);
        access.put(
                Role.GET,
                counts.test("writeOnly") && mayHide.anyMatch(this::mayBeWriteOnly) ? Access.DENIED : Access.ALLOWED);
        for (Role role : Role.REQUESTS) {
            boolean isReadOnly = Stream.concat(inGet.stream(), schemas.getOrDefault(role, List.of()).stream())
                    .anyMatch(source -> index.isReadOnly(source.schema()));
            access.put(role, counts.test("readOnly") && isReadOnly ? Access.DENIED : Access.ALLOWED);
        }
        access.replaceAll((role, ifDeclared) -> schemas.containsKey(role)
                ? ifDeclared
                : variants.containsKey(role) ? ifUndeclared : role == Role.GET ? ifUndeclared : Access.UNDECLARED);
        if (schemas.containsKey(Role.PATCH) && isLeftToPut(requireNonNull(variants.get(Role.PATCH)))) {
            access.put(Role.PATCH, access.get(Role.PUT));
        }
        return access;
    }

    /** One write-only branch is enough, since a text or a number does not say which branch it belongs to. */
    private boolean mayBeWriteOnly(Source source) {
        Set<Edge> inward = Edge.only(Edge.REFERENCE, Edge.ALL_OF, Edge.BRANCH);
        return SchemaGraph.depthFirst(
                        source.schema(),
                        schema -> schema.value().has("writeOnly") ? List.of() : index.next(schema, inward))
                .stream()
                .anyMatch(
                        schema -> (schema == source.schema() || Edge.to(schema).equals(Optional.of(Edge.BRANCH)))
                                && index.isWriteOnly(schema));
    }

    private Member member(
            Map<Role, Access> access,
            Map<Role, List<Source>> schemas,
            boolean isKnown,
            boolean isSetOnce,
            boolean isKey,
            boolean clearsToNull) {
        List<Source> stored = Stream.of(Role.GET, Role.POST, Role.PUT, Role.PATCH)
                .filter(schemas::containsKey)
                .map(schemas::get)
                .findFirst()
                .orElse(List.of());
        return new Member(
                access,
                isKnown,
                isSetOnce,
                isKey,
                acceptsNull(stored),
                clearsToNull,
                compile(stored),
                placeOf.apply(schemas));
    }

    private boolean acceptsNull(List<Source> schemas) {
        return compile(schemas).stream().allMatch(schema -> new Validation(0).accepts(schema, NullNode.instance));
    }

    private List<CompiledSchema> compile(List<Source> schemas) {
        return schemas.stream()
                .filter(source -> !source.isConditional())
                .map(source -> compiler.compile(source.schema()))
                .toList();
    }
}
