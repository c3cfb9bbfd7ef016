package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * What an operation and its resource demand of the patch of one schema, beyond what the schema says itself. Two places
 * with the same demands, here and in everything below, have the same instance, and so they share a derived schema.
 */
final class Demands {
    /** Nothing, here or below. */
    static final Demands NONE = new Demands(Site.root(Kind.SCHEMA, MissingNode.getInstance()), Own.NOTHING);

    /**
     * The demands on the schema's own properties.
     *
     * @param stillRequired identifiers and arguments, which every patch must send
     * @param neverCleared properties that must not gain null
     * @param stillRejected properties that a closed schema must go on rejecting, even if a union opens it for other keys
     */
    record Own(List<String> stillRequired, List<String> neverCleared, List<String> stillRejected) {
        static final Own NOTHING = new Own(List.of(), List.of(), List.of());
    }

    final Site schema;
    final Own own;
    /** The demands on each schema that this one holds or refers to. */
    final Map<Identity, Demands> next = new LinkedHashMap<>();

    Demands(Site schema, Own own) {
        this.schema = schema;
        this.own = own;
    }

    /** Leaves the demands on a derived copy, for {@code merge-patch} to carry out. */
    void writeTo(ObjectNode copy) {
        if (this == NONE) {
            return;
        }
        List<String> named = new ArrayList<>(Schemas.required(copy));
        named.addAll(Nodes.keys(copy.path("properties")));
        WorkingKeys.addNames(
                copy,
                WorkingKeys.STILL_REQUIRED,
                own.stillRequired.stream().filter(named::contains).toList());
        WorkingKeys.addNames(copy, WorkingKeys.NEVER_CLEARED, own.neverCleared);
        WorkingKeys.addNames(copy, WorkingKeys.LEFT_OUT, own.stillRejected);
    }

    /** Those of some demands that pass a test, or that lead to one that does. */
    static Set<Demands> reaching(Predicate<Demands> isGoal, Collection<Demands> all) {
        return SchemaGraph.reaching(isGoal, all, each -> each.next.values(), each -> each);
    }

    /**
     * For each of some demands, the first one that is the same at every depth, or {@link #NONE}. They start in groups by their
     * own demands, and a group is split for as long as its members lead to different groups.
     */
    static Map<Demands, Demands> firstEquals(Collection<Demands> all) {
        Set<Demands> withEffect = reaching(each -> !each.own.equals(Own.NOTHING), all);
        List<Demands> ordered = all.stream().filter(withEffect::contains).toList();
        Map<Demands, Demands> first = groupBy(ordered, each -> List.of(Identity.of(each.schema), each.own));
        while (true) {
            Map<Demands, Demands> before = first;
            first = groupBy(
                    ordered,
                    each -> Stream.concat(Stream.of(each), each.next.values().stream())
                            .map(other -> before.getOrDefault(other, NONE))
                            .toList());
            if (first.equals(before)) {
                all.forEach(each -> before.putIfAbsent(each, NONE));
                return before;
            }
        }
    }

    private static Map<Demands, Demands> groupBy(List<Demands> all, Function<Demands, List<?>> keyOf) {
        Map<List<?>, Demands> firstByKey = new HashMap<>();
        Map<Demands, Demands> first = new HashMap<>();
        all.forEach(each -> first.put(each, firstByKey.computeIfAbsent(keyOf.apply(each), unused -> each)));
        return first;
    }
}
