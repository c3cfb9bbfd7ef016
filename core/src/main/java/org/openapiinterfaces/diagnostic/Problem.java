package org.openapiinterfaces.diagnostic;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/**
 * A kind of mistake. Declare each as a constant beside the code that finds it.
 *
 * @param code a stable name in kebab case
 * @param severity whether it stops the output
 * @param remedy what to do about it, shown unless a diagnostic has something more exact
 */
public record Problem(String code, Severity severity, String remedy) {
    /** A problem that stops the output. */
    public static Problem error(String code, String remedy) {
        return new Problem(code, Severity.ERROR, remedy);
    }

    /** A problem that lets the output be written. */
    public static Problem warning(String code, String remedy) {
        return new Problem(code, Severity.WARNING, remedy);
    }

    /** A problem that never fails a run, even a strict one. */
    public static Problem advice(String code, String remedy) {
        return new Problem(code, Severity.ADVICE, remedy);
    }

    /** This problem at a position. */
    public Diagnostic at(Position position, String message) {
        return new Diagnostic(code, severity, position, message, remedy, List.of());
    }

    /** This problem where a node was written. */
    public Diagnostic at(JsonNode node, String message) {
        return at(Nodes.position(node), message);
    }

    /** This problem at the key that holds a node. */
    public Diagnostic atKey(JsonNode node, String message) {
        return at(Nodes.keyPosition(node), message);
    }
}
