package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Severity;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.tree.Format;

/** One thing that a {@link Layer} says. */
sealed interface Setting {
    /** Where it is in a pipeline file. That of a flag has no position. */
    JsonNode written();

    /** The key {@code passes}, which empties the chain. Its items follow as {@link Add}s. */
    record NewChain(JsonNode written) implements Setting {}

    record Remove(Pass<?> pass, JsonNode written) implements Setting {}

    record Add(Pass<?> pass, JsonNode written, JsonNode options, Place place) implements Setting {}

    record Configure(Pass<?> pass, JsonNode written, JsonNode options) implements Setting {}

    /** A flag such as {@code --bundle}. It adds the pass only if the chain lacks it. */
    record Require(Pass<?> pass, JsonNode written, JsonNode options, boolean extendsLists) implements Setting {}

    /** With no severity, the code is not shown at all. */
    record ChooseSeverity(String code, Optional<Severity> severity, JsonNode written) implements Setting {}

    /** Something that is probably a mistake. It waits until the layers have chosen its severity. */
    record Doubtful(Diagnostic advice, JsonNode written) implements Setting {}

    record ChooseOutputFor(OutputFor outputFor, JsonNode written) implements Setting {}

    record ChooseFormat(Format format, JsonNode written) implements Setting {}

    record ChooseStrict(boolean strict, JsonNode written) implements Setting {}
}
