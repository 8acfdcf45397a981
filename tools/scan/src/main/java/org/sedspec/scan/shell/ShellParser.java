package org.sedspec.scan.shell;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.Script;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** The parser of the unbash library, which the build compiles from JavaScript to a class: see src/main/js. */
public final class ShellParser {
    /** What to tell the user when it is not present. */
    public static final String ABSENCE =
            "this sedspec was built without npm, so it has no shell parser; install npm, and build it again";

    private static final String COMPILED = "org.sedspec.scan.shell.Unbash";
    private static @Nullable Scriptable library;

    private ShellParser() {}

    /** False in a build that was made without npm. */
    public static boolean isPresent() {
        return ShellParser.class.getResource("Unbash.class") != null;
    }

    /** Loads the parser on a thread of its own, so that it is ready by the time that the first file is. */
    public static void loadAhead() {
        Thread loader = new Thread(() -> {
            if (isPresent()) {
                using(() -> parse(""));
            }
        });
        loader.setDaemon(true);
        // If it fails, so will the first parse, which reports it.
        loader.setUncaughtExceptionHandler((thread, failure) -> {});
        loader.start();
    }

    /** Trees are built lazily, so they can be read only inside this call. The library serves one thread at a time. */
    static synchronized <T> T using(Supplier<T> work) {
        try (Context context = Context.enter()) {
            context.setLanguageVersion(Context.VERSION_ES6);
            return work.get();
        }
    }

    static Node parse(String code) {
        return new Node((Scriptable) call("parse", code));
    }

    static Object call(String function, Object... arguments) {
        if (library == null) {
            Context context = Context.getCurrentContext();
            Scriptable scope = context.initSafeStandardObjects();
            scope.put("codeAt", scope, new LambdaFunction(scope, "codeAt", 2, ShellParser::codeAt));
            library = (Scriptable) load().exec(context, scope);
        }
        return ScriptableObject.callMethod(library, function, arguments);
    }

    /** What charCodeAt does, without the object that Rhino would make of the string for each character. */
    private static Object codeAt(Context context, Scriptable scope, Scriptable self, Object[] arguments) {
        String text = arguments[0].toString();
        int index = ((Number) arguments[1]).intValue();
        return index >= 0 && index < text.length()
                ? (Number) Integer.valueOf(text.charAt(index))
                : (Number) ScriptRuntime.NaNobj;
    }

    private static Script load() {
        try {
            return Class.forName(COMPILED)
                    .asSubclass(Script.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this build has no shell parser", e);
        }
    }
}
