package org.openapiinterfaces.passes.internal.shared.contract;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.ItemKeys;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.patch.RequiredInPatch;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.server.internal.model.Method;

/**
 * The rules for who may read and write the members of one alternative. This is the only place that has them.
 *
 * <ul>
 *   <li>A member can be read if Get declares it, and it is not {@code writeOnly}.
 *   <li>A request can write a member if its own schema declares it, and it is {@code readOnly} neither there nor in Get, or has
 *       {@code x-writable} there.
 *   <li>No request writes a key.
 *   <li>A patch schema that declares no properties can write what Put can.
 *   <li>A member that any schema names, or once named, is closed to the methods that do not name it. {@link Knowledge.Omissions} decides about
 *       all other keys.
 * </ul>
 */
final class MemberRules {
    static final String WRITABLE = "x-writable";

    private final Knowledge.Row row;
    private final Map<Method, Declared> variants;
    private final Knowledge.Omissions omissions;
    private final List<Knowledge.Row> lookalikes;

    private final DocumentSchemas document;
    private final SchemaIndex index;
    private final BiFunction<Map<Method, List<Source>>, String, Place> placeOf;

    /**
     * @param lookalikes the other alternatives that no tag tells from this one
     * @param placeOf gives the place for the schemas that the methods have for a member, and takes a word for its name
     */
    MemberRules(
            Knowledge.Row row,
            List<Knowledge.Row> lookalikes,
            DocumentSchemas document,
            BiFunction<Map<Method, List<Source>>, String, Place> placeOf) {
        this.row = row;
        this.variants = row.variants();
        this.omissions = row.omissions();
        this.lookalikes = lookalikes;

        this.document = document;
        this.index = document.index();
        this.placeOf = placeOf;
    }

    Place.Shape object() {
        Set<String> names = new LinkedHashSet<>();
        Set<String> patterns = new LinkedHashSet<>();
        variants.values().forEach(own -> names.addAll(own.named()));
        variants.values().forEach(own -> patterns.addAll(own.patterns()));
        names.addAll(omissions.names());
        patterns.addAll(omissions.patterns());
        // A Get that is no union has the members of all the alternatives. This one must not deny what another lets a
        // request write.
        if (row.shared().contains(Method.GET)) {
            names.removeIf(name -> isOnlyShared(name) && lookalikes.stream().anyMatch(other -> isOwn(name, other)));
            patterns.removeIf(pattern -> !hasOwnPattern(pattern, row)
                    && lookalikes.stream().anyMatch(other -> hasOwnPattern(pattern, other)));
        }

        Map<String, Place.Rights> members = new LinkedHashMap<>();
        names.forEach(name -> members.put(name, named(name)));
        variants.values()
                .forEach(own -> own.rejected()
                        .forEach(name -> members.computeIfAbsent(
                                name, unused -> rights(Set.of(), Map.of(), name, false, false, Set.of()))));
        Map<String, Place.Rights> byPattern = new LinkedHashMap<>();
        patterns.forEach(pattern -> byPattern.put(pattern, matching(pattern)));
        return new Place.Shape(row, members, byPattern, others());
    }

    Place.Shape array() {
        int size = variants.values().stream()
                .flatMap(own -> own.branch().parts().stream())
                .mapToInt(part -> Schemas.tupleSize(part.node()))
                .max()
                .orElse(0);
        Map<String, Place.Rights> tuple = new LinkedHashMap<>();
        IntStream.range(0, size).forEach(position -> tuple.put(Integer.toString(position), item(position)));
        return new Place.Shape(row, tuple, Map.of(), item(size));
    }

    private static boolean isOwn(String name, Knowledge.Row row) {
        return row.variants().entrySet().stream()
                .anyMatch(own -> !row.shared().contains(own.getKey())
                        && (own.getValue().named().contains(name)
                                || row.omissions().namesOf(own.getKey()).contains(name)));
    }

    private static boolean hasOwnPattern(String pattern, Knowledge.Row row) {
        return row.variants().entrySet().stream()
                .anyMatch(own -> !row.shared().contains(own.getKey())
                        && own.getValue().patterns().contains(pattern));
    }

    private boolean isOnlyShared(String name) {
        return !row.shared().isEmpty() && !isOwn(name, row);
    }

