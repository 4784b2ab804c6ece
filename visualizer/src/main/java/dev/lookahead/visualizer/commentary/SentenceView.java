package dev.lookahead.visualizer.commentary;

import dev.lookahead.settings.RunSettings;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Moves;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.run.RunLoader;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The sentence that says what is happening, and under it what the audit or a what-if has to add. */
public final class SentenceView {
    public SentenceView(ViewSite site, Cursor cursor, RunLoader loader) {
        Palette palette = site.palette();
        Composite bar = Layouts.bar(site.panes().footer(), 4, Theme.GAP);
        bar.setBackground(palette.colour(ColourRole.PAPER));
        bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
        Composite lines = Layouts.column(bar);
        lines.setLayoutData(Layouts.wide());
        ((GridLayout) lines.getLayout()).verticalSpacing = 2;
        Caption sentence =
                new Caption(lines, palette, "Sentence", new TextStyle(Theme.LARGE_TYPE, false, ColourRole.TEXT));
        Caption remark = new Caption(
                lines, palette, "Remark", new TextStyle(Theme.LARGE_TYPE - 1, false, ColourRole.QUIET_TEXT));
        Button keep = Layouts.button(
                bar,
                "Keep them in a new run",
                () -> cursor.snapshot().ifPresent(snapshot -> loader.search(keepingAdded(snapshot))));
        Button reset = Layouts.button(bar, "End the what-if", () -> cursor.showWhatIf(null));
        Button learnt = Layouts.button(bar, "Go to where it was learnt", () -> cursor.move(Moves::toNogood));
        site.follow(cursor.moved(), () -> {
            Layouts.setShown(
                    learnt,
                    cursor.snapshot()
                            .filter(snapshot -> snapshot.nogood().isPresent())
                            .isPresent());
            Optional<SnapshotNarration> commentary = cursor.snapshot().map(SnapshotNarration::new);
            boolean whatIf = cursor.snapshot().filter(Snapshot::isWhatIf).isPresent();
            Layouts.setShown(keep, whatIf && !commentary.orElseThrow().added().isEmpty());
            Layouts.setShown(reset, whatIf);
            sentence.set(commentary.map(SnapshotNarration::sentence).orElse(""));
            remark.setColour(
                    commentary.filter(SnapshotNarration::remarkMatters).isPresent()
                            ? ColourRole.VIOLET
                            : ColourRole.QUIET_TEXT);
            remark.set(commentary.map(SnapshotNarration::remark).orElse(""));
        });
        site.actions()
                .add(
                        MainMenu.AUDIT,
                        31,
                        Action.of("&End the What-if", "", () -> cursor.showWhatIf(null), new Key(SWT.ESC, "Esc"))
                                .when(() -> cursor.snapshot()
                                        .filter(Snapshot::isWhatIf)
                                        .isPresent()));
    }

    private static RunSettings keepingAdded(Snapshot whatIf) {
        RunSettings settings = whatIf.trace().header().settings();
        return settings.withWidening(
                settings.widening().keeping(whatIf.graph().constraintIds(new SnapshotNarration(whatIf).added())));
    }
}
