package org.openapiinterfaces.lsp.internal;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/** Passes messages on to the server only between {@code initialize} and {@code shutdown}, and answers other requests as LSP specifies. */
final class Lifecycle {
    private enum State {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private State state = State.NEW;
    private @Nullable MessageConsumer toEditor;

    /** lsp4j calls this once for each direction. */
    MessageConsumer wrap(MessageConsumer next) {
        if (next instanceof RemoteEndpoint) {
            return message -> receive(message, next);
        }
        toEditor = next;
        return next;
    }

    private void receive(Message message, MessageConsumer server) {
        if (message instanceof RequestMessage request) {
            boolean starts = request.getMethod().equals("initialize");
            if (state == State.NEW && !starts) {
                reject(request, ResponseErrorCode.ServerNotInitialized, "Send `initialize` first.");
            } else if (state == State.SHUT_DOWN || (state == State.RUNNING && starts)) {
                reject(
                        request,
                        ResponseErrorCode.InvalidRequest,
                        starts ? "`initialize` can be sent only once." : "The server has been shut down.");
            } else if (request.getMethod().startsWith("$/")) {
                reject(request, ResponseErrorCode.MethodNotFound, "The server does not have this method.");
            } else if (lacksItsPlace(request)) {
                reject(request, ResponseErrorCode.InvalidParams, "The request needs a document and a position.");
            } else {
                state = request.getMethod().equals("shutdown") ? State.SHUT_DOWN : State.RUNNING;
                server.consume(request);
            }
        } else if (state == State.RUNNING
                || !(message instanceof NotificationMessage notice)
                || notice.getMethod().equals("exit")) {
            server.consume(message);
        }
    }

    private static boolean lacksItsPlace(RequestMessage request) {
        return request.getParams() instanceof TextDocumentPositionParams place
                ? place.getTextDocument() == null || place.getPosition() == null
                : request.getParams() == null && request.getMethod().startsWith("textDocument/");
    }

    /** lsp4j's interfaces throw this exception for the features that a server lacks. */
    static ResponseError errorFor(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                        .anyMatch(UnsupportedOperationException.class::isInstance)
                ? new ResponseError(ResponseErrorCode.MethodNotFound, "The server does not have this method.", null)
                : RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(failure);
    }

    private void reject(RequestMessage request, ResponseErrorCode code, String reason) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(new ResponseError(code, reason, null));
        requireNonNull(toEditor).consume(response);
    }
}
