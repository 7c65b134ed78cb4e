package dev.pleat.servlet;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The body of a request cannot be decoded. */
final class RefusedBodyException extends IOException {
    private static final long serialVersionUID = 1L;

    private final int status;

    RefusedBodyException(int status, @Nullable String reason, @Nullable Throwable cause) {
        super("The request's body was refused: " + reason, cause);
        this.status = status;
    }

    void answer(HttpServletResponse response) throws IOException {
        if (!response.isCommitted()) {
            response.sendError(status, getMessage());
        }
    }
}
