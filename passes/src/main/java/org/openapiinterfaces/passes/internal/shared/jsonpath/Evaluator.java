package org.openapiinterfaces.passes.internal.shared.jsonpath;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs queries on one tree, which must not change meanwhile. */
final class Evaluator {
    private final JsonNode root;
    private final Filters filters = new Filters(this);

    /** A query from the root gives the same nodes wherever a filter asks it. */
    private final IdentityHashMap<Query, List<Match>> fromRoot = new IdentityHashMap<>();

    Evaluator(JsonNode root) {
        this.root = root;
    }

    List<Match> select(Query query, JsonNode current) throws QueryException {
        List<Match> nodes = query.startsAtRoot() ? fromRoot.get(query) : null;
        if (nodes != null) {
            return nodes;
        }
        nodes = List.of(new Match(query.startsAtRoot() ? root : current, null, "", 0, 1));
        for (Query.Segment segment : query.segments()) {
            List<Match> next = new ArrayList<>();
            for (Match node : nodes) {
                apply(segment, node.value(), node.times(), next);
            }
            nodes = segment.selectors().size() > 1 || (segment.descends() && nodes.size() > 1)
                    ? withoutRepeats(next)
                    : next;
        }
        if (query.startsAtRoot()) {
            fromRoot.put(query, nodes);
        }
        return nodes;
    }

    private void apply(Query.Segment segment, JsonNode holder, double times, List<Match> found) throws QueryException {
        if (!holder.isContainerNode()) {
            return;
        }
        for (Query.Selector selector : segment.selectors()) {
            apply(selector, holder, times, found);
        }
        if (segment.descends()) {
            for (JsonNode child : holder) {
                apply(segment, child, times, found);
            }
        }
    }

    private void apply(Query.Selector selector, JsonNode holder, double times, List<Match> found)
            throws QueryException {
        if (selector instanceof Query.Name name) {
            if (holder.has(name.name())) {
                found.add(new Match(holder.get(name.name()), holder, name.name(), 0, times));
            }
        } else if (selector instanceof Query.Index index) {
            addItem(holder, index.index() < 0 ? holder.size() + index.index() : index.index(), times, found);
        } else if (selector instanceof Query.Slice slice) {
            slice(slice, holder, times, found);
        } else {
            for (Map.Entry<String, JsonNode> entry : holder.properties()) {
                if (keeps(selector, entry.getValue())) {
                    found.add(new Match(entry.getValue(), holder, entry.getKey(), 0, times));
                }
            }
            for (int i = 0; holder.isArray() && i < holder.size(); i++) {
                if (keeps(selector, holder.get(i))) {
                    addItem(holder, i, times, found);
                }
            }
        }
    }

    private boolean keeps(Query.Selector wildcardOrFilter, JsonNode child) throws QueryException {
        return !(wildcardOrFilter instanceof Query.Filter filter) || filters.passes(filter, child);
    }

    private static void addItem(JsonNode holder, long index, double times, List<Match> found) {
        if (holder.isArray() && index >= 0 && index < holder.size()) {
            found.add(new Match(holder.get((int) index), holder, "", (int) index, times));
        }
    }

    private static void slice(Query.Slice slice, JsonNode holder, double times, List<Match> found) {
        long size = holder.size();
        boolean isForward = slice.step() > 0;
        long first = isForward ? 0 : -1;
        long last = isForward ? size : size - 1;
        long start = slice.start() == null ? (isForward ? first : last) : bound(slice.start(), size, first, last);
        long end = slice.end() == null ? (isForward ? last : first) : bound(slice.end(), size, first, last);
        for (long i = start; slice.step() != 0 && (isForward ? i < end : i > end); i += slice.step()) {
            addItem(holder, i, times, found);
        }
    }

    private static long bound(long written, long size, long least, long most) {
        return Math.min(most, Math.max(least, written < 0 ? size + written : written));
    }

    private static List<Match> withoutRepeats(List<Match> nodes) {
        IdentityHashMap<@Nullable JsonNode, Map<String, Integer>> places = new IdentityHashMap<>();
        List<Match> distinct = new ArrayList<>();
        for (Match node : nodes) {
            Integer known = places.computeIfAbsent(node.holder(), unused -> new HashMap<>())
                    .putIfAbsent(node.index() + "/" + node.key(), distinct.size());
            if (known == null) {
                distinct.add(node);
            } else {
                distinct.set(
                        known,
                        new Match(
                                node.value(),
                                node.holder(),
                                node.key(),
                                node.index(),
                                node.times() + distinct.get(known).times()));
            }
        }
        return distinct;
    }
}
