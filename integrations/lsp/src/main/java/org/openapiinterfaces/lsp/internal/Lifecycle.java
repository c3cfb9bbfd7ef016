package org.openapiinterfaces.lsp.internal;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethodProvider;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;

/** Passes messages on to the server only between {@code initialize} and {@code shutdown}, and answers other requests as LSP specifies. */
final class Lifecycle implements Endpoint, JsonRpcMethodProvider {
    private enum State {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private final Endpoint server;
    private State state = State.NEW;

    Lifecycle(Server server) {
        this.server = ServiceEndpoints.toEndpoint(server);
    }

    @Override
    public Map<String, JsonRpcMethod> supportedMethods() {
        return ServiceEndpoints.getSupportedMethods(Server.class);
    }

    @Override
    public CompletableFuture<?> request(String method, Object parameter) {
        boolean starts = method.equals("initialize");
        if (state == State.NEW && !starts) {
            return failure(ResponseErrorCode.ServerNotInitialized, "Send `initialize` first.");
        }
        if (state == State.SHUT_DOWN || (state == State.RUNNING && starts)) {
            return failure(
                    ResponseErrorCode.InvalidRequest,
                    starts ? "`initialize` can be sent only once." : "The server has been shut down.");
        }
        state = method.equals("shutdown") ? State.SHUT_DOWN : State.RUNNING;
        return server.request(method, parameter);
    }

    @Override
    public void notify(String method, Object parameter) {
        if (state == State.RUNNING || method.equals("exit")) {
            server.notify(method, parameter);
        }
    }

    private static CompletableFuture<?> failure(ResponseErrorCode code, String message) {
        return CompletableFuture.failedFuture(new ResponseErrorException(new ResponseError(code, message, null)));
    }
}
