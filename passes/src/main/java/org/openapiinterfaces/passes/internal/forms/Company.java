package org.openapiinterfaces.passes.internal.forms;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * The schemas that judge one value together. A flag in one of them takes the property out of all. Only schemas that
 * lead to a flag are kept, so most values have no company at all.
 *
 * @param sure those that always apply
 * @param possible those that apply to some values, by a choice further out
 * @param decided the schemas of whose choices one branch is being looked at, so that the others do not apply
 */
record Company(
        Flags flags, Omissions omissions, Form form, List<Site> sure, List<Site> possible, List<JsonNode> decided) {
    private static final Set<String> SOMETIMES =
            Set.of("anyOf", "oneOf", "then", "else", "dependentSchemas", "dependencies");

    /** This company, and a schema that always applies. */
    Company with(Site schema) {
        List<Site> more = new ArrayList<>(sure);
        for (Site part : flags.targets().parts(schema)) {
            if (matters(part) && more.stream().noneMatch(known -> known.value() == part.value())) {
                more.add(part);
            }
        }
        return more.size() == sure.size() ? this : new Company(flags, omissions, form, more, possible, decided);
    }

    /** The company of a schema that stands in {@code owner}, which is one of this company. */
    Company around(Site owner, Site child) {
        String keyword = child.keyword();
        if (keyword.equals("allOf")) {
            return this;
        }
        if (SOMETIMES.contains(keyword)) {
            return inBranchOf(owner);
        }
        Function<Site, Site> inner = keyword.equals("properties")
                ? schema -> Schemas.judgeOf(child.name(), schema)
                : schema -> child.name().equals(keyword)
                        ? schema.child(keyword)
                        : schema.child(keyword).child(child.name());
        List<Site> sometimes =
                sometimes().stream().map(inner).filter(this::matters).toList();
        Company below = new Company(flags, omissions, form.below(keyword), List.of(), sometimes, List.of());
        for (Site schema : sure) {
            below = below.with(inner.apply(schema));
        }
        return below;
    }

    Company inBranchOf(Site owner) {
        return new Company(
                flags,
                omissions,
                form,
                sure,
                possible,
                Stream.concat(decided.stream(), Stream.of(owner.value())).toList());
    }

    /** The properties that no value has in this form. */
    Set<String> lost() {
        Set<String> lost = new LinkedHashSet<>();
        sure.forEach(schema -> lost.addAll(omissions.own(schema, form)));
        sure.forEach(schema -> lost.removeAll(omissions.kept(schema, form)));
        return lost;
    }

    /** The properties that some values lack in this form, so that they cannot be required. A patch requires none anyway. */
    Set<String> sometimesLost() {
        Set<String> lost = new HashSet<>();
        (form == Form.PATCH ? List.<Site>of() : sometimes())
                .forEach(schema -> lost.addAll(omissions.own(schema, form)));
        return lost;
    }

    private List<Site> sometimes() {
        List<Site> starts = new ArrayList<>(possible);
        for (Site schema : sure) {
            if (decided.stream().noneMatch(owner -> owner == schema.value())) {
                starts.addAll(branches(schema));
            }
        }
        if (starts.isEmpty()) {
            return starts;
        }
        List<Site> found = new ArrayList<>();
        SchemaGraph.reachedFrom(starts, schema -> {
            if (!matters(schema) || sure.stream().anyMatch(known -> known.value() == schema.value())) {
                return List.of();
            }
            found.add(schema);
            return Stream.concat(flags.targets().parts(schema).stream(), branches(schema).stream())
                    .toList();
        });
        return found;
    }

    private static List<Site> branches(Site schema) {
        if (Collections.disjoint(SOMETIMES, Nodes.keys(schema.value()))) {
            return List.of();
        }
        List<Site> branches = schema.owned(Kind.SCHEMA);
        branches.removeIf(child -> !SOMETIMES.contains(child.keyword()));
        return branches;
    }

    private boolean matters(Site schema) {
        return flags.reachingAny().contains(schema.value());
    }

    /** The schemas of this company that a target would not bring by itself. */
    List<Site> strangersTo(Site target) {
        return strangers(omissions.nobody(form).with(target));
    }

    private List<Site> strangers(Company own) {
        List<Site> strangers = new ArrayList<>(sure);
        strangers.addAll(possible);
        Set<JsonNode> known = Nodes.identitySet();
        Stream.concat(own.sure.stream(), own.possible.stream()).forEach(schema -> known.add(schema.value()));
        // A reference that says nothing more is no stranger.
        strangers.removeIf(
                schema -> known.contains(schema.value()) || Flags.shaped(schema).isEmpty());
        return strangers;
    }

    /** Whether this company takes more out of a shared schema, at any depth, than that schema's own form lacks. */
    boolean takesMoreFrom(Site target) {
        return takesMore(target, omissions.nobody(form), Nodes.identitySet());
    }

    private boolean takesMore(Site schema, Company ownSoFar, Set<JsonNode> path) {
        Company all = with(schema);
        Company own = ownSoFar.with(schema);
        if (all.strangers(own).isEmpty() || !schema.value().isObject() || !path.add(schema.value())) {
            return false;
        }
        Set<String> lost = all.lost();
        lost.removeAll(own.lost());
        Set<String> unrequired = all.sometimesLost();
        unrequired.removeAll(own.lost());
        unrequired.removeAll(own.sometimesLost());
        lost.removeAll(omissions.kept(schema, form));
        boolean takes = LostProperties.mentionsAny(schema.value(), lost, unrequired)
                || flags.target(schema)
                        .filter(target -> all.takesMore(target, own, path))
                        .isPresent()
                || Flags.shaped(schema).stream()
                        .anyMatch(child -> all.around(schema, child).takesMore(child, own.around(schema, child), path));
        path.remove(schema.value());
        return takes;
    }
}
