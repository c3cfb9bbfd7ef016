package org.openapiinterfaces.server;

import com.networknt.schema.annotation.Annotation;
import com.networknt.schema.annotation.Annotations;
import com.networknt.schema.path.NodePath;
import java.util.HashMap;
import java.util.Map;

/**
 * Keeps the validator's annotations only for the latest value at each depth.
 *
 * <p>The validator notes which keys of an object it has checked, for {@code unevaluatedProperties}. It needs those notes only until
 * it moves on to the next value. Left to itself it keeps them all, and a long list would exhaust the heap.
 */
final class RecentAnnotations extends Annotations {
    private final Map<Integer, NodePath> latestByDepth = new HashMap<>();

    @Override
    public void put(Annotation annotation) {
        NodePath path = annotation.getInstanceLocation();
        NodePath before = latestByDepth.put(path.getNameCount(), path);
        if (before != null && !before.equals(path)) {
            asMap().remove(before);
        }
        super.put(annotation);
    }
}
