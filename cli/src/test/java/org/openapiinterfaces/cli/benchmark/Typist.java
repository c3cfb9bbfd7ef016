package org.openapiinterfaces.cli.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;

/** Edits a document in a language server, and waits for the diagnostics of each edit. */
final class Typist {
    private final Process server;
    private String uri = "";

    Typist(Process server, Path workspace) throws IOException {
        this.server = server;
        send("\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{},\"rootUri\":\"%s\"}"
                .formatted(workspace.toUri()));
        receive();
    }

    /** Closes the file that is open, opens another, and gives the message with its diagnostics. */
    String open(Path file, String text) throws IOException {
        if (!uri.isEmpty()) {
            send("\"method\":\"textDocument/didClose\",\"params\":{\"textDocument\":{\"uri\":\"%s\"}}".formatted(uri));
            receive();
        }
        uri = file.toUri().toString();
        send(
                "\"method\":\"textDocument/didOpen\",\"params\":{\"textDocument\":{\"uri\":\"%s\",\"languageId\":\"yaml\",\"version\":0,\"text\":%s}}"
                        .formatted(uri, quoted(text)));
        return receive();
    }

    /** Gives the message with the diagnostics. */
    String type(String text) throws IOException {
        send(
                "\"method\":\"textDocument/didChange\",\"params\":{\"textDocument\":{\"uri\":\"%s\",\"version\":1},\"contentChanges\":[{\"text\":%s}]}"
                        .formatted(uri, quoted(text)));
        return receive();
    }

    /** What the server's process holds in memory, as the system counts it. */
    long residentMegabytes() throws IOException {
        Process ps = new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(server.pid())).start();
        return Long.parseLong(new String(ps.getInputStream().readAllBytes(), UTF_8).strip()) / 1024;
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    private void send(String fields) throws IOException {
        byte[] body = ("{\"jsonrpc\":\"2.0\"," + fields + "}").getBytes(UTF_8);
        server.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
        server.getOutputStream().write(body);
        server.getOutputStream().flush();
    }

    private String receive() throws IOException {
        String header = "";
        while (!header.endsWith("\r\n\r\n")) {
            int letter = server.getInputStream().read();
            if (letter < 0) {
                throw new IOException("the server ended");
            }
            header += (char) letter;
        }
        return new String(server.getInputStream().readNBytes(Integer.parseInt(header.replaceAll("\\D", ""))), UTF_8);
    }
}
