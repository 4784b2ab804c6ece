package dev.lookahead.visualizer.lookahead;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A bar for each value that was tried, as long as the value moves the objective's bound, and a band for the lead of the
 * value that is picked. Where RF missed something, the unrestricted heuristic's bar stands beside each.
 */
final class BarsDiagram extends LookAheadDiagram {
    /** Narrower bars have no outline. */
    private static final double NARROW = 8;

    private final int before;
    private final long largestImpact;
    private final LeadNarration leads;
    private final List<LookAhead> revealed;
    /** The value that is picked or, until that is revealed, the best so far. */
    private final OptionalInt leader;

    BarsDiagram(Snapshot snapshot) {
        super(snapshot);
        before = direction().bound(node.low(), node.high());
        largestImpact = pairs.stream()
                .flatMap(LookAheadPair::both)
                .flatMapToInt(one -> one.bound().stream())
                .mapToLong(bound -> Math.abs((long) bound - before))
                .max()
                .orElse(0);
        leads = new LeadNarration(snapshot.graph(), node.choice().variable(), direction());
        revealed = pairs.stream()
                .filter(this::isRevealed)
                .flatMap(pair -> pair.own().stream())
                .toList();
        leader = isDecided()
                ? OptionalInt.of(node.choice().value())
                : Lead.heldBestFirst(revealed, direction()).stream()
                        .mapToInt(LookAhead.OfValue::value)
                        .findFirst();
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        Lettering text = new Lettering(scene);
        long size = node.choice().domain().size();
        long tried = snapshot.lookAheads().stream()
                .map(BarsDiagram::value)
                .distinct()
                .count();
        String bound = Phrases.capitalised(narration.boundName());
        String values = " for " + (tried < size ? tried + " of the " + Phrases.number(size) + " values" : "each value");
        Box heading = drawHeading(
                text,
                bound + " of " + narration.objectiveName() + values + " of " + variableName(),
                bound + " of " + narration.objectiveName() + values,
                bound + values);
        double foot = drawVerdicts(text, heading);

        Optional<Lead> lead =
                leader.stream().boxed().findFirst().flatMap(value -> Lead.of(value, revealed, direction()));
        BarPlot plot = plot(text, new Box(heading.x(), heading.bottom(), heading.width(), foot - heading.bottom()));
        for (LookAheadPair pair : pairs.subList(0, snapshot.lookAheads().size())) {
            addSlot(
                    scene,
                    new Box(
                            plot.x(pair) - plot.slotWidth() / 2,
                            heading.bottom(),
                            plot.slotWidth(),
                            foot - heading.bottom()),
                    pair.index());
        }
        lead.ifPresent(known -> drawLead(text, plot, known));
        pairs.stream().filter(this::isRevealed).forEach(pair -> drawBars(scene, plot, pair));
        drawScale(text, plot);
        label(text, plot, lead);
    }

    /** What is left of the area when the labels on all four sides have their room. */
    private BarPlot plot(Lettering text, Box area) {
        Scene scene = text.scene();
        boolean hangs = direction() == Direction.MAXIMIZE;
        double values = text.line() + 2;
        double bounds = text.plain().lineHeight() + 2;
        double left = Theme.GAP + scene.width("now " + before, text.small());
        double right = Theme.MARGIN
                + Math.max(
                        scene.width("behind", text.small()),
                        scene.width(Long.toString(largestImpact), text.plain().bold(true)));
        Box box = new Box(
                area.x() + left,
                area.y() + (hangs ? values : bounds),
                Math.max(1, area.width() - left - right),
                Math.max(1, area.height() - values - bounds));
        return new BarPlot(box, hangs, before, largestImpact, pairs.size(), !unrestricted.isEmpty());
    }

