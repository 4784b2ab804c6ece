package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.session.Notice;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.views.Layouts;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The session's notice, across the top of the window until it is dismissed. */
final class Banner {
    Banner(Composite column, Palette palette, Session session) {
        Composite bar = Layouts.bar(column, 2, Theme.GAP);
        bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
        Label message = new Label(bar, SWT.WRAP);
        GridData data = Layouts.wide();
        data.widthHint = 1;
        message.setLayoutData(data);
        message.setForeground(palette.colour(ColourRole.TEXT));
        message.setData("name", "Notice");
        Layouts.button(bar, "Dismiss", () -> session.tell(null));
        Layouts.setShown(bar, false);
        session.listen(change -> {
            if (change == Session.Change.TOLD || change == Session.Change.OPENED) {
                Optional<Notice> notice = session.notice();
                message.setText(Layouts.literal(notice.map(Notice::text).orElse("")));
                bar.setBackground(palette.colour(
                        notice.filter(Notice::error).isPresent() ? ColourRole.RED_TINT : ColourRole.BLUE_TINT));
                Layouts.setShown(bar, notice.isPresent());
                message.requestLayout();
            }
        });
    }
}
