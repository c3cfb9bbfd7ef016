package org.openapiinterfaces.pipeline;

import org.openapiinterfaces.internal.read.ParsedFiles;

/**
 * Lets conversions share the files that they read, so that none is parsed again and again. Give it to {@link Input#withCache}. It is
 * safe to share between threads. It does not notice when a file changes, so make a new one for each run.
 */
public final class FileCache extends ParsedFiles {
    /** An empty cache. */
    public FileCache() {}
}