    private void drawScale(Lettering text, BarPlot plot) {
        Scene scene = text.scene();
        Box box = plot.box();
        scene.line(box.x(), plot.y(0), box.right(), plot.y(0), ShapeStyle.line(ColourRole.QUIET_TEXT, 1));
        scene.text(
                "now " + before,
                box.x() - Theme.GAP,
                plot.y(text.small().lineHeight() / 2),
                Scene.Anchor.END,
                text.small());
        if (plot.isCrowded() && largestImpact > 0) {
            pointAtLeader(text, plot);
            long furthest = before + (plot.hangs() ? -largestImpact : largestImpact);
            scene.textIfFree(
                    Long.toString(furthest), box.x() - Theme.GAP, plot.y(box.height()), Scene.Anchor.END, text.small());
        }
        if (largestImpact == 0
                && isDecided()
                && pairs.stream().flatMap(LookAheadPair::both).noneMatch(LookAhead::failed)) {
            scene.textIfFree(
                    "No value that was tried moves the bound.",
                    box.centreX(),
                    plot.y((box.height() + text.line()) / 2),
                    Scene.Anchor.MIDDLE,
                    text.plain().in(ColourRole.QUIET_TEXT));
        }
    }

    /** A line for each heuristic at the foot of the pane, which is also the key to its colour. Returns where they begin. */
    private double drawVerdicts(Lettering text, Box heading) {
        double line = text.plain().lineHeight() + 1;
        double top = text.scene().frame().bottom() - 3 - (unrestricted.isEmpty() ? 1 : 2) * line;
        Box first = new Box(heading.x(), top, heading.width(), line);
        if (isDecided()) {
            drawVerdict(text, first, ColourRole.GREEN, verdict(ownTitle(), ownTitle(), node));
        } else if (leader.isPresent()) {
            int value = leader.getAsInt();
            String best = "Best so far: " + assignment(value);
            drawVerdict(
                    text,
                    first,
                    ColourRole.GREEN,
                    best + leads.standing(value, revealed, true),
                    best + leads.standing(value, revealed, false));
        }
        snapshot.unrestricted().filter(any -> !unrestricted.isEmpty()).ifPresent(full -> {
            String title = unrestrictedTitle() + ", with all constraints";
            drawVerdict(
                    text,
                    new Box(first.x(), first.bottom(), first.width(), line),
                    ColourRole.VIOLET,
                    isDecided() ? verdict(title + ",", unrestrictedTitle(), full) : new String[] {title});
        });
        return top;
    }

    private static void drawVerdict(Lettering text, Box line, ColourRole colour, String... wordings) {
        double key = text.small().size();
        text.scene()
                .figure(
                        Shape.Form.SQUARE,
                        Box.around(line.x() + key / 2, line.centreY(), key, key),
                        ShapeStyle.solid(colour));
        text.write(
                new Box(line.x() + key + Theme.GAP, line.y(), line.width() - key - Theme.GAP, line.height()),
                Scene.Anchor.START,
                text.plain().in(colour == ColourRole.VIOLET ? colour : ColourRole.TEXT),
                wordings);
    }

    private String[] verdict(String title, String shortTitle, SearchNode.Decided decision) {
        if (decision.refuted()) {
            return new String[] {title + " fails the node", shortTitle + " fails the node"};
        }
        Choice choice = decision.choice();
        String picks = " picks " + narration.branch(choice, true);
        String briefly = leads.standing(choice.value(), choice.lookAheads(), false);
        String fully = leads.standing(choice.value(), choice.lookAheads(), true);
        return new String[] {
            title + picks + fully,
            title + picks + briefly,
            shortTitle + picks + briefly,
            shortTitle + " picks " + snapshot.graph().label(choice.variable(), choice.value()) + briefly
        };
    }

    /** A band from the leader's bound to its rival's, measured in the right margin. */
    private void drawLead(Lettering text, BarPlot plot, Lead lead) {
        Scene scene = text.scene();
        boolean behind = lead.margin() < 0;
        ColourRole colour = behind ? ColourRole.RED : ColourRole.GREEN;
        double own = plot.y(plot.length(lead.bound()));
        double rival = plot.y(plot.length(lead.rivalBound()));
        double left = plot.box().x();
        double edge = plot.box().right() + 3;
        Box band = new Box(left, Math.min(own, rival), edge - left, Math.abs(own - rival));
        scene.figure(Shape.Form.SQUARE, band, ShapeStyle.solid(behind ? ColourRole.RED_TINT : ColourRole.GREEN_TINT));
        scene.line(left, rival, edge, rival, ShapeStyle.line(colour, 1).withDashes());
        scene.line(edge, own, edge, rival, ShapeStyle.line(colour, 2));
        TextStyle bold = text.plain().bold(true).in(colour);
        double x = edge + Theme.GAP;
        if (lead.margin() == 0) {
            scene.text("tie", x, own, Scene.Anchor.START, bold);
        } else {
            double y = plot.y(
                    Math.max(Math.abs(band.centreY() - plot.y(0)), text.small().lineHeight()));
            scene.text(Long.toString(Math.abs(lead.margin())), x, y - bold.lineHeight() / 2, Scene.Anchor.START, bold);
            scene.text(
                    behind ? "behind" : "ahead",
                    x,
                    y + text.small().lineHeight() / 2,
                    Scene.Anchor.START,
                    text.small().in(colour));
        }
    }

