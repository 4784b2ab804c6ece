package dev.lookahead.visualizer.source;

import dev.lookahead.visualizer.paint.Palette;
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
import org.eclipse.swt.widgets.Composite;

/** The offer to reload a model that has changed, across the top of the window. */
public final class ReloadView {
    public ReloadView(ViewSite site, RunLoader loader, ModelWatcher watcher) {
        Palette palette = site.palette();
        Composite bar = Layouts.bar(site.banners(), 3, Theme.GAP);
        bar.setBackground(palette.colour(ColourRole.AMBER_TINT));
        bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
        Caption message = new Caption(bar, palette, "Changed files", TextStyle.PLAIN);
        Layouts.button(bar, "Reload and run again", () -> {
            loader.reload();
            site.afterUse();
        });
        Layouts.button(bar, "Not now", () -> {
            watcher.dismiss();
            site.afterUse();
        });
        Layouts.setShown(bar, false);
        site.onAnyChange(() -> {
            Optional<String> offer = watcher.offer();
            if (offer.isPresent() || bar.getVisible()) {
                message.set(offer.orElse(""));
                Layouts.setShown(bar, offer.isPresent());
            }
        });
        site.actions()
                .add(
                        MainMenu.FILE,
                        11,
                        Action.of(
                                        "Reloa&d the Model and Run Again",
                                        "",
                                        loader::reload,
                                        Key.command('r').shifted())
                                .when(() -> loader.files().isPresent()));
    }
}
