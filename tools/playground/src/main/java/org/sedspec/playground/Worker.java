package org.sedspec.playground;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** The entry point of the page's worker: it answers each request that is posted to it. */
public final class Worker {
    @JSFunctor
    private interface Answerer extends JSObject {
        JSObject answer(PlayRequest request);
    }

    private Worker() {}

    public static void main(String[] arguments) {
        listen(request -> new RequestHandler(request).answer().object());
    }

    @JSBody(params = "answer", script = "self.onmessage = function (event) { self.postMessage(answer(event.data)); };")
    private static native void listen(Answerer answer);
}