    /** The longer bar goes first, since it may stand behind the other. */
    private void drawBars(Scene scene, BarPlot plot, LookAheadPair pair) {
        double ownLength = plot.length(pair.first());
        Consumer<LookAhead> drawUnrestricted = full ->
                drawBar(scene, plot.bar(pair, full, true), full.failed(), ColourRole.VIOLET, ColourRole.VIOLET_TINT);
        pair.unrestricted().filter(full -> plot.length(full) >= ownLength).ifPresent(drawUnrestricted);
        pair.own()
                .ifPresent(own ->
                        drawBar(scene, plot.bar(pair, own, false), own.failed(), ownColour(own), ColourRole.RED_TINT));
        pair.unrestricted().filter(full -> plot.length(full) < ownLength).ifPresent(drawUnrestricted);
    }

    /** Among many bars the leader's is the hardest to see, so a line leads to it from its bound. */
    private void pointAtLeader(Lettering text, BarPlot plot) {
        Scene scene = text.scene();
        Box box = plot.box();
        TextStyle type = text.small().bold(true).in(ColourRole.GREEN);
        for (LookAheadPair pair :
                withValue(leader).filter(each -> !each.first().failed()).toList()) {
            int bound = pair.first().bound().getAsInt();
            double x = plot.x(pair);
            scene.line(x, plot.y(box.height()), x, plot.y(plot.length(bound)), ShapeStyle.line(ColourRole.GREEN, 1));
            scene.claim(new Box(x, box.y(), 1, box.height()));
            scene.textIfFree(
                    Integer.toString(bound),
                    x,
                    plot.y(box.height() + type.lineHeight() / 2 + 1),
                    Scene.Anchor.MIDDLE,
                    type);
        }
    }

    private static void drawBar(Scene scene, Box bar, boolean failed, ColourRole colour, ColourRole tint) {
        ShapeStyle hollow = bar.width() < NARROW
                ? ShapeStyle.solid(tint)
                : ShapeStyle.outlined(tint, colour, 1).withDashes();
        scene.figure(Shape.Form.SQUARE, bar, failed ? hollow : ShapeStyle.solid(colour));
        scene.claim(bar);
    }

    /** The labels that matter go first, since there may not be room for all. The others are evenly spaced. */
    private void label(Lettering text, BarPlot plot, Optional<Lead> lead) {
        Scene scene = text.scene();
        double slot = plot.slotWidth();
        int step = Math.max(1, pairs.size() / 50);
        double widest = IntStream.iterate(pairs.size() - 1, i -> i >= 0, i -> i - step)
                .mapToDouble(i -> scene.width(valueName(pairs.get(i)), text.plain()))
                .max()
                .orElse(0);
        boolean roomy = widest + Theme.GAP <= slot;
        TextStyle type = roomy ? text.plain() : text.small().in(ColourRole.TEXT);
        int stride = (int) Math.ceil((widest * type.size() / text.plain().size() + Theme.GAP) / slot);
        List<LookAheadPair> first = Stream.of(
                        withValue(leader),
                        withValue(unrestrictedPick()),
                        pairs.stream()
                                .filter(pair ->
                                        pair.index() == snapshot.position().lookAhead()),
                        withValue(lead.stream().mapToInt(Lead::rival).findFirst()))
                .flatMap(some -> some)
                .distinct()
                .toList();
        for (LookAheadPair pair : first) {
            writeValue(text, plot, pair, type);
            writeBounds(text, plot, pair);
        }
        pairs.stream().filter(pair -> !first.contains(pair)).forEach(pair -> {
            boolean named = pair.index() % stride == 0;
            if (named) {
                writeValue(text, plot, pair, type);
            }
            if (!plot.isCrowded() || (named && !isRevealed(pair))) {
                writeBounds(text, plot, pair);
            }
        });
    }

