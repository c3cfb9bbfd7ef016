package org.openapiinterfaces.internal.tree;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/** The items of a list, which tell its {@link KeyFilter} of each that comes or goes. */
final class Items extends AbstractList<JsonNode> {
    final KeyFilter filter = new KeyFilter();
    private final List<JsonNode> items = new ArrayList<>(2);

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public JsonNode get(int index) {
        return items.get(index);
    }

    @Override
    public void add(int index, JsonNode item) {
        items.add(index, item);
        modCount++;
        filter.addValue(item);
    }

    @Override
    public JsonNode set(int index, JsonNode item) {
        JsonNode old = items.set(index, item);
        filter.release(old);
        filter.addValue(item);
        return old;
    }

    @Override
    public JsonNode remove(int index) {
        JsonNode old = items.remove(index);
        modCount++;
        filter.release(old);
        return old;
    }

    @Override
    public void clear() {
        items.forEach(filter::release);
        items.clear();
        modCount++;
    }
}
