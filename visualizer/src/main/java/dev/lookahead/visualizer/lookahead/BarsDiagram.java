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
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A bar for each value that was tried, as high as the value moves the objective's bound, and a band for the lead of the
 * value that is picked. Where RF missed something, the unrestricted heuristic's bar stands beside each.
 */
final class BarsDiagram extends LookAheadDiagram {
    private static final double WIDEST_BAR = 130;
    private static final double LOWEST_BAR = 4;
    /** Narrower bars have no outline. */
    private static final double NARROW = 8;
    /** In a narrower slot, the unrestricted heuristic's bar stands behind RF's, and shows by how much it is higher. */
    private static final double CROWDED = 26;

    private final int before;
    private final long largestImpact;
    private final List<LookAhead> revealed;
    /** The value that is picked or, until that is revealed, the best so far. */
    private final OptionalInt leader;

    BarsDiagram(Snapshot snapshot) {
        super(snapshot);
        before = direction().bound(node.low(), node.high());
        largestImpact = pairs.stream()
                .flatMap(LookAheadPair::both)
                .flatMapToInt(one -> one.bound().stream())
                .mapToLong(this::impact)
                .max()
                .orElse(0);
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
        boolean scored = !node.choice().scores().isEmpty();
        double floor = foot - text.line() - 2 - (scored ? text.small().lineHeight() : 0);
        double left = heading.x() + Theme.GAP + scene.width("now " + before, text.small());
        double right = heading.right()
                - Theme.MARGIN
                - Math.max(
                        scene.width("behind", text.small()),
                        scene.width(Long.toString(largestImpact), text.plain().bold(true)));
        double top = heading.bottom() + text.plain().lineHeight() + 2;
        Box plot = new Box(left, top, Math.max(1, right - left), Math.max(LOWEST_BAR, floor - top));

        for (LookAheadPair pair : pairs.subList(0, snapshot.lookAheads().size())) {
            Box slot = slot(plot, pair);
            addSlot(scene, new Box(slot.x(), heading.bottom(), slot.width(), foot - heading.bottom()), pair.index());
        }
        lead.ifPresent(known -> drawLead(text, plot, known));
        pairs.stream().filter(this::isRevealed).forEach(pair -> drawBars(scene, plot, pair));
        scene.line(left, plot.bottom(), right, plot.bottom(), ShapeStyle.line(ColourRole.QUIET_TEXT, 1));
        scene.text(
                "now " + before,
                heading.x(),
                plot.bottom() - text.small().lineHeight() / 2,
                Scene.Anchor.START,
                text.small());
        if (isCrowded(plot) && largestImpact > 0) {
            long furthest = before + (direction() == Direction.MAXIMIZE ? -largestImpact : largestImpact);
            scene.textIfFree(Long.toString(furthest), left - Theme.GAP, top, Scene.Anchor.END, text.small());
            pointAtLeader(text, plot);
        }
        label(text, plot, lead);
        if (scored && isDecided()) {
            writeScores(text, plot, heading.x());
        }
        if (largestImpact == 0
                && isDecided()
                && pairs.stream().flatMap(LookAheadPair::both).noneMatch(LookAhead::failed)) {
            scene.textIfFree(
                    "No value that was tried moves the bound.",
                    plot.centreX(),
                    plot.centreY() - text.line() / 2,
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
                    best + standing(value, revealed, true),
                    best + standing(value, revealed, false));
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
        String briefly = standing(choice.value(), choice.lookAheads(), false);
        String fully = standing(choice.value(), choice.lookAheads(), true);
        return new String[] {
            title + picks + fully,
            title + picks + briefly,
            shortTitle + picks + briefly,
            shortTitle + " picks " + snapshot.graph().label(choice.variable(), choice.value()) + briefly
        };
    }

    /** Such as ", ahead of S0 = 3 by 4". */
    private String standing(int value, List<LookAhead> tried, boolean named) {
        List<LookAhead> same =
                tried.stream().filter(each -> value(each) == value).toList();
        if (same.isEmpty()) {
            return ", untried";
        }
        if (same.stream().allMatch(LookAhead::failed)) {
            return tried.stream().allMatch(LookAhead::failed) ? ", though all fail" : ", though it fails";
        }
        Lead lead = Lead.of(value, tried, direction()).orElse(null);
        if (lead == null) {
            return same.size() == tried.size() ? "" : ", the only one that holds";
        }
        String rival = assignment(lead.rival());
        if (lead.margin() == 0) {
            return ", tied with " + (named && lead.ties() == 1 ? rival : Phrases.count(lead.ties(), "other"));
        }
        return (lead.margin() > 0 ? ", ahead" + (named ? " of " + rival : "") : ", behind" + (named ? " " + rival : ""))
                + " by " + Math.abs(lead.margin());
    }

    /** A band from the leader's bound to its rival's, measured in the right margin. */
    private void drawLead(Lettering text, Box plot, Lead lead) {
        Scene scene = text.scene();
        boolean behind = lead.margin() < 0;
        ColourRole colour = behind ? ColourRole.RED : ColourRole.GREEN;
        double own = plot.bottom() - height(lead.bound(), plot);
        double rival = plot.bottom() - height(lead.rivalBound(), plot);
        double edge = plot.right() + 3;
        Box band = new Box(plot.x(), Math.min(own, rival), edge - plot.x(), Math.abs(own - rival));
        scene.figure(Shape.Form.SQUARE, band, ShapeStyle.solid(behind ? ColourRole.RED_TINT : ColourRole.GREEN_TINT));
        scene.line(plot.x(), rival, edge, rival, ShapeStyle.line(colour, 1).withDashes());
        scene.line(edge, own, edge, rival, ShapeStyle.line(colour, 2));
        TextStyle bold = text.plain().bold(true).in(colour);
        double x = edge + Theme.GAP;
        if (lead.margin() == 0) {
            scene.text("tie", x, own, Scene.Anchor.START, bold);
        } else {
            double y = Math.min(band.centreY(), plot.bottom() - text.small().lineHeight());
            scene.text(Long.toString(Math.abs(lead.margin())), x, y - bold.lineHeight() / 2, Scene.Anchor.START, bold);
            scene.text(
                    behind ? "behind" : "ahead",
                    x,
                    y + text.small().lineHeight() / 2,
                    Scene.Anchor.START,
                    text.small().in(colour));
        }
    }

    private void drawBars(Scene scene, Box plot, LookAheadPair pair) {
        Runnable own = () -> pair.own()
                .ifPresent(tried -> drawBar(
                        scene, bar(plot, pair, tried, false), tried.failed(), ownColour(tried), ColourRole.RED_TINT));
        Runnable full = () -> pair.unrestricted()
                .ifPresent(tried -> drawBar(
                        scene,
                        bar(plot, pair, tried, true),
                        tried.failed(),
                        ColourRole.VIOLET,
                        ColourRole.VIOLET_TINT));
        double ownHeight = bar(plot, pair, pair.first(), false).height();
        boolean ownIsHigher = pair.unrestricted()
                .filter(tried -> bar(plot, pair, tried, true).height() < ownHeight)
                .isPresent();
        (ownIsHigher ? List.of(own, full) : List.of(full, own)).forEach(Runnable::run);
    }

    /** Among many bars the leader's is the hardest to see, so a line leads down to it from its bound. */
    private void pointAtLeader(Lettering text, Box plot) {
        withValue(leader)
                .forEach(pair -> pair.first().bound().ifPresent(bound -> {
                    double x = slot(plot, pair).centreX();
                    TextStyle type = text.small().bold(true).in(ColourRole.GREEN);
                    text.scene()
                            .line(
                                    x,
                                    plot.y(),
                                    x,
                                    plot.bottom() - height(bound, plot),
                                    ShapeStyle.line(ColourRole.GREEN, 1));
                    text.scene().claim(new Box(x, plot.y(), 1, plot.height()));
                    text.scene()
                            .textIfFree(
                                    Integer.toString(bound),
                                    x,
                                    plot.y() - type.lineHeight() / 2 - 1,
                                    Scene.Anchor.MIDDLE,
                                    type);
                }));
    }

    private boolean isCrowded(Box plot) {
        return plot.width() / pairs.size() < CROWDED;
    }

    private static void drawBar(Scene scene, Box bar, boolean failed, ColourRole colour, ColourRole tint) {
        ShapeStyle hollow = bar.width() < NARROW
                ? ShapeStyle.solid(tint)
                : ShapeStyle.outlined(tint, colour, 1).withDashes();
        scene.figure(Shape.Form.SQUARE, bar, failed ? hollow : ShapeStyle.solid(colour));
        scene.claim(bar);
    }

    /** The labels that matter go first, since there may not be room for all. The others are evenly spaced. */
    private void label(Lettering text, Box plot, Optional<Lead> lead) {
        Scene scene = text.scene();
        double slot = plot.width() / pairs.size();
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
            if (!isCrowded(plot) || (named && !isRevealed(pair))) {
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
    private void writeValue(Lettering text, Box plot, LookAheadPair pair, TextStyle type) {
        Scene scene = text.scene();
        OptionalInt value = OptionalInt.of(value(pair.first()));
        boolean own = isDecided() && !node.refuted() && value.equals(leader);
        double x = slot(plot, pair).centreX();
        double y = plot.bottom() + 2 + text.line() / 2;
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

    private void writeBounds(Lettering text, Box plot, LookAheadPair pair) {
        if (isRevealed(pair)) {
            pair.own().ifPresent(own -> writeBound(text, bar(plot, pair, own, false), own, ownColour(own)));
            pair.unrestricted()
                    .ifPresent(full -> writeBound(text, bar(plot, pair, full, true), full, ColourRole.VIOLET));
        } else if (pair.own().isPresent()) {
            text.scene()
                    .textIfFree(
                            "?",
                            slot(plot, pair).centreX(),
                            plot.bottom() - text.line() / 2,
                            Scene.Anchor.MIDDLE,
                            text.plain().in(ColourRole.QUIET_TEXT));
        }
    }

    private static void writeBound(Lettering text, Box bar, LookAhead lookAhead, ColourRole colour) {
        Scene scene = text.scene();
        String bound = lookAhead.failed()
                ? (scene.width("fails", text.small()) <= bar.width() + Theme.GAP ? "fails" : "×")
                : Integer.toString(lookAhead.bound().getAsInt());
        TextStyle type = (scene.width(bound, text.plain()) <= bar.width() ? text.plain() : text.small())
                .bold(colour == ColourRole.GREEN)
                .in(colour == ColourRole.BLUE ? ColourRole.TEXT : colour);
        scene.textIfFree(bound, bar.centreX(), bar.y() - type.lineHeight() / 2 - 1, Scene.Anchor.MIDDLE, type);
    }

    /** A heuristic may give scores as well as look ahead. */
    private void writeScores(Lettering text, Box plot, double left) {
        double y = plot.bottom() + 3 + text.line() + text.small().lineHeight() / 2;
        text.scene().text("score", left, y, Scene.Anchor.START, text.small());
        node.choice().scores().stream()
                .sorted(Comparator.comparing(
                        each -> each.item() != node.choice().value()))
                .forEach(each -> withValue(OptionalInt.of(each.item()))
                        .forEach(pair -> text.scene()
                                .textIfFree(
                                        Phrases.score(each.score()),
                                        slot(plot, pair).centreX(),
                                        y,
                                        Scene.Anchor.MIDDLE,
                                        text.small())));
    }

    private Box slot(Box plot, LookAheadPair pair) {
        double width = plot.width() / pairs.size();
        return new Box(plot.x() + pair.index() * width, plot.y(), width, plot.height());
    }

    private Box bar(Box plot, LookAheadPair pair, LookAhead lookAhead, boolean isUnrestricted) {
        Box slot = slot(plot, pair);
        boolean beside = !unrestricted.isEmpty() && !isCrowded(plot);
        double width = Math.max(1, Math.min(WIDEST_BAR, slot.width() * (beside ? 0.41 : 0.7)));
        double x = slot.centreX() - (!beside ? width / 2 : isUnrestricted ? 0 : width);
        double height =
                lookAhead.failed() ? plot.height() : height(lookAhead.bound().getAsInt(), plot);
        return new Box(x, plot.bottom() - height, width, height);
    }

    private double height(int bound, Box plot) {
        return LOWEST_BAR + (plot.height() - LOWEST_BAR) * impact(bound) / Math.max(1, largestImpact);
    }

    private long impact(int bound) {
        return Math.abs((long) bound - before);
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
