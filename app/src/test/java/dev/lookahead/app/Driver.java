package dev.lookahead.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.app.wiring.WindowLauncher;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.visualizer.Explorer;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.Preferences;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.FileChooser;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;

/** Works the real window as a user would, through its widgets. Without a display this fails; it never skips. */
public final class Driver implements AutoCloseable, FileChooser {
    private static final String QUICK_ACCESS = "A command, pane, variable, constraint or node number";
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(40);

    private final Display display;
    private final Explorer explorer;
    private String answer;
    private boolean protective;

    public Driver(String location, RunSettings settings) {
        this(new ChocoBackend(), new ChocoBackend().open(List.of(location), settings));
        await(() -> explorer().cursor().snapshot().isPresent());
    }

    public Driver(Backend backend, Run run) {
        this(backend, run, new Preferences(null));
    }

    public Driver(Backend backend, Run run, Preferences preferences) {
        WindowLauncher.prepareToolkit();
        display = Display.getDefault();
        explorer = new Explorer(display, backend, run, this, preferences, "test");
        await(() -> find(Canvas.class, "Search tree").getSize().x > 1);
    }

    /** The window on a model whose search has ended. */
    public static Driver finished(String location, ValueSelection value) {
        Driver driver = new Driver(location, RunSettings.DEFAULT.withValue(value));
        driver.awaitEnd();
        return driver;
    }

    public Explorer explorer() {
        return explorer;
    }

    public Shell shell() {
        return explorer.shell();
    }

    public void awaitEnd() {
        await(() -> explorer().run().get().state() == Run.State.ENDED
                && !text("Search").matches("(Searching|Loading).*")
                && explorer().cursor().snapshot().isPresent());
    }

    /** Runs the event loop until the condition holds and no answer is on its way. */
    public void await(BooleanSupplier condition) {
        awaitWhileBusy(() -> !explorer().isBusy() && condition.getAsBoolean());
    }

