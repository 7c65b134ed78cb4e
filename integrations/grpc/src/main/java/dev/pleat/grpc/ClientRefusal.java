package dev.pleat.grpc;

import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.ForwardingClientCall.SimpleForwardingClientCall;
import io.grpc.ForwardingClientCallListener.SimpleForwardingClientCallListener;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;

/** Gives a call whose response could not be decoded the status of that fault. grpc-java hides it as the cause of {@code CANCELLED}. */
final class ClientRefusal implements ClientInterceptor {
    @Override
    public <Q, R> ClientCall<Q, R> interceptCall(MethodDescriptor<Q, R> method, CallOptions options, Channel next) {
        return new SimpleForwardingClientCall<>(next.newCall(method, options)) {
            @Override
            public void start(Listener<R> listener, Metadata headers) {
                super.start(
                        new SimpleForwardingClientCallListener<>(listener) {
                            @Override
                            public void onClose(Status status, Metadata trailers) {
                                super.onClose(unwrapped(status), trailers);
                            }
                        },
                        headers);
            }
        };
    }

    private static Status unwrapped(Status status) {
        if (status.getCode() != Status.Code.CANCELLED || status.getCause() == null) {
            return status;
        }
        Status inner = Status.fromThrowable(status.getCause());
        return MessageStream.isFault(inner) ? inner : status;
    }
}
