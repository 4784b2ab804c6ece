package dev.lookahead.visualizer.audit;

import dev.lookahead.race.RaceSchedule;
import dev.lookahead.race.Races;
import dev.lookahead.race.VerdictText;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.SettingsFlags;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.VirtualTable;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.Perspective;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;

/** Whether RF's misses matter, what to run instead, and the races that show it. */
public final class VerdictView {
    static final String TITLE = "Verdict";
    private static final String OVER_NODES = "Over nodes";
    private static final String STANDINGS = "Standings";
    private static final int LOWEST_WITH_TEXT_ABOVE = 290;
    private static final int LOWEST_TEXT = 60;
    private static final int LOWEST_WITH_CURVES = 150;

    private final OpenRun run;
    private final AuditJob audit;
    private final RaceJob job;
    private final Button race;
    private final ProgressBar bar;
    private final Caption stage;
    private final Button runAdvice;
    private final Combo choice;
    private final StyledText text;
    private final DiagramCanvas curves;
    private final VirtualTable standings;
    private final Runnable arrange;
    private Optional<Races> drawn = Optional.empty();

    /** {@code runBeside} opens a search with other settings next to the open run. */
    public VerdictView(ViewSite site, OpenRun run, AuditJob audit, RaceJob job, Consumer<RunSettings> runBeside) {
        Palette palette = site.palette();
        this.run = run;
        this.audit = audit;
        this.job = job;
        Composite control = site.panes().addTab(TITLE, job::canStart);
        Composite head = Layouts.bar(control, 5, 3);
        race = Layouts.button(head, "", () -> {
            if (job.progress().isPresent()) {
                job.stop();
            } else {
                job.start(job.nextMillis());
            }
        });
        bar = new ProgressBar(head, SWT.SMOOTH);
        bar.setLayoutData(new GridData());
        stage = new Caption(head, palette, "Stage of the races", TextStyle.QUIET);
        Runnable beside = () -> advice().ifPresent(settings ->
                runBeside.accept(settings.withLimits(run.settings().limits())));
        runAdvice = Layouts.button(head, "Run the advice", beside);
        runAdvice.setToolTipText("Searches with the advised flags, beside this run");
        // GTK complains at each paint about a combo that is itself hidden, so its parent is hidden instead.
        Composite holder = Layouts.column(head);
        holder.setLayoutData(new GridData());
        choice = new Combo(holder, SWT.READ_ONLY);
        choice.setItems("Over time", OVER_NODES, STANDINGS);
        choice.select(0);
        choice.setLayoutData(new GridData());
        choice.addListener(SWT.Selection, event -> {
            drawn = Optional.empty();
            show();
        });
        Layouts.name(choice, "Races shown as");
        Layouts.rule(control, palette);
        Composite body = Layouts.column(control);
        body.setLayoutData(Layouts.filling());
        body.setBackground(palette.colour(ColourRole.PAPER));
        text = addText(body, palette);
        curves = new DiagramCanvas(body, palette, "Race curves", DiagramCanvas.Gesture.NONE);
        standings = new VirtualTable(body, palette, "Race standings", 37, 8, 8, 9, 10, 14, 14);
        standings.alignRight(1, 6);
        arrange = () -> arrange(body, palette);
        body.addListener(SWT.Resize, event -> arrange.run());
        site.follow(job.changed(), this::show);
        site.on(audit.changed(), this::show);
        Runnable start = () -> {
            site.panes().show(TITLE, Perspective.AUDIT);
            audit.start();
            job.start(RaceSchedule.USUAL_MILLIS);
        };
        Runnable stop = () -> {
            audit.cancel();
            job.stop();
        };
        site.actions()
                .add(
                        MainMenu.AUDIT,
                        10,
                        Action.of("&Audit the Run", "audit", start, Key.letter('a'))
                                .when(audit::canStart),
                        Action.of("&Stop", "", stop)
                                .when(() -> audit.progress().or(job::progress).isPresent()),
                        Action.of("&Run the Advice Beside This Run", "", beside).when(() -> advice().isPresent()));
    }

