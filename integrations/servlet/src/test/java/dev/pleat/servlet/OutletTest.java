package dev.pleat.servlet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;

/** Against the least ready stream that a container may have: each write or flush fills it. */
class OutletTest extends ServletOutputStream implements WriteListener {
    private final List<String> events = new ArrayList<>();
    private final Outlet outlet = new Outlet(
            (ServletResponse) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {ServletResponse.class}, (proxy, method, args) -> this),
            new ReentrantLock());
    private boolean isReady;

    @Test
    void takesOneStepEachTimeAndCallsOnlyAHandlerThatWaits() throws IOException {
        outlet.listen(this);
        becomeReady();
        outlet.write(new byte[3], 0, 3);
        outlet.write(new byte[4], 0, 4);
        outlet.flush();
        assertFalse(outlet.isReady());
        for (int i = 0; i < 4; i++) {
            becomeReady();
        }
        outlet.write(new byte[5], 0, 5);
        assertFalse(outlet.isDrainedOrElse(() -> events.add("complete")));
        becomeReady();
        assertEquals(List.of("handler", "3", "4", "flush", "handler", "5", "complete"), events);
    }

    private void becomeReady() throws IOException {
        isReady = true;
        outlet.onWritePossible();
    }

    private void fill(String event) {
        assertTrue(isReady, event + " came too early");
        isReady = false;
        events.add(event);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        fill(Integer.toString(length));
    }

    @Override
    public void write(int b) {
        fill("1");
    }

    @Override
    public void flush() {
        fill("flush");
    }

    @Override
    public boolean isReady() {
        return isReady;
    }

    @Override
    public void setWriteListener(WriteListener listener) {}

    @Override
    public void onWritePossible() {
        events.add("handler");
    }

    @Override
    public void onError(Throwable failure) {
        events.add("error");
    }
}
