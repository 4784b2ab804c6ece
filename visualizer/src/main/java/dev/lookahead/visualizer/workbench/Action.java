package dev.lookahead.visualizer.workbench;

import static java.util.stream.Collectors.joining;

import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user can do, from a menu, the toolbar or a key.
 *
 * @param label the menu's text, with {@code &} before its mnemonic
 * @param icon the icon's name, or empty
 * @param keys any of these does it; menus show the first
 * @param checked for a switch, its state; else null
 * @param submenu the items, if this only opens a submenu
 */
public record Action(
        String label,
        String icon,
        List<Key> keys,
        Runnable effect,
        BooleanSupplier enabled,
        @Nullable BooleanSupplier checked,
        List<Action> submenu) {
    /** Stands for a separator in a list of actions. */
    public static final Action SEPARATOR = of("", "", () -> {});

    public static Action of(String label, String icon, Runnable effect, Key... keys) {
        return new Action(label, icon, List.of(keys), effect, () -> true, null, List.of());
    }

    public static Action submenu(String label, Stream<Action> items) {
        return new Action(label, "", List.of(), () -> {}, () -> true, null, items.toList());
    }

    /** An action that moves the position, and is enabled when that would change it. */
    public static Action move(
            Cursor cursor, String label, String icon, Function<Snapshot, Position> move, Key... keys) {
        return of(label, icon, () -> cursor.move(move), keys)
                .when(() -> cursor.snapshot()
                        .map(move)
                        .filter(target -> !target.equals(cursor.position()))
                        .isPresent());
    }

    /** The same for a move to a node. A negative node, or the current one, means that there is nowhere to go. */
    public static Action jump(Cursor cursor, String label, ToIntFunction<Snapshot> target, Key key) {
        return move(
                cursor,
                label,
                "",
                snapshot -> {
                    int node = target.applyAsInt(snapshot);
                    return node < 0 || node == snapshot.position().node() ? snapshot.position() : Position.at(node);
                },
                key);
    }

    public Action when(BooleanSupplier condition) {
        return new Action(label, icon, keys, effect, condition, checked, submenu);
    }

    public Action checkedWhen(BooleanSupplier condition) {
        return new Action(label, icon, keys, effect, enabled, condition, submenu);
    }

    String title() {
        return label.replace("&", "").replace("…", "");
    }

    String keyNames() {
        return keys.stream().map(Key::name).collect(joining(" or "));
    }
}
