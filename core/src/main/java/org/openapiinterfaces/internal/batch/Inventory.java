package org.openapiinterfaces.internal.batch;

import java.util.List;
import org.openapiinterfaces.diagnostic.Diagnostic;

/**
 * The inputs as the folders are now, and a job for each input and profile.
 *
 * @param errors those of a search that failed or found nothing
 */
record Inventory(List<InputFile> inputs, List<Job> jobs, List<Diagnostic> errors) {}
