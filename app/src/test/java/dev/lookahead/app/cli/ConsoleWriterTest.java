package dev.lookahead.app.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.lookahead.app.Invocation;
import dev.lookahead.app.Main;
import dev.lookahead.app.Subprocess;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleWriterTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            IBM437,       δ ≤ 2 -> é \\ud83d\\ude00
            IBM850,       delta <= 2 -> é \\ud83d\\ude00
            windows-1252, delta <= 2 -> é \\ud83d\\ude00
            US-ASCII,     delta <= 2 -> \\u00e9 \\ud83d\\ude00
            """)
    void onlyWhatTheEncodingLacksIsSpeltOut(Charset charset, String shown) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter console = new ConsoleWriter(bytes, charset)) {
            console.print("δ ≤ 2 → é 😀");
        }
        assertThat(bytes.toString(charset)).isEqualTo(shown);
    }

    @Test
    void jsonLosesNothing() {
        String[] command = {"explain", "sample:job-shop", "--node", "0", "--json"};
        String whole = Invocation.run((Object[]) command).out();
        assertThat(whole).containsPattern("[δ≤≠→]");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintWriter console = new ConsoleWriter(bytes, US_ASCII);
        assertThat(LookaheadCommand.execute(console, console, command)).isZero();
        assertThat(JsonParser.parseString(bytes.toString(US_ASCII))).isEqualTo(JsonParser.parseString(whole));
    }

    /** Java sets this property when standard output is a console. */
    @ParameterizedTest
    @CsvSource({"-Dsun.stdout.encoding=cp850, delta = 1", "-Dfile.encoding=windows-1252, δ = 1"})
    void aConsoleGetsItsEncodingAndAFileUtf8(String option, String shown, @TempDir Path folder) throws Exception {
        try (Subprocess explain = Subprocess.java(
                folder,
                System.getProperty("java.class.path"),
                option,
                Main.class.getName(),
                "explain",
                "sample:four-cities",
                "--node",
                "0")) {
            assertThat(explain.status()).isZero();
            assertThat(explain.output()).contains(shown);
        }
    }
}