    /** Runs the event loop until the condition holds, whatever is on its way. */
    public void awaitWhileBusy(BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline)
                    .as("waited too long; the notice is '%s'", text("Notice"))
                    .isNegative();
            if (!display.readAndDispatch()) {
                LockSupport.parkNanos(200_000);
            }
        }
    }

    public void press(int... keys) {
        for (int key : keys) {
            Event event = new Event();
            event.keyCode = key & SWT.KEY_MASK;
            event.character = (char) event.keyCode;
            event.stateMask = key & SWT.MODIFIER_MASK;
            find(Canvas.class, "Search tree").notifyListeners(SWT.KeyDown, event);
            await(() -> true);
        }
    }

    /** Chooses a menu item by its titles, without mnemonics or keys. */
    public void menu(String... path) {
        MenuItem item = menuItem(path);
        assertThat(item.getEnabled()).as("%s is enabled", item.getText()).isTrue();
        select(item);
    }

    private MenuItem menuItem(String... path) {
        Menu menu = shell().getMenuBar();
        MenuItem item = null;
        for (String title : path) {
            item = Stream.of(menu.getItems())
                    .filter(each -> each.getText().replace("&", "").startsWith(title))
                    .findFirst()
                    .orElseThrow();
            menu = item.getMenu();
        }
        return item;
    }

    /** Every pane that the View menu offers. */
    public List<String> panes() {
        return Stream.of(menuItem("View", "Open a Pane").getMenu().getItems())
                .map(MenuItem::getText)
                .toList();
    }

    /** Opens a pane from the View menu. */
    public void pane(String title) {
        menu("View", "Open a Pane", title);
    }

    /** Double-clicks a pane's tab, which gives it the whole window. */
    public void maximise(String title) {
        controls(shell())
                .filter(each -> each instanceof CTabFolder folder
                        && Stream.of(folder.getItems())
                                .anyMatch(tab -> tab.getText().equals(title)))
                .forEach(folder -> folder.notifyListeners(SWT.MouseDoubleClick, new Event()));
        settle();
    }

    /** The titles of the tabs that are there, folder by folder. */
    public List<List<String>> tabs() {
        return controls(shell())
                .filter(each -> each instanceof CTabFolder && each.isVisible())
                .map(folder -> Stream.of(((CTabFolder) folder).getItems())
                        .map(CTabItem::getText)
                        .toList())
                .toList();
    }

    /** Types into Quick Access, and returns its rows. */
    public List<String> quickAccess(String text) {
        press(SWT.MOD1 | '3');
        find(Text.class, QUICK_ACCESS).setText(text);
        return rows("Matches");
    }

    /** Takes the first of what Quick Access finds. */
    public void goTo(String text) {
        assertThat(quickAccess(text)).isNotEmpty();
        find(Text.class, QUICK_ACCESS).notifyListeners(SWT.DefaultSelection, new Event());
        settle();
    }

    /** Clicks the toolbar button whose tooltip starts so. */
    public void tool(String tooltip) {
        ToolItem item = controls(shell())
                .filter(ToolBar.class::isInstance)
                .flatMap(bar -> Stream.of(((ToolBar) bar).getItems()))
                .filter(each ->
                        each.getToolTipText() != null && each.getToolTipText().startsWith(tooltip))
                .findFirst()
                .orElseThrow();
        assertThat(item.getEnabled()).as("%s is enabled", tooltip).isTrue();
        select(item);
    }

    public void button(String text) {
        Button button = Stream.of(display.getShells())
                .flatMap(Driver::controls)
                .filter(each -> each instanceof Button known && known.getText().startsWith(text))
                .map(Button.class::cast)
                .findFirst()
                .orElseThrow();
        assertThat(button.isVisible() && button.isEnabled())
                .as("%s can be clicked", text)
                .isTrue();
        button.setSelection(!button.getSelection());
        select(button);
    }

    public void choose(String combo, String option) {
        Combo control = find(Combo.class, combo);
        control.select(control.indexOf(option));
        select(control);
    }

    public void row(String table, int index) {
        find(Table.class, table).setSelection(index);
        select(find(Table.class, table));
    }

    /** What the next file dialog answers. */
    public void answerWith(Path file) {
        answer = file.toString();
    }

    public void click(String canvas, ClickTarget target) {
        Box box = hotspot(canvas, target).box();
        mouse(canvas, SWT.MouseDown, box.centreX(), box.centreY());
        mouse(canvas, SWT.MouseUp, box.centreX(), box.centreY());
    }

    public void doubleClick(String canvas, ClickTarget target) {
        click(canvas, target);
        mouse(canvas, SWT.MouseDoubleClick, 0, 0);
    }

    public void mouse(String canvas, int type, double x, double y) {
        Event event = new Event();
        event.button = 1;
        event.count = 1;
        event.x = (int) x;
        event.y = (int) y;
        find(Canvas.class, canvas).notifyListeners(type, event);
        await(() -> true);
    }

    public Scene scene(String canvas) {
        Canvas control = find(Canvas.class, canvas);
        // A tab that has just come to the front is laid out at the event loop's next turn.
        if (control.getSize().x == 0) {
            display.readAndDispatch();
        }
        return ((DiagramCanvas) control.getData()).scene();
    }

    public Scene.Hotspot hotspot(String canvas, ClickTarget target) {
        return scene(canvas).hotspots().stream()
                .filter(spot -> spot.target().equals(target))
                .findFirst()
                .orElseThrow();
    }

    public List<Shape.Label> labels(String canvas) {
        return scene(canvas).shapes().stream()
                .filter(Shape.Label.class::isInstance)
                .map(Shape.Label.class::cast)
                .toList();
    }

    public List<String> texts(String canvas) {
        return labels(canvas).stream().map(Shape.Label::text).toList();
    }

    public String text(String label) {
        return find(Label.class, label).getText();
    }

    public List<String> rows(String name) {
        Table table = find(Table.class, name);
        return Stream.of(table.getItems())
                .map(item -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(item::getText)
                        .collect(joining(" | ")))
                .toList();
    }

    /** The colour that the X server shows at a point of a canvas. */
    public int pixel(String canvas, double x, double y) {
        Canvas control = find(Canvas.class, canvas);
        Image image = new Image(display, 1, 1);
        GC gc = new GC(control);
        gc.copyArea(image, (int) x, (int) y);
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        RGB rgb = data.palette.getRGB(data.getPixel(0, 0));
        return rgb.red << 16 | rgb.green << 8 | rgb.blue;
    }

    public <T extends Control> T find(Class<T> type, String name) {
        return Stream.of(display.getShells())
                .flatMap(Driver::controls)
                .filter(each -> type.isInstance(each) && name.equals(each.getData("name")))
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    public void select(Widget widget) {
        widget.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    /** Waits also for what the window has put off until later. */
    public void settle() {
        AtomicBoolean reached = new AtomicBoolean();
        display.asyncExec(() -> reached.set(true));
        await(reached::get);
    }

    public static Stream<Control> controls(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Driver::controls)
                        : Stream.empty());
    }

    @Override
    public List<String> toOpen(Shell window) {
        return List.of(answer);
    }

    @Override
    public Optional<String> toSave(Shell window, String suggestedName) {
        return Optional.ofNullable(answer);
    }

    @Override
    public Optional<String> folder(Shell window) {
        return Optional.ofNullable(answer);
    }

    @Override
    public boolean mayDiscardBookmarks(Shell window) {
        return !protective;
    }

    /** Whether, from now on, the user refuses to lose bookmarks. */
    public void protectBookmarks(boolean refuses) {
        protective = refuses;
    }

    public void type(String field, String text) {
        find(Text.class, field).setText(text);
        find(Text.class, field).notifyListeners(SWT.DefaultSelection, new Event());
        await(() -> true);
    }

    @Override
    public void close() {
        protective = false;
        shell().close();
    }
}
