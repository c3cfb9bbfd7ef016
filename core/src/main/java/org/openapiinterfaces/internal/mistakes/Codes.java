package org.openapiinterfaces.internal.mistakes;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Severity;

/** The built-in kinds of diagnostic. Each is a constant beside the code that raises it, and a test gathers them here. */
public final class Codes {
    private Codes() {}

    public static Map<String, Problem> builtIn() {
        Properties table = new Properties();
        try (InputStream in = requireNonNull(Codes.class.getResourceAsStream("codes.properties"))) {
            table.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Problem> problems = new TreeMap<>();
        for (String code : table.stringPropertyNames()) {
            String[] row = table.getProperty(code).split(" ", 2);
            problems.put(code, new Problem(code, Severity.valueOf(row[0]), row[1]));
        }
        return problems;
    }
}
