package org.sedspec.playground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** What the page asks for: the object that {@code toRequest} in play-state.js makes. */
interface PlayRequest extends JSObject {
    /** The site's, which play-engine.js adds: a script has no manifest to read it from. */
    @JSProperty
    String getVersion();

    @JSProperty
    String getDialect();

    /** The id of the profile to lint by, or the ids of several seds with commas between them; any other word turns the lint off. */
    @JSProperty
    String getLint();

    @JSProperty
    String[] getOptions();

    @JSProperty
    String getScript();

    @JSProperty
    String[] getOperands();

    /** Each is NAME=VALUE. */
    @JSProperty
    String[] getVariables();

    @JSProperty
    String getInput();

    @JSProperty
    String[] getFileNames();

    @JSProperty
    String[] getFileTexts();

    /** The words that follow {@code sed}. */
    default List<String> words() {
        List<String> words = new ArrayList<>(Arrays.asList(getOptions()));
        words.add(getScript());
        words.addAll(Arrays.asList(getOperands()));
        return words;
    }

    default Map<String, String> environment() {
        Map<String, String> environment = new LinkedHashMap<>();
        for (String variable : getVariables()) {
            int equals = variable.indexOf('=');
            environment.put(variable.substring(0, equals), variable.substring(equals + 1));
        }
        return environment;
    }

    default Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        String[] names = getFileNames();
        String[] texts = getFileTexts();
        for (int at = 0; at < names.length; at++) {
            files.put(names[at], texts[at]);
        }
        return files;
    }
}
