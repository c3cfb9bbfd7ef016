package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/**
 * Notes which interfaces and members {@code hide} has removed, so that a plugin is not told of them. The declarations
 * themselves stay, because later passes need them to name the variants.
 *
 * <p>The note is a list of texts: {@code User} for an interface, {@code User/pin} for a member, and {@code User#Get/pin} for a
 * member that one variant has lost. It is made by comparing the variants before and after hiding.
 */
public final class HiddenDeclarations {
    /** Stands for {@code additionalMembers}, in place of a slash and a name. */
    private static final String OTHER_KEYS = "*";

    private final Document document;
    private final Set<String> before;

    /** Make one before anything is hidden. */
    public HiddenDeclarations(Document document) {
        this.document = document;
        this.before = inSchemas();
    }

    /** Each interface and member that has a place in some generated schema. */
    private Set<String> inSchemas() {
        Set<String> found = new LinkedHashSet<>();
        Variants.byInterface(document).forEach((name, variants) -> {
            found.add(name);
            for (Site variant : variants) {
                Stream<String> named =
                        Nodes.keys(variant.value().path("properties")).stream().map(key -> "/" + key);
                Stream<String> others =
                        variant.value().path("additionalProperties").isObject()
                                ? Stream.of(OTHER_KEYS)
                                : Stream.empty();
                Stream.concat(named, others).forEach(member -> {
                    found.add(name + member);
                    found.add(variant.value().path(WorkingKeys.VARIANT).asText() + member);
                });
            }
        });
        return found;
    }

    /** Notes what has lost its schemas since, and what is marked, since a base or a template has no schema. */
    public void note(Predicate<JsonNode> isMarked) {
        Set<String> hidden = new LinkedHashSet<>(before);
        hidden.removeAll(inSchemas());
        Predicate<JsonNode> isMarkedMember = member -> Interfaces.isMarked(member, isMarked);
        Interfaces.of(document).forEachEntry((name, declaration) -> {
            if (isMarked.test(declaration)) {
                hidden.add(name);
            }
            declaration.path("members").forEachEntry((key, member) -> {
                if (isMarkedMember.test(member)) {
                    hidden.add(name + "/" + key);
                }
            });
            if (isMarkedMember.test(declaration.path("additionalMembers"))) {
                hidden.add(name + OTHER_KEYS);
            }
        });
        WorkingKeys.addNames(document.root(), WorkingKeys.HIDDEN, List.copyOf(hidden));
    }

    /** Some interfaces, without what the note lists. */
    static Map<String, ParsedInterface> visible(Map<String, ParsedInterface> byName, Document document) {
        Set<String> hidden = new HashSet<>(Nodes.textsIn(document.root().path(WorkingKeys.HIDDEN)));
        Map<String, ParsedInterface> visible = new LinkedHashMap<>(byName);
        visible.keySet().removeAll(hidden);
        visible.replaceAll(
                (name, declared) -> declared instanceof ParsedInterface.Data data ? visible(data, hidden) : declared);
        return visible;
    }

    private static ParsedInterface visible(ParsedInterface.Data data, Set<String> hidden) {
        Map<String, ParsedMember> members = new LinkedHashMap<>();
        data.byName()
                .forEach((name, member) ->
                        visible(member, data.name(), "/" + name, hidden).ifPresent(left -> members.put(name, left)));
        ParsedMember additional = Optional.ofNullable(data.additional())
                .flatMap(member -> visible(member, data.name(), OTHER_KEYS, hidden))
                .orElse(null);
        return new ParsedInterface.Data(
                data.name(),
                data.node(),
                data.variants(),
                data.emit(),
                members,
                additional,
                data.discriminator(),
                data.open());
    }

    private static Optional<ParsedMember> visible(
            ParsedMember member, String owner, String suffix, Set<String> hidden) {
        Set<Variant> left = new HashSet<>(member.presentIn());
        left.removeIf(variant -> hidden.contains(new InterfaceReference(owner, variant.name()) + suffix));
        return hidden.contains(owner + suffix)
                ? Optional.empty()
                : Optional.of(new ParsedMember(
                        member.name(),
                        member.node(),
                        member.schema(),
                        left,
                        member.neededIn(),
                        member.isDiscriminator(),
                        member.isPlain()));
    }
}
