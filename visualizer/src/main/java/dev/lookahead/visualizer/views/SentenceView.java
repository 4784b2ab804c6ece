package dev.lookahead.visualizer.views;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.Type;
import dev.lookahead.visualizer.session.Session;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The sentence that says what is happening. It always has room for two lines, so that nothing above it moves. */
public final class SentenceView {
    private static final Type TYPE = new Type(Theme.LARGE_TYPE, false, Ink.TEXT);

    public SentenceView(Composite column, Palette palette, Session session) {
        Composite bar = Layouts.bar(column, 1, Theme.GAP);
        bar.setBackground(palette.colour(Ink.PAPER));
        Label sentence = new Label(bar, SWT.WRAP);
        GridData data = Layouts.wide();
        data.heightHint = (int) (2.1 * TYPE.lineHeight());
        data.widthHint = 1;
        sentence.setLayoutData(data);
        sentence.setFont(palette.font(TYPE));
        sentence.setForeground(palette.colour(Ink.TEXT));
        sentence.setBackground(palette.colour(Ink.PAPER));
        sentence.setData("name", "Sentence");
        session.listen(change -> {
            if (change == Session.Change.OPENED || change == Session.Change.MOVED) {
                sentence.setText(
                        Layouts.literal(session.moment().map(Moment::sentence).orElse("")));
                sentence.setToolTipText(sentence.getText());
            }
        });
    }
}
