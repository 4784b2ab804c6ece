package dev.lookahead.visualizer.views;

import dev.lookahead.visualizer.commentary.Commentary;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Moves;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.session.Session;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The sentence that says what is happening, and under it what the audit or a what-if has to add. */
public final class SentenceView {
    public SentenceView(Composite column, Palette palette, Session session) {
        Composite bar = Layouts.bar(column, 4, Theme.GAP);
        bar.setBackground(palette.colour(ColourRole.PAPER));
        bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
        Composite lines = Layouts.column(bar);
        lines.setLayoutData(Layouts.wide());
        ((GridLayout) lines.getLayout()).verticalSpacing = 2;
        Caption sentence =
                new Caption(lines, palette, "Sentence", new TextStyle(Theme.LARGE_TYPE, false, ColourRole.TEXT));
        Caption remark =
                new Caption(lines, palette, "Remark", new TextStyle(Theme.LARGE_TYPE - 1, false, ColourRole.VIOLET));
        Button keep = Layouts.button(
                bar,
                "Keep them in a new run",
                () -> session.snapshot()
                        .ifPresent(snapshot -> session.opening()
                                .search(session.settings()
                                        .withWidening(session.settings()
                                                .widening()
                                                .keeping(new Commentary(snapshot).added())))));
        Button reset =
                Layouts.button(bar, "End the what-if", () -> session.inquiry().suppose(null));
        Button learnt = Layouts.button(
                bar,
                "Go to where it was learnt",
                () -> session.snapshot().map(Moves::toNogood).ifPresent(session::moveTo));
        session.listen(Session.Change.MOVED, () -> {
            Layouts.setShown(
                    learnt,
                    session.snapshot()
                            .filter(snapshot -> snapshot.nogood().isPresent())
                            .isPresent());
            Optional<Commentary> commentary = session.snapshot().map(Commentary::new);
            boolean whatIf = session.snapshot().filter(Snapshot::isWhatIf).isPresent();
            Layouts.setShown(keep, whatIf && !commentary.orElseThrow().added().isEmpty());
            Layouts.setShown(reset, whatIf);
            sentence.set(commentary.map(Commentary::sentence).orElse(""));
            remark.set(commentary.map(Commentary::remark).orElse(""));
        });
    }
}
