package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.MergePatches;

/**
 * Merges the keys of an interface or a path into a copy of what it inherits. That is a JSON Merge Patch, except where merging two schemas
 * would give one that accepts nothing, or that has two references:
 *
 * <pre>
 * {$interface: Person, title: Owner}   with   {type: string}   gives   {title: Owner, type: string}
 * </pre>
 */
public final class Overrides {
    private static final Set<String> ABOUT_THE_MEMBER =
            Set.of("title", "description", "deprecated", "readOnly", "writeOnly");
    private static final Set<String> OF_THE_LANGUAGE = Set.of(InterfaceReference.KEY, Template.WITH, "interface");
    private static final List<String> REFERENCES = List.of("$ref", InterfaceReference.KEY);

    private final Document document;
    private final Function<Site, Set<String>> possibleTypes;

    /** {@code possibleTypes} gives the JSON types that a schema allows, through its references and branches. */
    public Overrides(Document document, Function<Site, Set<String>> possibleTypes) {
        this.document = document;
        this.possibleTypes = possibleTypes;
    }

    /** A null in {@code own} removes a key. Neither argument is changed. */
    public ObjectNode extend(ObjectNode inherited, ObjectNode own) {
        return MergePatches.extend(withRoomFor(own, inherited), own);
    }

    /** For two bases, in which a null is a value. */
    ObjectNode overlay(ObjectNode earlier, ObjectNode later) {
        return MergePatches.overlay(withRoomFor(later, earlier), later);
    }

    /** A copy of the old keys, without what the new schemas replace. */
    private ObjectNode withRoomFor(ObjectNode own, ObjectNode inherited) {
        ObjectNode copy = inherited.deepCopy();
        makeRoomBelow(Site.root(Kind.INTERFACE, own), copy);
        return copy;
    }

    private void makeRoomBelow(Site own, JsonNode old) {
        if (own.kind().isStructure() && own.value().isObject() && old instanceof ObjectNode object) {
            if (own.is(Kind.SCHEMA)) {
                makeRoom(own.node(), object);
            } else if (own.is(Kind.MEMBER) && isReplaced(own.node().path("schema"), old.path("schema"))) {
                // The inherited overrides were written for the old schema, unless they have their own `schema`.
                old.path(Variants.KEY).forEach(override -> {
                    if (override instanceof ObjectNode patch && !patch.has("schema")) {
                        keepOnlyAnnotations(patch);
                    }
                });
            }
            own.children().forEach(child -> makeRoomBelow(child, old.path(child.name())));
        }
    }

    private void makeRoom(ObjectNode own, ObjectNode old) {
        boolean isReplaced = isReplaced(own, old);
        if (isReplaced || own.has("allOf")) {
            keepMarkersOfParts(old);
        }
        if (isReplaced) {
            keepOnlyAnnotations(old);
        } else if (REFERENCES.stream().anyMatch(own::hasNonNull)) {
            REFERENCES.stream().filter(key -> !own.has(key)).forEach(old::remove);
            if (InterfaceReference.in(own)
                    .filter(target ->
                            Interfaces.isTemplate(Interfaces.of(document).path(target.name())))
                    .isEmpty()) {
                old.remove(Template.WITH);
            }
        }
    }

    private boolean isReplaced(JsonNode own, JsonNode old) {
        return own instanceof ObjectNode newer
                && old instanceof ObjectNode older
                && shareNoType(typesOf(newer), typesOf(older));
    }

    /** A marker for `hide` can be in a branch of {@code allOf}, which is about to go. */
    private static void keepMarkersOfParts(ObjectNode schema) {
        schema.path("allOf")
                .forEach(part -> part.forEachEntry((key, value) -> {
                    if (value.booleanValue() && Keyword.named(key).isEmpty()) {
                        schema.putIfAbsent(key, value);
                    }
                }));
    }

    private static void keepOnlyAnnotations(ObjectNode schema) {
        schema.properties()
                .removeIf(entry -> !ABOUT_THE_MEMBER.contains(entry.getKey())
                        // Any key that is not a keyword can be a marker for `hide`.
                        && (Keyword.named(entry.getKey()).isPresent() || OF_THE_LANGUAGE.contains(entry.getKey())));
    }

    /** A nullable object and a nullable text have only null in common, and nobody means that. */
    private static boolean shareNoType(Set<String> one, Set<String> other) {
        Set<String> onlyNull = Set.of("null");
        return one.stream()
                .noneMatch(type -> other.contains(type)
                        && (!type.equals("null") || one.equals(onlyNull) || other.equals(onlyNull)));
    }

    /** The variants are not written yet, but each will be an object. */
    private Set<String> typesOf(ObjectNode schema) {
        Site copy = Site.root(Kind.SCHEMA, schema.deepCopy());
        copy.each(Kind.SCHEMA, each -> {
            each.node().properties().removeIf(entry -> entry.getValue().isNull());
            InterfaceReference.in(each.value())
                    .map(InterfaceReference::name)
                    .or(() -> Interfaces.namedBy(each.value().path("$ref")))
                    .filter(name -> !document.components("schemas").value().has(name)
                            || Interfaces.of(document).has(name))
                    .ifPresent(name -> each.node().put("type", "object").remove(REFERENCES));
        });
        return possibleTypes.apply(copy);
    }
}
