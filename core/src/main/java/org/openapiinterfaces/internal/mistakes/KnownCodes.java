package org.openapiinterfaces.internal.mistakes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Severity;
import org.openapiinterfaces.diagnostic.Spelling;

/** The codes that an author can name, under {@code severity} or {@code x-ignore-findings}. */
public final class KnownCodes {
    /** A code is named that no diagnostic has. */
    public static final Problem UNKNOWN =
            Problem.advice("unknown-code", "copy the code from the brackets of the finding");

    private final Set<String> builtIn;
    private final Map<String, Problem> byCode = Codes.builtIn();
    private final boolean hasPlugins;
    private final boolean isComplete;

    /**
     * @param byPlugin the problems that each plugin lists. One that lists none may report any code
     * @param areAllLoaded false if a plugin is named, but was not loaded
     */
    public KnownCodes(Collection<List<Problem>> byPlugin, boolean areAllLoaded) {
        builtIn = Set.copyOf(byCode.keySet());
        byPlugin.stream().flatMap(List::stream).forEach(problem -> byCode.putIfAbsent(problem.code(), problem));
        hasPlugins = !byPlugin.isEmpty() || !areAllLoaded;
        isComplete = areAllLoaded && byPlugin.stream().noneMatch(List::isEmpty);
    }

    /** Says that no diagnostic has the code that is the key of {@code value}. */
    public Diagnostic unknown(Problem problem, String code, JsonNode value) {
        return problem.atKey(value, "no diagnostic has the code `" + code + "`").suggesting(code, byCode.keySet());
    }

    /** Whether a code is an error by itself, so that nothing can silence it. */
    public boolean isError(String code) {
        return byCode.containsKey(code) && byCode.get(code).severity() == Severity.ERROR;
    }

    /** Whether an unknown code cannot be a plugin's that it failed to list. */
    public boolean isSurelyWrong(String code) {
        return !byCode.containsKey(code)
                && (!hasPlugins || Spelling.nearest(code, builtIn).isPresent());
    }

    /** Whether nothing can report a code. If the list is not complete, only a near miss of a known code counts. */
    public boolean isUnknown(String code) {
        return !byCode.containsKey(code)
                && (isComplete || Spelling.nearest(code, byCode.keySet()).isPresent());
    }
}
