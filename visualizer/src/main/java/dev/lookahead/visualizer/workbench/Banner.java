package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.events.Notice;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.widgets.Layouts;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The notice, across the top of the window until it is dismissed. */
final class Banner {
    Banner(Composite column, ViewSite site, Notices notices) {
        Palette palette = site.palette();
        Composite bar = Layouts.bar(column, 2, Theme.GAP);
        bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
        Label message = new Label(bar, SWT.WRAP);
        GridData data = Layouts.wide();
        data.widthHint = 1;
        message.setLayoutData(data);
        message.setForeground(palette.colour(ColourRole.TEXT));
        message.setData("name", "Notice");
        Layouts.button(bar, "Dismiss", () -> notices.tell(null));
        Layouts.setShown(bar, false);
        site.on(notices.changed(), () -> {
            Optional<Notice> notice = notices.notice();
            message.setText(Layouts.literal(notice.map(Notice::text).orElse("")));
            bar.setBackground(palette.colour(
                    notice.filter(Notice::error).isPresent() ? ColourRole.RED_TINT : ColourRole.BLUE_TINT));
            Layouts.setShown(bar, notice.isPresent());
            message.requestLayout();
        });
    }
}
