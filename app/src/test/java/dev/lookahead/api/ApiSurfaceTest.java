package dev.lookahead.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the API promises: everything that a program outside its packages can name. */
class ApiSurfaceTest {
    private static final Pattern TYPE = Pattern.compile("(?:[a-z]\\w*\\.)+[A-Z][\\w$]*");
    private static final List<Class<?>> TYPES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dev.lookahead.api").stream()
                    .<Class<?>>map(JavaClass::reflect)
                    .filter(ApiSurfaceTest::isVisible)
                    .toList();

    @Test
    void noSignatureNamesAnInternalType() {
        List<String> own = TYPES.stream().map(Class::getName).toList();
        assertThat(signatures())
                .hasSizeGreaterThan(100)
                .allSatisfy(signature -> assertThat(
                                TYPE.matcher(signature).results().map(MatchResult::group))
                        .as(signature)
                        .allMatch(type ->
                                own.contains(type) || type.startsWith("java.") || type.startsWith("org.chocosolver.")));
    }

    /** A record's components, a public constructor and a subclass's methods would each stand in the way. */
    @Test
    void everyTypeCanGrow() {
        assertThat(TYPES).allSatisfy(type -> {
            assertThat(type.isRecord()).isFalse();
            assertThat(type.getConstructors()).isEmpty();
            assertThat(type.isInterface() || Modifier.isFinal(type.getModifiers()))
                    .isTrue();
        });
    }

    /** The whole signature counts, since a program that was compiled earlier links by it. */
    @Test
    void whatWasReleasedIsStillThere() throws IOException {
        try (InputStream released = getClass().getResourceAsStream("released.txt")) {
            assertThat(signatures())
                    .containsAll(
                            new String(released.readAllBytes(), UTF_8).lines().toList());
        }
    }

    private static List<String> signatures() {
        return TYPES.stream().flatMap(ApiSurfaceTest::signatures).toList();
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type.toGenericString()),
                        Stream.concat(
                                        Stream.ofNullable(type.getGenericSuperclass()),
                                        Stream.of(type.getGenericInterfaces()))
                                .map(Type::getTypeName)
                                .map(above -> type.getName() + " extends " + above),
                        Stream.of(type.getFields()).map(Field::toGenericString),
                        Stream.of(type.getMethods()).map(Executable::toGenericString))
                .flatMap(some -> some);
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }
}
