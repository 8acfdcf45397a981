package org.sedspec.conformance.kit;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.sedspec.features.bytes.Bytes;

/**
 * One item of a record: a line {@code @name argument}, and any lines of encoded bytes after it.
 *
 * @param data those lines, without their white space
 */
record RecordField(String name, String argument, String data) {
    /** How the system's tools show bytes. */
    enum Encoding {
        BASE64,
        HEX
    }

    /** @throws IllegalArgumentException if the text does not start with a field */
    static List<RecordField> allIn(String part) {
        List<RecordField> fields = new ArrayList<>();
        if (!part.isEmpty() && !part.startsWith("@")) {
            throw new IllegalArgumentException("there is data before the first field");
        }
        int at = 0;
        while (at < part.length()) {
            int endOfLine = part.indexOf('\n', at);
            int next = part.indexOf("\n@", endOfLine);
            int end = next < 0 ? part.length() : next + 1;
            String[] heading = part.substring(at + 1, endOfLine).split(" ", 2);
            fields.add(
                    new RecordField(heading[0], heading.length > 1 ? heading[1] : "", squeezed(part, endOfLine, end)));
            at = end;
        }
        return fields;
    }

    private static String squeezed(String text, int start, int end) {
        StringBuilder data = new StringBuilder();
        for (int at = start; at < end; at++) {
            if (text.charAt(at) > ' ') {
                data.append(text.charAt(at));
            }
        }
        return data.toString();
    }

    /** @throws IllegalArgumentException if the data is not in that encoding */
    Bytes bytes(Encoding encoding) {
        return Bytes.of(
                encoding == Encoding.HEX
                        ? HexFormat.of().parseHex(data)
                        : Base64.getDecoder().decode(data));
    }
}
