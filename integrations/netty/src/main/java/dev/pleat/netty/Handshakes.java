package dev.pleat.netty;

import io.netty.handler.codec.http.websocketx.extensions.WebSocketClientExtension;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketClientExtensionHandshaker;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketExtensionData;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketExtensionDecoder;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketExtensionEncoder;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketServerExtension;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The negotiation of permessage-deflate (RFC 7692, 7.1). */
final class Handshakes {
    private static final String NAME = "permessage-deflate";
    private static final String SERVER_BITS = "server_max_window_bits";
    private static final String CLIENT_BITS = "client_max_window_bits";
    private static final String SERVER_NO_CONTEXT = "server_no_context_takeover";
    private static final String CLIENT_NO_CONTEXT = "client_no_context_takeover";
    private static final Pattern BITS = Pattern.compile("[89]|1[0-5]");

    private Handshakes() {}

    /** Returns what a server agrees to, or null to decline this offer. */
    static @Nullable WebSocketServerExtension answer(PerMessageDeflate settings, WebSocketExtensionData offer) {
        if (!isValid(offer, true)) {
            return null;
        }
        Map<String, String> offered = offer.parameters();
        Terms server = settings.server.and(terms(offered, SERVER_BITS, SERVER_NO_CONTEXT));
        Terms client = settings.client.and(terms(offered, CLIENT_BITS, CLIENT_NO_CONTEXT));
        if (!offered.containsKey(CLIENT_BITS)) {
            client = new Terms(Terms.MAX_BITS, client.noContextTakeover());
        }
        Map<String, @Nullable String> answer = parameters(server, client);
        if (offered.containsKey(SERVER_BITS)) {
            answer.put(SERVER_BITS, Integer.toString(server.windowBits()));
        }
        return new Agreement(settings, server, client, new WebSocketExtensionData(NAME, answer));
    }

    record Client(PerMessageDeflate settings) implements WebSocketClientExtensionHandshaker {
        @Override
        public WebSocketExtensionData newRequestData() {
            Map<String, @Nullable String> offer = parameters(settings.server, settings.client);
            // Without a value, it tells the server that any window may be asked for.
            offer.putIfAbsent(CLIENT_BITS, null);
            return new WebSocketExtensionData(NAME, offer);
        }

        /** Null makes Netty fail the handshake. */
        @Override
        public @Nullable WebSocketClientExtension handshakeExtension(WebSocketExtensionData answer) {
            if (!isValid(answer, false)) {
                return null;
            }
            Terms server = terms(answer.parameters(), SERVER_BITS, SERVER_NO_CONTEXT);
            Terms client = settings.client.and(terms(answer.parameters(), CLIENT_BITS, CLIENT_NO_CONTEXT));
            return server.and(settings.server).equals(server) ? new Agreement(settings, client, server, answer) : null;
        }
    }

    private record Agreement(PerMessageDeflate settings, Terms own, Terms peer, WebSocketExtensionData answer)
            implements WebSocketServerExtension, WebSocketClientExtension {
        @Override
        public int rsv() {
            return RSV1;
        }

        @Override
        public WebSocketExtensionEncoder newExtensionEncoder() {
            return new MessageEncoder(
                    settings.format.windowBits(own.windowBits()), own.noContextTakeover(), settings.skipped);
        }

        @Override
        public WebSocketExtensionDecoder newExtensionDecoder() {
            return new MessageDecoder(peer.noContextTakeover(), settings.maxMessageSize);
        }

        @Override
        public WebSocketExtensionData newReponseData() {
            return answer;
        }
    }

    private static boolean isValid(WebSocketExtensionData data, boolean isOffer) {
        return data.name().equals(NAME)
                && data.parameters().entrySet().stream()
                        .allMatch(parameter -> isValid(parameter.getKey(), parameter.getValue(), isOffer));
    }

    private static boolean isValid(String name, @Nullable String value, boolean isOffer) {
        return switch (name) {
            case SERVER_NO_CONTEXT, CLIENT_NO_CONTEXT -> value == null;
            case SERVER_BITS -> value != null && BITS.matcher(value).matches();
            case CLIENT_BITS -> value == null ? isOffer : BITS.matcher(value).matches();
            default -> false;
        };
    }

    private static Terms terms(Map<String, String> parameters, String bitsName, String noContextName) {
        String bits = parameters.get(bitsName);
        return new Terms(bits == null ? Terms.MAX_BITS : Integer.parseInt(bits), parameters.containsKey(noContextName));
    }

    private static Map<String, @Nullable String> parameters(Terms server, Terms client) {
        Map<String, @Nullable String> parameters = new LinkedHashMap<>();
        put(parameters, server, SERVER_BITS, SERVER_NO_CONTEXT);
        put(parameters, client, CLIENT_BITS, CLIENT_NO_CONTEXT);
        return parameters;
    }

    private static void put(
            Map<String, @Nullable String> parameters, Terms terms, String bitsName, String noContextName) {
        if (terms.noContextTakeover()) {
            parameters.put(noContextName, null);
        }
        if (terms.windowBits() < Terms.MAX_BITS) {
            parameters.put(bitsName, Integer.toString(terms.windowBits()));
        }
    }
}
