package org.openapiinterfaces.internal.mistakes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.tree.Origin;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/**
 * Reads {@code x-ignore-findings}, takes it out of the document, and says which findings it accepts.
 *
 * <pre>
 * Order:
 *   x-ignore-findings: {patch-default: Old clients rely on this default.}
 * </pre>
 *
 * <p>Passes copy and move objects, but a finding is always cited where its cause was written. So what is remembered is the
 * stretch of the file that the object takes up.
 */
public final class AcceptedFindings {
    public static final String KEY = "x-ignore-findings";

    /** An entry of {@code x-ignore-findings} has no effect, because it gives no reason or names an error. */
    static final Problem NOT_ACCEPTED = Problem.advice(
            "finding-not-accepted",
            "write the code and a reason, as in `x-ignore-findings: {patch-default: Old clients need it.}`");

    /** Inside an extension, the walker does not know that these hold data. */
    private static final Set<String> EXAMPLE_KEYS = Set.of("example", "examples", "x-example", "x-examples");

    /** An object is cited at its key, which need not be beside it if the object is an alias. */
    private record Acceptance(String code, Position key, Position first, Position last, boolean isWholeFile) {
        boolean covers(Position at) {
            return at.file().equals(first.file())
                    && (isWholeFile || at.equals(key) || (!isBefore(at, first) && !isBefore(last, at)));
        }

        private static boolean isBefore(Position one, Position other) {
            return one.line() < other.line() || (one.line() == other.line() && one.column() < other.column());
        }
    }

    private final Supplier<KnownCodes> codes;
    private final Reporter reporter;
    private final List<Acceptance> acceptances = new ArrayList<>();

    /** The files whose keys were taken. One that is still there is example data, wherever a pass has moved it since. */
    private final Set<Source> searched = new HashSet<>();

    private boolean hasKeysToTake;

    public AcceptedFindings(Supplier<KnownCodes> codes, Reporter reporter) {
        this.codes = codes;
        this.reporter = reporter;
    }

    /** Whether the key can be on the object at a site. A list or map of objects counts, and example data does not. */
    public static boolean isSearched(Site site) {
        return site.kind() == Kind.DATA
                ? isMapOfNames(site)
                : site.kind() != Kind.OTHER || !EXAMPLE_KEYS.contains(site.name());
    }

    /** The walker takes these for data, because their values are. */
    private static boolean isMapOfNames(Site site) {
        return site.owner()
                .filter(owner -> owner.is(Kind.DISCRIMINATOR)
                        || (owner.is(Kind.LINK) && site.name().equals("parameters"))
                        || (owner.is(Kind.SCHEMA)
                                && Keyword.named(site.name())
                                        .filter(keyword -> keyword.holds() == Keyword.Holds.NAMES_BY_PROPERTY)
                                        .isPresent()))
                .isPresent();
    }

    /**
     * Takes the keys of a file that has just been read. Only a reference can tell whether a file without the keys of a
     * document holds a schema or an example. Its keys stay until {@link #takeAfterPass} sees where it was put.
     */
    public void takeFromFile(JsonNode tree, boolean isEntry) {
        Source source = Origin.of(tree).source();
        if (source == null || !source.text().contains(KEY)) {
            return;
        }
        if (isEntry
                || Stream.of("openapi", "$includeFiles", "paths", "webhooks", "components")
                        .anyMatch(tree::has)) {
            take(Site.root(Kind.DOCUMENT, tree));
            searched.add(source);
        } else {
            eachHolder(Site.root(Kind.SCHEMA, tree), holder -> accept(holder, mistake -> {}));
            hasKeysToTake = true;
        }
    }

    /** Takes the keys that a pass has brought in from such a file. */
    public void takeAfterPass(Site document) {
        if (hasKeysToTake) {
            hasKeysToTake = false;
            take(document);
        }
    }

    /** Takes the keys that are left, such as one that a patch in the pipeline file has added. */
    public void take(Site top) {
        eachHolder(top, holder -> {
            accept(holder, reporter);
            holder.node().remove(KEY);
        });
    }

    private void eachHolder(Site top, Consumer<Site> visitor) {
        top.walk(site -> {
            if (!isSearched(site)) {
                return false;
            }
            JsonNode written = site.value().get(KEY);
            if (written != null && !searched.contains(Origin.of(written).source()) && !isName(site, written)) {
                visitor.accept(site);
            }
            return true;
        });
    }

    /** In a map such as {@code properties}, the key can also be a name. Then it holds keywords, and those have no hyphen. */
    private static boolean isName(Site holder, JsonNode written) {
        return (holder.kind() == Kind.DATA || (holder.isCollection() && (written.isObject() || written.isBoolean())))
                && Nodes.keys(written).stream().noneMatch(key -> key.contains("-") && !key.startsWith("x-"));
    }

    private void accept(Site holder, Reporter mistakes) {
        JsonNode written = holder.value().get(KEY);
        if (!written.isObject()) {
            mistakes.report(NOT_ACCEPTED.atKey(written, "`" + KEY + "` must give a reason for each code"));
        }
        written.forEachEntry((code, reason) -> {
            KnownCodes known = codes.get();
            if (known.isUnknown(code)) {
                mistakes.report(known.unknown(KnownCodes.UNKNOWN, code, reason));
            }
            if (known.isError(code)) {
                mistakes.report(NOT_ACCEPTED
                        .atKey(reason, "`" + code + "` is an error, and cannot be accepted")
                        .withRemedy("correct the mistake, and remove this entry"));
            } else if (!reason.isTextual() || reason.textValue().isBlank()) {
                mistakes.report(NOT_ACCEPTED.atKey(reason, "`" + code + "` is not accepted without a reason"));
            } else {
                remember(code, holder);
            }
        });
    }

    private void remember(String code, Site holder) {
        Origin origin = Origin.of(holder.value());
        Source source = origin.source();
        // An object that a pass has merged from two files has no one stretch. Each part was remembered when it was
        // read.
        if (source != null && source == Origin.of(holder.value().get(KEY)).source()) {
            acceptances.add(new Acceptance(
                    code,
                    origin.keyPosition(),
                    origin.valuePosition(),
                    source.position(lastOffset(holder.value(), source)),
                    holder.parent().isEmpty()));
        }
    }

    private static int lastOffset(JsonNode node, Source source) {
        int last = 0;
        for (JsonNode child : node) {
            Origin origin = Origin.of(child);
            if (origin.source() == source) {
                last = Math.max(
                        last, Math.max(Math.max(origin.offset(), origin.keyOffset()), lastOffset(child, source)));
            }
        }
        return last;
    }

    /** The findings that are not accepted. Call it before {@code severity} applies, while only a real error is one. */
    public List<Diagnostic> notAccepted(List<Diagnostic> findings) {
        return findings.stream().filter(finding -> !isAccepted(finding)).toList();
    }

    public boolean isAccepted(Diagnostic finding) {
        return !finding.isError()
                && acceptances.stream()
                        .anyMatch(each -> each.code().equals(finding.code()) && each.covers(finding.position()));
    }
}
