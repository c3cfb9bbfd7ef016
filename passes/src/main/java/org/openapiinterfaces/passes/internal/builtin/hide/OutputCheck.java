package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.derivation.ExampleValues;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.passes.internal.shared.schema.WordSearch;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/**
 * Searches the finished document for what hiding should have removed. It does not rely on how hiding works, so it also finds what hiding
 * cannot remove, such as a name in a code sample, and what later passes have added.
 */
final class OutputCheck {
    /** The name of a hidden part is still in the output, for example in a description or a code sample. */
    static final Problem NAME_LEFT = Problem.advice("hidden-name-left", "reword this, or mark the part that holds it");

    /** Their values are standard words. A hidden `email` is not given away by `format: email`. */
    private static final Set<String> FIXED_WORDS = Set.of("type", "format", "in", "style", "scheme", "openapi");

    private static final Pattern STANDARD_MEDIA_TYPE =
            Pattern.compile("(application|audio|image|multipart|text|video)/[a-z0-9*+-]+");

    private final Set<String> names;
    private final WordSearch search;
    private final Reporter reporter;
    private final Map<String, Position> firstPlace = new LinkedHashMap<>();
    private final Map<String, Integer> count = new HashMap<>();

    private OutputCheck(Set<String> names, WordSearch search, Reporter reporter) {
        this.reporter = reporter;
        this.names = names;
        this.search = search;
    }

    static void run(Document document, Marks marks, HiddenNames hidden, Reporter reporter) {
        Set<String> visible = new HashSet<>();
        Set<String> listed = new HashSet<>();
        PartNames.addAllIn(document.site(), visible);
        Marks.walk(document.site(), site -> {
            if (marks.areOn(site)) {
                reporter.report(HidingChecks.CANNOT_HIDE
                        .at(site.position(), "`" + site.pointer() + "` is marked, but it is still in the output")
                        .withRemedy(
                                site.isCollection()
                                        ? "mark each of its entries instead"
                                        : "if a later pass adds the marker, run that pass with `before: hide`"));
            }
            if (site.is(Kind.SCHEMA)) {
                Schemas.values(site.value()).forEach(value -> listed.add(value.asText()));
            }
        });
        Set<String> secret = new HashSet<>(hidden.values());
        secret.removeAll(listed);
        secret.addAll(hidden.names());
        secret.removeAll(visible);
        Set<String> stillRequired = PartNames.requiredScopes(document.site());
        hidden.scopes().stream().filter(scope -> !stillRequired.contains(scope)).forEach(secret::add);
        if (!secret.isEmpty()) {
            // The visible names are searched for too, so that `/users` is not found in a visible `/users/me`.
            visible.addAll(secret);
            OutputCheck check = new OutputCheck(secret, new WordSearch(visible), reporter);
            check.searchIn(document.site());
            check.report();
        }
    }

    private void searchIn(Site site) {
        JsonNode value = site.value();
        if (value.isTextual()) {
            note(value.textValue(), site::position);
        }
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            searchIn(site.child(Integer.toString(i)));
        }
        for (String key : Nodes.keys(value)) {
            Site child = site.child(key);
            boolean isFixed = hasFixedKeys(site)
                    && !key.startsWith("x-")
                    && (!site.is(Kind.SCHEMA) || Keywords.isKnown(key))
                    && (!site.is(Kind.EXAMPLE) || ExampleValues.isKeyOfExampleObject(key));
            if (child.kind() == Kind.INTERFACE
                    || WorkingKeys.ALL.contains(key)
                    || (isFixed && FIXED_WORDS.contains(key))) {
                continue;
            }
            if (!isFixed) {
                note(
                        key,
                        () -> Nodes.keyPosition(child.value()).isKnown()
                                ? Nodes.keyPosition(child.value())
                                : site.position());
            }
            searchIn(child);
        }
    }

    private static boolean hasFixedKeys(Site site) {
        return site.kind().isStructure()
                && !site.isCollection()
                && !site.is(Kind.PATHS)
                && !site.is(Kind.CALLBACK)
                && !site.is(Kind.SECURITY_REQUIREMENT);
    }

    private void note(String text, Supplier<Position> position) {
        for (String name : STANDARD_MEDIA_TYPE.matcher(text).matches() ? List.<String>of() : search.in(text)) {
            if (names.contains(name) && !reporter.isAccepted(NAME_LEFT.at(position.get(), name))) {
                firstPlace.computeIfAbsent(name, unused -> position.get());
                count.merge(name, 1, Integer::sum);
            }
        }
    }

    private void report() {
        firstPlace.forEach((name, position) -> {
            int times = count.getOrDefault(name, 1);
            reporter.report(NAME_LEFT.at(
                    position,
                    "the hidden name `" + name + "` is still in the output "
                            + (times == 1 ? "once" : times + " times, first here")));
        });
    }
}
