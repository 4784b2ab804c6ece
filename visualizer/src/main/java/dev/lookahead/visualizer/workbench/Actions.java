package dev.lookahead.visualizer.workbench;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Everything that the user can do, once, for the menus, the toolbar and the keys. */
public final class Actions {
    private static final int RANKS_PER_GROUP = 10;

    private final Map<MainMenu, SortedMap<Integer, List<Action>>> ranked = new EnumMap<>(MainMenu.class);

    Actions() {}

    /** Adds to a menu. Its items are sorted by rank, with a separator between the tens: 10 to 19 is one group. */
    public void add(MainMenu menu, int rank, Action... actions) {
        ranked.computeIfAbsent(menu, any -> new TreeMap<>())
                .computeIfAbsent(rank, any -> new ArrayList<>())
                .addAll(List.of(actions));
    }

    List<Action> in(MainMenu menu) {
        List<Action> items = new ArrayList<>();
        int group = 0;
        for (Map.Entry<Integer, List<Action>> entry :
                ranked.getOrDefault(menu, new TreeMap<>()).entrySet()) {
            if (!items.isEmpty() && entry.getKey() / RANKS_PER_GROUP != group) {
                items.add(Action.SEPARATOR);
            }
            group = entry.getKey() / RANKS_PER_GROUP;
            items.addAll(entry.getValue());
        }
        return items;
    }

    Stream<Action> all() {
        return Stream.of(MainMenu.values()).flatMap(menu -> in(menu).stream());
    }

    Action withIcon(String icon) {
        return all().filter(action -> action.icon().equals(icon)).findFirst().orElseThrow();
    }
}
