package dev.lookahead.visualizer.workbench;

import static java.util.stream.Collectors.joining;

import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.session.Session;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user can do, from a menu, the toolbar or a key.
 *
 * @param label the menu's text, with {@code &} before its mnemonic
 * @param icon the icon's name, or empty
 * @param keys any of these does it; menus show the first
 * @param checked for a switch, its state; else null
 */
record Action(
        String label,
        String icon,
        List<Key> keys,
        Runnable effect,
        BooleanSupplier enabled,
        @Nullable BooleanSupplier checked) {
    /** Stands for a separator in a list of actions. */
    static final Action SEPARATOR = of("", "", () -> {});

    static Action of(String label, String icon, Runnable effect, Key... keys) {
        return new Action(label, icon, List.of(keys), effect, () -> true, null);
    }

    /** An action that moves the position, and is enabled when that would change it. */
    static Action move(Session session, String label, String icon, Function<Snapshot, Position> move, Key... keys) {
        return of(label, icon, () -> session.snapshot().map(move).ifPresent(session::moveTo), keys)
                .when(() -> session.snapshot()
                        .map(move)
                        .filter(target -> !target.equals(session.position()))
                        .isPresent());
    }

    Action when(BooleanSupplier condition) {
        return new Action(label, icon, keys, effect, condition, checked);
    }

    Action checkedWhen(BooleanSupplier condition) {
        return new Action(label, icon, keys, effect, enabled, condition);
    }

    String title() {
        return label.replace("&", "").replace("…", "");
    }

    String keyNames() {
        return keys.stream().map(Key::name).collect(joining(" or "));
    }
}