    /** Text that can be selected, so that it can be quoted. */
    private static StyledText addText(Composite parent, Palette palette) {
        StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setLayoutData(Layouts.filling());
        text.setCaret(null);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(Theme.MARGIN, Theme.GAP, Theme.MARGIN, 0);
        text.setFont(palette.font(TextStyle.PLAIN));
        text.setBackground(palette.colour(ColourRole.PAPER));
        text.setForeground(palette.colour(ColourRole.TEXT));
        Layouts.name(text, "Verdict");
        return text;
    }

    /** In a low pane the text goes beside the curves and gives way to the table. In one too low for curves it has all the room. */
    private void arrange(Composite body, Palette palette) {
        boolean beside = body.getSize().y < palette.pixels(LOWEST_WITH_TEXT_ABOVE);
        boolean alone = body.getSize().y < palette.pixels(LOWEST_WITH_CURVES) || isTable();
        GridData data = (GridData) text.getLayoutData();
        data.grabExcessHorizontalSpace = !beside || alone;
        data.grabExcessVerticalSpace = beside;
        data.widthHint = beside && !alone ? body.getSize().x / 2 : 1;
        // GTK complains of a scroll bar that is lower than its own buttons.
        data.heightHint = beside
                ? SWT.DEFAULT
                : Math.max(
                        palette.pixels(LOWEST_TEXT),
                        text.computeSize(Math.max(1, body.getSize().x - 4 * Theme.MARGIN), SWT.DEFAULT).y);
        Layouts.setShown(text, !beside || !isTable());
        ((GridLayout) body.getLayout()).numColumns = beside && !alone ? 2 : 1;
        Layouts.setShown(curves.control(), (!beside || !alone) && !isTable());
        Layouts.setShown(standings.table(), isTable());
        body.layout(true);
    }

    private boolean isTable() {
        return job.races().isPresent() && choice.getText().equals(STANDINGS);
    }

    private Optional<RunSettings> advice() {
        return job.races().flatMap(Races::advice).map(duel -> duel.first().settings());
    }

    private void show() {
        Optional<Progress> progress = job.progress();
        Optional<Races> races = job.races();
        String label = progress.isPresent() ? "Stop" : "Race for " + Phrases.duration(job.nextMillis());
        if (!label.equals(race.getText())) {
            race.setText(label);
            race.requestLayout();
        }
        race.setEnabled(job.canStart());
        Layouts.setShown(bar, progress.isPresent());
        progress.ifPresent(known -> bar.setSelection((int) (100 * known.fraction())));
        stage.set(progress.map(Progress::toString).orElse(""));
        Layouts.setShown(runAdvice, advice().isPresent());
        Layouts.setShown(choice.getParent(), races.isPresent());
        showSentences(races.map(VerdictText::new));
        arrange.run();
        if (!races.equals(drawn)) {
            drawn = races;
            curves.show(races.map(known -> RaceCharts.of(known, choice.getText().equals(OVER_NODES)))
                    .orElse(Diagram.notice("")));
            races.map(VerdictText::new).ifPresent(this::showStandings);
        }
    }

    private void showSentences(Optional<VerdictText> verdict) {
        String advice = verdict.map(VerdictText::advice).orElse("");
        String whole = Phrases.typeset(verdict.map(
                                known -> known.paragraph(audit.audit().map(RunAudit::findingCounts)))
                        .orElse(
                                job.canStart()
                                        ? "Does RF cost anything on this model? Races against the unrestricted heuristic,"
                                                + " and against other settings, will tell."
                                        : VerdictText.nothingToRace(run.trace().header()))
                + (advice.isEmpty() ? "" : "\n" + advice));
        if (!whole.equals(text.getText())) {
            text.setText(whole);
            verdict.ifPresent(known -> embolden(0, known.headline().length() + 1));
            job.races()
                    .flatMap(Races::advice)
                    .map(duel -> SettingsFlags.typed(duel.first().flags()))
                    .filter(whole::contains)
                    .ifPresent(flags -> embolden(whole.lastIndexOf(flags), flags.length()));
        }
    }

    private void embolden(int start, int length) {
        text.setStyleRange(new StyleRange(start, length, null, null, SWT.BOLD));
    }

    private void showStandings(VerdictText verdict) {
        List<List<String>> rows = verdict.standings();
        standings.titles(verdict.columns().toArray(String[]::new));
        standings.show(
                rows.size(),
                row -> VirtualTable.cells(TextStyle.PLAIN, rows.get(row).toArray(String[]::new)));
    }
}
