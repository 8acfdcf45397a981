package org.sedspec.conformance.kit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.conformance.run.Selection;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;

@Tag("slow")
class ChannelTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exec sleep 600                                | 1  | 60 | silent for 1 second
            echo sedspec-record 1 part 1; exec sleep 600  | 60 | 1  | silent for 1 second
            exec cat /dev/zero                            | 60 | 60 | larger than 256 MiB
            """)
    void aChannelThatStallsOrFloodsIsNotWaitedFor(String command, int atFirst, int later, String reason) {
        Catalog catalog = Catalog.builtIn();
        Selection selection = Selection.of(catalog, Profile.POSIX_2017, List.of("print.*"), List.of());
        Kit kit = new Kit(
                new KitContents(catalog, Profile.POSIX_2017), selection, Duration.ofSeconds(1), Optional.empty());
        Channel.Timeouts timeouts = new Channel.Timeouts(Duration.ofSeconds(atFirst), Duration.ofSeconds(later));
        try (Channel channel = Channel.open(command, kit, List.of("sed"), timeouts)) {
            assertThatThrownBy(channel.recorded()::finish)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(reason);
        }
    }
}
