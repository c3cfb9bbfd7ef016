package org.openapiinterfaces.tree;

/**
 * How much one file may hold before it is rejected.
 *
 * @param fileBytes the size of the file
 * @param depth the levels of nesting, aliases expanded
 * @param aliasNodes the nodes that expanding YAML aliases adds
 */
public record Limits(long fileBytes, int depth, long aliasNodes) {
    /** 256 MiB, 500 levels and 5 million nodes. */
    public static final Limits DEFAULT = new Limits(256L << 20, 500, 5_000_000);
}
