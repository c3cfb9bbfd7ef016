package org.openapiinterfaces.internal.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.internal.threads.DeepStack;
import org.yaml.snakeyaml.scanner.Scanner;
import org.yaml.snakeyaml.tokens.Token;

/**
 * Stands between SnakeYAML's scanner and its parser, and takes tokens in runs. The parser asks about each token several
 * times, which the scanner answers slowly; and for a large file, another core can scan the next run meanwhile. That
 * saves about 12% of the time for 1,000 resources.
 */
final class TokenBuffer implements Scanner, AutoCloseable {
    private static final int RUN_LENGTH = 1024;

    /** The scanner's failure is thrown only when the parser gets that far, so that the first mistake is the one reported. */
    private record Run(List<Token> tokens, @Nullable RuntimeException failure) {}

    private final Scanner scanner;
    private final @Nullable ExecutorService background;
    private Run current = new Run(List.of(), null);
    private final Deque<Future<Run>> ahead = new ArrayDeque<>();
    private boolean hasFailed;
    private @Nullable Token next;
    private int taken;

    TokenBuffer(Scanner scanner, boolean scansAhead) {
        this.scanner = scanner;
        this.background = scansAhead ? Executors.newSingleThreadExecutor(DeepStack::thread) : null;
    }

    /** It takes the scanner as an argument, since reading a field beside those that the other thread writes would stall both. */
    private Run scan(Scanner source) {
        List<Token> tokens = new ArrayList<>(RUN_LENGTH);
        int most = hasFailed ? 0 : RUN_LENGTH;
        try {
            while (tokens.size() < most && source.checkToken()) {
                tokens.add(source.getToken());
            }
            return new Run(tokens, null);
        } catch (RuntimeException e) {
            hasFailed = true;
            return new Run(tokens, e);
        }
    }

    @Override
    public Token peekToken() {
        if (next == null) {
            if (taken == current.tokens().size() && current.failure() == null) {
                current = ahead.isEmpty() ? scan(scanner) : DeepStack.await(ahead.remove());
                // With two runs asked for, the scanner never waits for this thread to wake.
                while (background != null && ahead.size() < 2) {
                    ahead.add(background.submit(() -> scan(scanner)));
                }
                taken = 0;
            }
            if (taken == current.tokens().size()) {
                throw requireNonNull(current.failure(), "the parser stops at the end of the stream");
            }
            next = current.tokens().get(taken++);
        }
        return next;
    }

    @Override
    public Token getToken() {
        Token token = peekToken();
        next = null;
        return token;
    }

    @Override
    public boolean checkToken(Token.ID choice) {
        return peekToken().getTokenId() == choice;
    }

    @Override
    public boolean checkToken(Token.ID... choices) {
        Token.ID found = peekToken().getTokenId();
        for (Token.ID choice : choices) {
            if (choice == found) {
                return true;
            }
        }
        return choices.length == 0;
    }

    /** That index serves only SnakeYAML's limit on size, in place of which we have our own. */
    @Override
    public void resetDocumentIndex() {}

    @Override
    public void close() {
        if (background != null) {
            background.shutdownNow();
        }
    }
}
