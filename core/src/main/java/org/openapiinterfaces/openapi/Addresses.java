package org.openapiinterfaces.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.tree.Nodes;

/** The part of a reference before its {@code #}. Authors write spaces and braces there, so parsing is lenient. */
public final class Addresses {
    private static final String NEVER_IN_A_URI = "\"<>\\^`{|}[]";
    private static final String HEX = "0123456789ABCDEF";

    private Addresses() {}

    /** The text before the {@code #}; empty for a local reference. */
    public static String beforeFragment(String reference) {
        int hash = reference.indexOf('#');
        return hash < 0 ? reference : reference.substring(0, hash);
    }

    /** The percent-decoded text after the {@code #}. */
    public static String fragment(String reference) {
        int hash = reference.indexOf('#');
        return hash < 0 ? "" : decode(reference.substring(hash + 1));
    }

    /** Resolves the address of a reference against a base, by RFC 3986; empty if it is no URI. */
    public static Optional<URI> resolve(URI base, String reference) {
        String address = beforeFragment(reference);
        if (address.isEmpty()) {
            return Optional.of(base);
        }
        try {
            return Optional.of(new URI(UriParts.parse(beforeFragment(base.toString()))
                    .resolve(UriParts.parse(address))
                    .toString()));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    /** The local file that an address names, if it names one. */
    public static Optional<Path> file(URI address) {
        try {
            return "file".equals(address.getScheme()) ? Optional.of(Path.of(address)) : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** The address of a file. */
    public static URI ofFile(Path file) {
        return file.toAbsolutePath().normalize().toUri();
    }

    /** Rewrites a relative reference written in the file {@code from} so that it finds the same file from {@code to}. */
    public static String rebase(String reference, Path from, Path to) {
        String address = beforeFragment(reference);
        Path oldFolder = FilePaths.folderOf(from.toAbsolutePath().normalize());
        Path newFolder = FilePaths.folderOf(to.toAbsolutePath().normalize());
        if (!isRelative(address) || oldFolder.equals(newFolder)) {
            return reference;
        }
        return resolve(ofFile(from), address)
                .flatMap(Addresses::file)
                .map(file -> between(to, file))
                .map(moved -> moved + reference.substring(address.length()))
                .orElse(reference);
    }

    static boolean isRelative(String address) {
        return !address.isEmpty()
                && !address.startsWith("/")
                && UriParts.parse(address).scheme() == null;
    }

    /** The relative reference by which the file {@code from} finds another file. */
    public static String between(Path from, Path file) {
        Path folder = FilePaths.folderOf(from.toAbsolutePath().normalize());
        Path target = file.toAbsolutePath().normalize();
        return Objects.equals(target.getRoot(), folder.getRoot())
                ? spell(folder.relativize(target))
                : target.toUri().toString();
    }

    /** Does {@link #rebase} for the {@code externalValue} of an Example Object, if it has one. */
    public static void rebaseExternalValue(ObjectNode example, Path from, Path to) {
        if (example.get("externalValue") instanceof TextNode address) {
            example.set("externalValue", Nodes.text(rebase(address.textValue(), from, to), address));
        }
    }

    private static String spell(Path relative) {
        return encode(FilePaths.display(relative), "%#?:");
    }

    static String encode(String text, String also) {
        if (isPlainName(text)) {
            return text;
        }
        StringBuilder encoded = new StringBuilder();
        for (byte b : text.getBytes(UTF_8)) {
            if (b <= ' ' || b == 0x7F || NEVER_IN_A_URI.indexOf(b) >= 0 || also.indexOf(b) >= 0) {
                encoded.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
            } else {
                encoded.append((char) b);
            }
        }
        return encoded.toString();
    }

    private static boolean isPlainName(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < 'a' || c > 'z') && (c < 'A' || c > 'Z') && (c < '0' || c > '9')) {
                return false;
            }
        }
        return true;
    }

    private static String decode(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException strayPercent) {
            return text;
        }
    }
}
