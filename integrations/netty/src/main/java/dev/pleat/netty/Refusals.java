package dev.pleat.netty;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.compression.DecompressionException;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpChunkedInput;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpStatusClass;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.util.ReferenceCountUtil;
import io.netty.util.concurrent.Future;
import java.nio.channels.ClosedChannelException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Answers a request whose body failed. It counts the responses that go out, since HTTP/1.1 sends them in order. */
@SuppressWarnings("FutureReturnValueIgnored") // A refusal that cannot be written has no one to be reported to.
final class Refusals extends ChannelOutboundHandlerAdapter {
    /** Closing a socket with unread input resets it, which can lose the refusal. So the body gets this long to end. */
    private static final int LINGER_SECONDS = 2;

    private long requests;
    private long responsesBegun;
    private long responsesEnded;
    private boolean isInterim;

    /** The refusal that waits for the responses to earlier requests. */
    private @Nullable Runnable waiting;

    /** The write after which the connection closes. */
    private @Nullable ChannelFuture lastWrite;

    private boolean isClosing;
    private boolean hasBodyEnded;

    void requestBegan() {
        requests++;
        hasBodyEnded = false;
    }

    /** Whether the connection takes no more requests. */
    boolean isClosing() {
        return isClosing;
    }

    /**
     * Refuses the latest request.
     *
     * @param from where the refusal starts, so that the handlers that have counted the request see its response
     */
    void refuse(ChannelHandlerContext from, DecompressionException failure, boolean mayStayOpen) {
        if (responsesEnded < requests - 1) {
            isClosing = true;
            waiting = () -> refuse(from, failure, false);
            return;
        }
        boolean isAnswered = responsesBegun >= requests;
        ChannelFuture written = from.writeAndFlush(isAnswered ? Unpooled.EMPTY_BUFFER : response(failure, mayStayOpen));
        if (!mayStayOpen) {
            isClosing = true;
            lastWrite = written;
            Future<?> linger = from.executor().schedule(() -> from.close(), LINGER_SECONDS, TimeUnit.SECONDS);
            from.channel().closeFuture().addListener(closed -> linger.cancel(false));
            closeIfDone();
        }
    }

    void bodyEnded() {
        hasBodyEnded = true;
        closeIfDone();
    }

    @Override
    public void write(ChannelHandlerContext ctx, Object message, ChannelPromise promise) {
        if (lastWrite != null) {
            ReferenceCountUtil.release(message);
            promise.tryFailure(new ClosedChannelException());
            return;
        }
        if (message instanceof HttpResponse response) {
            isInterim = response.status().codeClass() == HttpStatusClass.INFORMATIONAL;
            responsesBegun += isInterim ? 0 : 1;
        }
        if (!isInterim && (message instanceof LastHttpContent || message instanceof HttpChunkedInput)) {
            responsesEnded++;
        }
        ctx.write(message, promise);
        if (waiting != null && responsesEnded >= requests - 1) {
            // Later, since the handlers that it passes are still inside this write.
            ctx.executor().execute(waiting);
            waiting = null;
        }
    }

    private void closeIfDone() {
        if (lastWrite != null && hasBodyEnded) {
            lastWrite.addListener(ChannelFutureListener.CLOSE);
        }
    }

    private static FullHttpResponse response(DecompressionException failure, boolean keepAlive) {
        FullHttpResponse response = new DefaultFullHttpResponse(
                HttpVersion.HTTP_1_1,
                BodyGuard.statusFor(failure),
                Unpooled.copiedBuffer("The request's body was refused: " + failure.getMessage() + "\n", UTF_8));
        response.headers().set(HttpHeaderNames.CONTENT_TYPE, "text/plain; charset=utf-8");
        HttpUtil.setContentLength(response, response.content().readableBytes());
        HttpUtil.setKeepAlive(response, keepAlive);
        return response;
    }
}
