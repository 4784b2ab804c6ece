package dev.lookahead.visualizer.rule;

import dev.lookahead.io.InputException;
import dev.lookahead.rule.RuleSource;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.nio.file.Path;

/** Starting a heuristic of one's own, or using one that is written. */
public final class RuleActions {
    private final ViewSite site;
    private final RuleFiles rules;
    private final Notices notices;

    public RuleActions(ViewSite site, OpenRun run, RuleFiles rules, Notices notices) {
        this.site = site;
        this.rules = rules;
        this.notices = notices;
        site.actions()
                .add(
                        MainMenu.RUN,
                        31,
                        Action.of("&New Heuristic…", "", () -> create(RuleTemplate.VALUE))
                                .when(run::hasModel),
                        Action.of("New Variable Heur&istic…", "", () -> create(RuleTemplate.VARIABLE))
                                .when(run::hasModel),
                        Action.of("&Use a Heuristic's File…", "", this::open).when(run::hasModel));
    }

    private void create(RuleTemplate template) {
        site.files().toSave(site.shell(), template.suggestedName()).ifPresent(file -> rules.create(template, file));
    }

    private void open() {
        site.files().toOpen(site.shell()).stream().findFirst().ifPresent(file -> {
            if (RuleSource.isFileName(file)) {
                rules.use(Path.of(file));
            } else {
                notices.report(new InputException(file, "a heuristic's file must end in .java"));
            }
        });
    }
}
