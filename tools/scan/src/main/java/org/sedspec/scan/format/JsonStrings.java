package org.sedspec.scan.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.scan.shell.CommandFinder;
import org.sedspec.scan.system.Systems;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.Quote;
import org.sedspec.scan.text.SourceFile;
import org.sedspec.scan.text.Word;

/** Reads the commands that are written as JSON. */
final class JsonStrings {
    private JsonStrings() {}

    /** Reads the scripts of a package.json. */
    static void readScripts(SourceFile file, CommandFinder finder) {
        MappedText source = MappedText.of(file);
        try (JsonParser json = new JsonFactory()
                .createParser(file.text().replace('\uFEFF', ' ').toCharArray())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                JsonStreamContext place = json.getParsingContext();
                if (token == JsonToken.VALUE_STRING
                        && place.getNestingDepth() == 2
                        && "scripts".equals(place.getParent().getCurrentName())) {
                    finder.script(string(json, source), Systems.ALL);
                }
            }
        } catch (IOException e) {
            boolean placed = e instanceof JsonProcessingException bad && bad.getLocation() != null;
            finder.problem((placed
                            ? "line "
                                    + ((JsonProcessingException) e)
                                            .getLocation()
                                            .getLineNr()
                            : "it") + " is not valid JSON");
        }
    }

    /** The words of a Dockerfile's {@code ["sed", "p"]}, or nothing if the text is not such a list. */
    static Optional<List<Word>> words(MappedText source) {
        if (!source.text().startsWith("[")) {
            return Optional.empty();
        }
        try (JsonParser json = new JsonFactory().createParser(source.text().toCharArray())) {
            List<Word> words = new ArrayList<>();
            json.nextToken();
            while (json.nextToken() == JsonToken.VALUE_STRING) {
                int start = (int) json.currentTokenLocation().getCharOffset();
                MappedText value = string(json, source);
                words.add(Word.spelled(
                        value, source, start, (int) json.currentLocation().getCharOffset()));
            }
            return json.currentToken() == JsonToken.END_ARRAY ? Optional.of(words) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static MappedText string(JsonParser json, MappedText source) throws IOException {
        int start = (int) json.currentTokenLocation().getCharOffset() + 1;
        return Scalars.locate(json.getText(), source, start, Quote.JSON);
    }
}
