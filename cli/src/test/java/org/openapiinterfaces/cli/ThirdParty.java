package org.openapiinterfaces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Writes the archive's {@code THIRD-PARTY} file. The build runs it from this source, so it uses only the JDK. */
public final class ThirdParty {
    private static final String OWN_TEXTS = "(?i)META-INF/[^/]*(LICENSE|NOTICE|ASL-)[^/]*";

    private ThirdParty() {}

    /** The arguments are the table of licences, the class path of the tool, and the file to write. */
    public static void main(String[] args) throws IOException {
        List<Path> jars = Stream.of(args[1].split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(jar -> jar.getFileName().toString().matches("(?!openapi-interfaces).*[.]jar"))
                .sorted(Comparator.comparing(Path::getFileName))
                .toList();
        Files.writeString(Path.of(args[2]), notices(Path.of(args[0]), jars));
    }

    static String notices(Path table, List<Path> jars) throws IOException {
        Map<String, String[]> rows = new HashMap<>();
        Files.readAllLines(table).stream().map(line -> line.split(" +", -1)).forEach(row -> rows.put(row[0], row));
        StringBuilder out = new StringBuilder(
                "openapi-interfaces comes with these libraries of others, under these licences. Their texts and notices follow.\n\n");
        Map<String, List<String>> jarsByText = new LinkedHashMap<>();
        for (Path jar : jars) {
            String name = jar.getFileName().toString();
            String[] row = rows.get(name.replaceFirst("-[0-9].*", ""));
            List<String> texts = textsIn(jar);
            if (row == null || (row[2].equals("-") && texts.isEmpty())) {
                throw new IllegalStateException("There is no licence text for " + name + ". Add it to " + table + ".");
            }
            if (!row[2].equals("-")) {
                texts.add(Files.readString(table.resolveSibling(row[2])));
            }
            out.append("%-40s %s\n".formatted(name, row[1]));
            texts.forEach(text -> jarsByText
                    .computeIfAbsent(text.replace("\r", "").stripTrailing(), unused -> new ArrayList<>())
                    .add(name));
        }
        jarsByText.forEach((text, names) ->
                out.append("\n%s\nFor %s\n\n%s\n".formatted("=".repeat(80), String.join("\nand ", names), text)));
        return out.toString();
    }

    private static List<String> textsIn(Path jar) throws IOException {
        List<String> texts = new ArrayList<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream()
                    .filter(each -> each.getName().matches(OWN_TEXTS))
                    .toList()) {
                texts.add(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        }
        return texts;
    }
}