    private Stream<LookAheadPair> withValue(OptionalInt value) {
        return pairs.stream()
                .filter(pair -> value.equals(OptionalInt.of(value(pair.first()))))
                .limit(1);
    }

    private OptionalInt unrestrictedPick() {
        return snapshot.unrestricted().filter(any -> isDecided()).stream()
                .mapToInt(full -> full.choice().value())
                .findFirst();
    }

    /** A value that is picked is written on a pill of its heuristic's colour. */
    private void writeValue(Lettering text, BarPlot plot, LookAheadPair pair, TextStyle type) {
        Scene scene = text.scene();
        OptionalInt value = OptionalInt.of(value(pair.first()));
        boolean own = isDecided() && !node.refuted() && value.equals(leader);
        double x = plot.x(pair);
        double y = plot.y(-2 - text.line() / 2);
        if (!own && !value.equals(unrestrictedPick())) {
            if (pair.own().isPresent() || isDecided()) {
                if (scene.textIfFree(valueName(pair), x, y, Scene.Anchor.MIDDLE, type)) {
                    scene.claim(Box.around(x, y, scene.width(valueName(pair), type) + Theme.GAP, 1));
                }
            }
            return;
        }
        TextStyle bold = type.bold(true).in(ColourRole.PAPER);
        Box pill = Box.around(x, y, scene.width(valueName(pair), bold) + Theme.MARGIN, bold.lineHeight() + 1);
        if (own || scene.isFree(pill)) {
            scene.figure(Shape.Form.PILL, pill, ShapeStyle.solid(own ? ColourRole.GREEN : ColourRole.VIOLET));
            scene.text(valueName(pair), x, y, Scene.Anchor.MIDDLE, bold);
            scene.claim(pill);
        }
    }

    private void writeBounds(Lettering text, BarPlot plot, LookAheadPair pair) {
        if (isRevealed(pair)) {
            pair.own().ifPresent(own -> writeBound(text, plot, plot.bar(pair, own, false), own, ownColour(own)));
            pair.unrestricted()
                    .ifPresent(full -> writeBound(text, plot, plot.bar(pair, full, true), full, ColourRole.VIOLET));
        } else if (pair.own().isPresent()) {
            text.scene()
                    .textIfFree(
                            "?",
                            plot.x(pair),
                            plot.y(text.line() / 2),
                            Scene.Anchor.MIDDLE,
                            text.plain().in(ColourRole.QUIET_TEXT));
        }
    }

    private static void writeBound(Lettering text, BarPlot plot, Box bar, LookAhead lookAhead, ColourRole colour) {
        Scene scene = text.scene();
        String bound = lookAhead.failed()
                ? (scene.width("fails", text.small()) <= bar.width() + Theme.GAP ? "fails" : "×")
                : Integer.toString(lookAhead.bound().getAsInt());
        TextStyle type = (scene.width(bound, text.plain()) <= bar.width() ? text.plain() : text.small())
                .bold(colour == ColourRole.GREEN)
                .in(colour == ColourRole.BLUE ? ColourRole.TEXT : colour);
        scene.textIfFree(
                bound, bar.centreX(), plot.y(bar.height() + type.lineHeight() / 2 + 1), Scene.Anchor.MIDDLE, type);
    }

    private ColourRole ownColour(LookAhead own) {
        return own.failed()
                ? ColourRole.RED
                : leader.equals(OptionalInt.of(value(own))) ? ColourRole.GREEN : ColourRole.BLUE;
    }

    private static int value(LookAhead lookAhead) {
        return ((LookAhead.OfValue) lookAhead).value();
    }

    private String valueName(LookAheadPair pair) {
        return snapshot.graph().label(node.choice().variable(), value(pair.first()));
    }

    private String assignment(int value) {
        return snapshot.graph().assignment(node.choice().variable(), value);
    }
}
