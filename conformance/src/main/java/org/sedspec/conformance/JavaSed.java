package org.sedspec.conformance;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A sed that runs in this process. It is called from several threads at once, and interrupted at the time-out. */
@FunctionalInterface
public interface JavaSed {
    /** Returns the exit status. An exception counts as a crash, which satisfies no scenario. */
    int run(Invocation invocation) throws Exception;

    /** What a process would get from its parent. The suite implements this, and may add methods. */
    interface Invocation {
        /** The words after the program's name, byte for byte. */
        List<byte[]> arguments();

        Map<String, String> environment();

        /** Where relative file names start from. */
        Path directory();

        InputStream input();

        /** The channel behind {@link #input()} when standard input is a regular file. */
        Optional<SeekableByteChannel> seekableInput();

        OutputStream output();

        OutputStream errors();
    }
}