    private Place.Rights named(String name) {
        Map<Method, List<Source>> schemas = schemasOf((method, own) -> own.named()
                                .contains(name)
                        || (method == Method.PATCH && (isLeftToPut(own, name) || isLostWithItsCondition(own, name)))
                ? Optional.of(own.schemasFor(name))
                : Optional.empty());
        if (variants.containsKey(Method.GET) && isOnlyShared(name)) {
            addGetOfLookalikes(name, schemas);
        }
        Set<Method> allow = allowed(schemas, flag -> true);
        Set<Place.Trait> traits = EnumSet.noneOf(Place.Trait.class);
        if (variants.values().stream().anyMatch(own -> own.discriminators().contains(name))
                && all(schemas).anyMatch(source -> index.isReadOnly(source.schema()))) {
            traits.add(Place.Trait.SET_ONCE);
            Method.REQUESTS.stream().filter(schemas::containsKey).forEach(allow::add);
        }
        if (isKey(schemas)) {
            traits.add(Place.Trait.KEY);
            Method.REQUESTS.forEach(allow::remove);
        }
        if (allow.contains(Method.PATCH)
                && Stream.of(Method.GET, Method.PUT)
                        .anyMatch(method ->
                                isRequiredAndNullable(name, method, schemas.getOrDefault(method, List.of())))) {
            traits.add(Place.Trait.CLEARS_TO_NULL);
        }
        Declared get = variants.get(Method.GET);
        boolean wasRemoved = get != null
                && omissions.namesOf(Method.GET).contains(name)
                && get.branch().parts().stream()
                        .noneMatch(part -> part.node().path("properties").has(name));
        if (allow.containsAll(Set.of(Method.GET, Method.PATCH))
                && Collections.disjoint(typesIn(schemas, Method.GET), typesIn(schemas, Method.PATCH))) {
            traits.add(Place.Trait.CHANGES_TYPE);
        }
        return rights(allow, schemas, name, true, wasRemoved, traits);
    }

    /** The types other than null. */
    private Set<String> typesIn(Map<Method, List<Source>> schemas, Method method) {
        Set<String> types =
                new HashSet<>(combined(schemas, method).possibleValues().types());
        types.remove("null");
        return types;
    }

    private CombinedSchema combined(Map<Method, List<Source>> schemas, Method method) {
        return new CombinedSchema(
                index,
                schemas.getOrDefault(method, List.of()).stream()
                        .filter(source -> !source.isConditional())
                        .map(Source::schema)
                        .toList());
    }

    private boolean isMarked(String mark, Map<Method, List<Source>> schemas, Method method) {
        return combined(schemas, method).anyPart(part -> part.value().path(mark).booleanValue());
    }

    /** A request that is no union has the members of all the alternatives. This one must not hide what another shows. */
    private void addGetOfLookalikes(String name, Map<Method, List<Source>> schemas) {
        lookalikes.stream()
                .flatMap(other -> Stream.ofNullable(other.variants().get(Method.GET)))
                .filter(get -> get.named().contains(name) && !row.shared().contains(Method.GET))
                .forEach(get -> get.schemasFor(name)
                        .forEach(source -> schemas.computeIfAbsent(Method.GET, unused -> new ArrayList<>())
                                .add(new Source(source.schema(), true))));
    }

    private boolean isRequiredAndNullable(String name, Method method, List<Source> schemas) {
        return !schemas.isEmpty()
                && variants.containsKey(method)
                && variants.get(method).requires(name)
                && schemas.stream().allMatch(source -> source.isConditional() || document.acceptsNull(source.schema()));
    }

    /** The converter marks a key only in requests. A mark in Get is the author's, and counts only on a read-only property. */
    private boolean isKey(Map<Method, List<Source>> schemas) {
        Predicate<Source> isMarked = source -> ItemKeys.isMarked(source.schema(), index);
        List<Source> inGet = schemas.getOrDefault(Method.GET, List.of());
        return inGet.stream().anyMatch(isMarked)
                ? inGet.stream().anyMatch(source -> index.isReadOnly(source.schema()))
                : all(schemas).anyMatch(isMarked);
    }

    private Place.Rights matching(String pattern) {
        Map<Method, List<Source>> schemas = schemasOf((method, own) -> {
            if (omissions.omitsUnknownMembers(method)) {
                return Optional.empty();
            } else if (own.patterns().contains(pattern)) {
                return Optional.of(own.schemasForPattern(pattern));
            }
            boolean isAnOtherKey = own.others() == Declared.Others.DESCRIBED
                    && !omissions.patternsOf(method).contains(pattern);
            return isAnOtherKey || (method == Method.PATCH && isLeftToPut(own))
                    ? Optional.of(own.schemasForOthers())
                    : Optional.empty();
        });
        return rights(
                allowed(schemas, flag -> true),
                schemas,
                "pattern",
                true,
                omissions.patternsOf(Method.GET).contains(pattern),
                Set.of());
    }

    private Place.Rights others() {
        Map<Method, List<Source>> schemas = schemasOf(
                (method, own) -> (method == Method.PATCH && isLeftToPut(own)) || omissions.passesOthers(method)
                        ? Optional.of(own.schemasForOthers())
                        : Optional.empty());
        return rights(
                allowed(schemas, this::countsForValues),
                schemas,
                "others",
                omissions.areOthersMembers(),
                variants.containsKey(Method.GET)
                        && variants.get(Method.GET).schemasForOthers().isEmpty(),
                Set.of());
    }

    /** A request writes an array as a whole, so whether it may is a question about the member that holds the array. */
    private Place.Rights item(int position) {
        Map<Method, List<Source>> schemas = schemasOf((method, own) -> Optional.of(own.schemasForItem(position)));
        Set<Method> allow = allowed(schemas, this::countsForValues);
        Method.REQUESTS.stream().filter(schemas::containsKey).forEach(allow::add);
        return rights(allow, schemas, "items", true, false, Set.of());
    }

