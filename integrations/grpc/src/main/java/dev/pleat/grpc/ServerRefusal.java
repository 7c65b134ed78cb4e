package dev.pleat.grpc;

import io.grpc.Context;
import io.grpc.ForwardingServerCallListener.SimpleForwardingServerCallListener;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.ServerStreamTracer;
import io.grpc.Status;
import org.jspecify.annotations.Nullable;

/**
 * Lets the codec close a server's call with a status of its choice. grpc-java decodes a request outside all interceptors,
 * and answers any exception there with {@code UNKNOWN}. It does so in the stream's context, to which a tracer can add.
 */
final class ServerRefusal {
    private static final Context.Key<ServerRefusal> CURRENT = Context.key("pleat-refusal");

    /** Puts an empty one in each stream's context. */
    static final ServerStreamTracer.Factory SLOTS = new ServerStreamTracer.Factory() {
        @Override
        public ServerStreamTracer newServerStreamTracer(String method, Metadata headers) {
            return new ServerStreamTracer() {
                @Override
                public Context filterContext(Context context) {
                    return context.withValue(CURRENT, new ServerRefusal());
                }
            };
        }
    };

    /** Tells it its call. */
    static final ServerInterceptor INTERCEPTOR = new ServerInterceptor() {
        @Override
        public <Q, R> ServerCall.Listener<Q> interceptCall(
                ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
            ServerRefusal refusal = CURRENT.get();
            return refusal == null ? next.startCall(call, headers) : refusal.watch(call, next.startCall(call, headers));
        }
    };

    private volatile @Nullable ServerCall<?, ?> call;
    private volatile boolean isRefused;

    private ServerRefusal() {}

    /** Closes the call whose request this thread is decoding. */
    static void refuseCurrentCall(Status status) {
        ServerRefusal refusal = CURRENT.get();
        if (refusal != null) {
            refusal.refuse(status);
        }
    }

    private void refuse(Status status) {
        ServerCall<?, ?> current = call;
        if (current != null && !isRefused) {
            isRefused = true;
            try {
                current.close(status, new Metadata());
            } catch (IllegalStateException alreadyClosed) {
                // The service has given its answer, which stands.
            }
        }
    }

    /** After a refusal the service sees a cancelled call, and not a whole one that lacks a message. */
    private <Q> ServerCall.Listener<Q> watch(ServerCall<Q, ?> watched, ServerCall.Listener<Q> service) {
        call = watched;
        return new SimpleForwardingServerCallListener<>(service) {
            @Override
            public void onMessage(Q message) {
                if (!isRefused) {
                    super.onMessage(message);
                }
            }

            @Override
            public void onHalfClose() {
                if (!isRefused) {
                    super.onHalfClose();
                }
            }

            @Override
            public void onComplete() {
                if (isRefused) {
                    super.onCancel();
                } else {
                    super.onComplete();
                }
            }
        };
    }
}
