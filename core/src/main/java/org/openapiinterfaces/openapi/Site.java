package org.openapiinterfaces.openapi;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.internal.tree.LocatedObject;
import org.openapiinterfaces.openapi.Grammar.Shape;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/**
 * A place in a document: its value, the kind of object that belongs there, and the way up to the root. This is the
 * walker. A list or map of objects, such as {@code properties}, is a site too, called a collection.
 */
public final class Site {
    private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,8}");

    private final @Nullable Site parent;
    private final String name;
    private final JsonNode value;
    private final Kind kind;
    private final Shape shape;
    private @Nullable Site nextSibling;

    private Site(@Nullable Site parent, String name, JsonNode value, Kind kind, Shape shape) {
        this.parent = parent;
        this.name = name;
        this.value = value;
        this.kind = kind;
        // Older drafts of JSON Schema allow a list under `items`.
        boolean listed =
                shape == Shape.ONE && value instanceof ArrayNode && (kind == Kind.SCHEMA || kind == Kind.OTHER);
        this.shape = listed ? Shape.LIST : shape;
    }

    /** The top of a tree that holds an object of the given kind. */
    public static Site root(Kind kind, JsonNode value) {
        return new Site(null, "", value, kind, Shape.ONE);
    }

    /** The value here. */
    public JsonNode value() {
        return value;
    }

    /** The object here. Call it only where {@link #is} holds. */
    public ObjectNode node() {
        return (ObjectNode) value;
    }

    /** The kind that belongs here; for a collection, the kind of its entries. */
    public Kind kind() {
        return kind;
    }

    /** Whether one object of the given kind is here. A boolean schema is not an object. */
    public boolean is(Kind wanted) {
        return kind == wanted && shape == Shape.ONE && value instanceof ObjectNode;
    }

    /** Whether a list or map of objects belongs here. */
    public boolean isCollection() {
        return shape != Shape.ONE;
    }

    /** The key or index that holds this value; empty at the root. */
    public String name() {
        return name;
    }

    /** The site whose value holds this one. */
    public Optional<Site> parent() {
        return Optional.ofNullable(parent);
    }

    /** The top of the tree. */
    public Site top() {
        return parent == null ? this : parent.top();
    }

    /** The nearest object above, skipping a collection. */
    public Optional<Site> owner() {
        return parent != null && parent.isCollection() ? parent.owner() : parent();
    }

    /** The owner's key that leads here: {@code properties} for a property's schema. */
    public String keyword() {
        return parent != null && parent.isCollection() ? parent.keyword() : name;
    }

    /** The nearest object of a kind, from here upwards. */
    public Optional<Site> enclosing(Kind wanted) {
        Site site = this;
        while (site != null && !site.is(wanted)) {
            site = site.parent;
        }
        return Optional.ofNullable(site);
    }

    /** This place, taken for one object of another kind. */
    public Site as(Kind other) {
        return new Site(parent, name, value, other, Shape.ONE);
    }

    /** This place, taken for what belongs at {@code other}: the view that a reference there has of its target. */
    public Site asAt(Site other) {
        return new Site(parent, name, value, other.kind, other.kind == Kind.OTHER ? Shape.ONE : other.shape);
    }

    /** The site under a key or index. Its value is a missing node if nothing is there. */
    public Site child(String key) {
        boolean isIndex = value instanceof ArrayNode && INDEX.matcher(key).matches();
        return child(key, isIndex ? value.path(Integer.parseInt(key)) : value.path(key));
    }

    private Site child(String key, JsonNode held) {
        if (shape != Shape.ONE || kind == Kind.DATA) {
            return new Site(this, key, held, kind, Shape.ONE);
        }
        Grammar.Slot slot = Grammar.slot(kind, key);
        if (slot == Grammar.OTHER
                && kind == Kind.SCHEMA
                && key.equals("schema")
                && keyword().equals("variants")) {
            // What a member says of one variant is a patch on a schema, except for this key, which holds a whole one.
            slot = Grammar.slot(Kind.MEMBER, key);
        }
        return new Site(this, key, held, slot.kind(), slot.shape());
    }

    /** The objects, lists and boolean schemas directly inside this value, as they are now. */
    public List<Site> children() {
        List<Site> children = new ArrayList<>();
        for (Site child = firstChild(); child != null; child = child.nextSibling) {
            children.add(child);
        }
        return children;
    }

    /** Makes all the children, linked to one another. Walks spend their time here, and a list for each object would slow them. */
    private @Nullable Site firstChild() {
        Site first = null;
        if (kind == Kind.DATA || (shape == Shape.LIST) != (value instanceof ArrayNode)) {
            return null;
        }
        if (value instanceof LocatedObject object && object.isFlat()) {
            for (int i = object.size() - 1; i >= 0; i--) {
                first = object.isBranchAt(i) ? prepend(object.keyAt(i), object.valueAt(i), first) : first;
            }
        } else if (value instanceof ArrayNode list) {
            for (int i = list.size() - 1; i >= 0; i--) {
                first = list.get(i) instanceof TextNode ? first : prepend(Integer.toString(i), list.get(i), first);
            }
        } else {
            List<Map.Entry<String, JsonNode>> entries = new ArrayList<>(value.properties());
            for (int i = entries.size() - 1; i >= 0; i--) {
                first = prepend(entries.get(i).getKey(), entries.get(i).getValue(), first);
            }
        }
        return first;
    }

    private @Nullable Site prepend(String key, JsonNode held, @Nullable Site rest) {
        boolean isContainer = held instanceof ObjectNode || held instanceof ArrayNode;
        if (!isContainer && !(held instanceof BooleanNode)) {
            return rest;
        }
        Site child = child(key, held);
        child.nextSibling = rest;
        return isContainer || (child.kind == Kind.SCHEMA && child.shape == Shape.ONE) ? child : rest;
    }

    /** The objects and boolean schemas of a kind that this one owns, directly or in a collection. */
    public List<Site> owned(Kind wanted) {
        List<Site> owned = new ArrayList<>();
        for (Site child = firstChild(); child != null; child = child.nextSibling) {
            if (child.kind == wanted && child.isCollection()) {
                owned.addAll(child.owned(wanted));
            } else if (child.kind == wanted && !child.value.isArray()) {
                owned.add(child);
            }
        }
        return owned;
    }

    /**
     * Visits this site and all below it, in document order. The visitor may change the value that it is given, and
     * returns whether to go into it.
     */
    public void walk(Predicate<Site> visitor) {
        if (visitor.test(this)) {
            for (Site child = firstChild(); child != null; child = child.nextSibling) {
                child.walk(visitor);
            }
        }
    }

    /** Visits each object of a kind, here or below, parents first. References are not followed. */
    public void each(Kind wanted, Consumer<Site> visitor) {
        if (is(wanted)) {
            visitor.accept(this);
        }
        for (Site child = kind == Kind.OTHER ? null : firstChild(); child != null; child = child.nextSibling) {
            child.each(wanted, visitor);
        }
    }

    /**
     * Whether this is an object or a list.
     *
     * @deprecated it says nothing about the key. Use {@code value().isContainerNode()}
     */
    @Deprecated
    public boolean mayHold(String key) {
        return value.isContainerNode();
    }

    /** Puts another value at this place. This site goes on showing the old one. */
    public void replace(JsonNode replacement) {
        JsonNode holder = requireNonNull(parent, "the root cannot be replaced").value;
        if (holder instanceof ArrayNode list) {
            list.set(indexIn(list), replacement);
        } else {
            ((ObjectNode) holder).set(name, replacement);
        }
    }

    /** Takes this value out of the object or list that holds it. */
    public void remove() {
        JsonNode holder = requireNonNull(parent, "the root cannot be removed").value;
        if (holder instanceof ArrayNode list) {
            list.remove(indexIn(list));
        } else {
            ((ObjectNode) holder).remove(name);
        }
    }

    /** Earlier items may have been removed since this site was made. */
    private int indexIn(ArrayNode list) {
        for (int i = Math.min(Integer.parseInt(name), list.size() - 1); i >= 0; i--) {
            if (list.get(i) == value) {
                return i;
            }
        }
        throw new IllegalStateException("the item at " + pointer() + " is no longer in its list");
    }

    /** The local reference to this place, such as {@code #/components/schemas/Pet}. */
    public String pointer() {
        return parent == null ? "#" : Pointers.child(parent.pointer(), name);
    }

    /** Where this value was written or, if a pass made it, the nearest one above. */
    public Position position() {
        Position own = Nodes.position(value);
        return own.isKnown() || parent == null ? own : parent.position();
    }

    @Override
    public String toString() {
        return kind + " at " + pointer();
    }
}