    /** Whether a flag on the values of a list or a map counts. It does not if the list or the map says {@code false} for that flag. */
    private boolean countsForValues(String flag) {
        return variants.values().stream()
                .noneMatch(own -> own.branch().surely(part -> Schemas.isFalse(part.path(flag))));
    }

    private boolean isLeftToPut(Declared patch) {
        return patch.isFreeForm()
                && omissions.namesOf(Method.PATCH).isEmpty()
                && patch.others() != Declared.Others.REJECTED
                && variants.containsKey(Method.PUT)
                && !(variants.get(Method.PUT).isFreeForm()
                        && omissions.namesOf(Method.PUT).isEmpty());
    }

    /** A name that the complete schema only required appears in a derived patch only as one that cannot be null. */
    private boolean isLeftToPut(Declared patch, String name) {
        return !patch.rejected().contains(name)
                && variants.containsKey(Method.PUT)
                && variants.get(Method.PUT).named().contains(name)
                && (isLeftToPut(patch)
                        || (variants.get(Method.PUT).schemasFor(name).isEmpty()
                                && patch.branch()
                                        .surely(part ->
                                                NotClauses.neverNullKeys(part).contains(name))));
    }

    /** A derived patch has no {@code then} or the like, but it can still write the members that are declared there. */
    private boolean isLostWithItsCondition(Declared patch, String name) {
        Declared complete = variants.getOrDefault(Method.PUT, variants.get(Method.GET));
        return complete != null
                && omissions.namesOf(Method.PATCH).contains(name)
                && !patch.rejected().contains(name)
                && complete.named().contains(name)
                && complete.branch().parts().stream()
                        .noneMatch(part -> !part.isConditional()
                                && part.node().path("properties").has(name));
    }

    /** The schemas of the methods that declare a member. */
    private Map<Method, List<Source>> schemasOf(BiFunction<Method, Declared, Optional<List<Source>>> inVariant) {
        Map<Method, List<Source>> schemas = new EnumMap<>(Method.class);
        variants.forEach((method, own) -> inVariant.apply(method, own).ifPresent(found -> schemas.put(method, found)));
        return schemas;
    }

    private static Stream<Source> all(Map<Method, List<Source>> schemas) {
        return schemas.values().stream().flatMap(List::stream);
    }

    private Set<Method> allowed(Map<Method, List<Source>> schemas, Predicate<String> counts) {
        List<Source> inGet = schemas.getOrDefault(Method.GET, List.of());
        // Deriving removes a write-only property from one `then` of Get, and leaves it in the `else`. Only a request
        // still has the flag.
        Stream<Source> mayHide =
                !inGet.isEmpty() && inGet.stream().allMatch(Source::isConditional) ? all(schemas) : inGet.stream();
        Set<Method> allow = EnumSet.noneOf(Method.class);
        allow.addAll(schemas.keySet());
        if (counts.test("writeOnly") && mayHide.anyMatch(this::mayBeWriteOnly)) {
            allow.remove(Method.GET);
        }
        allow.removeIf(method -> method != Method.GET
                && counts.test("readOnly")
                && Stream.concat(inGet.stream(), requireNonNull(schemas.get(method)).stream())
                        .anyMatch(source -> index.isReadOnly(source.schema()))
                && !isMarked(WRITABLE, schemas, method));
        if (allow.contains(Method.PATCH)
                && isLeftToPut(requireNonNull(variants.get(Method.PATCH)))
                && !allow.contains(Method.PUT)) {
            allow.remove(Method.PATCH);
        }
        return allow;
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

    /** {@code isLeftOutOfGet} says whether the object is known to have the member, although Get does not declare it. */
    private Place.Rights rights(
            Set<Method> allow,
            Map<Method, List<Source>> schemas,
            String word,
            boolean isDeclared,
            boolean isLeftOutOfGet,
            Set<Place.Trait> traits) {
        boolean isSecret = isDeclared
                && !allow.contains(Method.GET)
                && (isLeftOutOfGet
                        || omissions.isMissingFromGet()
                        || all(schemas).anyMatch(this::mayBeWriteOnly));
        List<Site> ignored = Method.REQUESTS.stream()
                .filter(method -> schemas.containsKey(method)
                        && !allow.contains(method)
                        && !traits.contains(Place.Trait.KEY)
                        && combined(schemas, Method.GET).isReadOnly())
                .filter(method ->
                        !combined(schemas, method).isReadOnly() && !isMarked(RequiredInPatch.KEY, schemas, method))
                .flatMap(method -> combined(schemas, method).declared().stream()
                        .filter(schema -> schema.keyword().equals("properties")))
                .toList();
        return new Place.Rights(allow, placeOf.apply(schemas, word), isDeclared, isSecret, traits, ignored);
    }
}
