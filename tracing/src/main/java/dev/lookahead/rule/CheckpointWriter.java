package dev.lookahead.rule;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Adds {@link Checkpoints} to every loop, method, lambda and catch of a rule's text, and imports the API. Every line keeps
 * its number. The scanner's argument is the parameter of the {@code choose} that it is directly in, or empty.
 */
final class CheckpointWriter extends TreeScanner<@Nullable Void, String> {
    private static final String IMPORTS =
            "import dev.lookahead.api.*; import static " + Checkpoints.class.getName() + ".*; ";
    private static final String CHECK = "stopIfInterrupted(); ";

    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final NavigableMap<Integer, String> insertions = new TreeMap<>();

    private CheckpointWriter(CompilationUnitTree unit, SourcePositions positions) {
        this.unit = unit;
        this.positions = positions;
    }

    static String rewrite(String text, CompilationUnitTree unit, SourcePositions positions) {
        CheckpointWriter writer = new CheckpointWriter(unit, positions);
        writer.insertions.put(unit.getPackage() == null ? 0 : writer.end(unit.getPackage()), IMPORTS);
        writer.scan(unit, "");
        StringBuilder rewritten = new StringBuilder(text);
        writer.insertions.descendingMap().forEach(rewritten::insert);
        return rewritten.toString();
    }

    @Override
    public @Nullable Void visitWhileLoop(WhileLoopTree loop, String question) {
        enclose(loop.getStatement(), CHECK, "");
        return super.visitWhileLoop(loop, question);
    }

    @Override
    public @Nullable Void visitDoWhileLoop(DoWhileLoopTree loop, String question) {
        enclose(loop.getStatement(), CHECK, "");
        return super.visitDoWhileLoop(loop, question);
    }

    @Override
    public @Nullable Void visitForLoop(ForLoopTree loop, String question) {
        enclose(loop.getStatement(), CHECK, "");
        return super.visitForLoop(loop, question);
    }

    @Override
    public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree loop, String question) {
        enclose(loop.getStatement(), CHECK, "");
        return super.visitEnhancedForLoop(loop, question);
    }

    @Override
    public @Nullable Void visitMethod(MethodTree method, String outer) {
        // Nothing may come before a constructor's call of another.
        if (method.getBody() != null && method.getReturnType() != null) {
            begin(method.getBody(), CHECK);
        }
        boolean answers = method.getName().contentEquals("choose")
                && method.getParameters().size() == 1;
        return super.visitMethod(
                method, answers ? method.getParameters().get(0).getName().toString() : "");
    }

    @Override
    public @Nullable Void visitLambdaExpression(LambdaExpressionTree lambda, String outer) {
        if (lambda.getBody() instanceof BlockTree block) {
            begin(block, CHECK);
        } else if (!mayBeStatement(lambda.getBody())) {
            enclose(lambda.getBody(), CHECK + "return ", ";");
        }
        return super.visitLambdaExpression(lambda, "");
    }

    @Override
    public @Nullable Void visitCatch(CatchTree clause, String question) {
        String caught = clause.getParameter().getName().toString();
        if (!caught.isEmpty()) {
            begin(clause.getBlock(), "stopIfInterruptCaught(" + caught + "); ");
        }
        return super.visitCatch(clause, question);
    }

    @Override
    public @Nullable Void visitReturn(ReturnTree statement, String question) {
        if (!question.isEmpty()) {
            long line = unit.getLineMap().getLineNumber(start(statement));
            enclose(statement, "noteReturnLine(" + question + ", " + line + "); ", "");
        }
        return super.visitReturn(statement, question);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, String question) {
        if (call.getMethodSelect() instanceof MemberSelectTree select
                && RuleSource.LOOK_AHEAD.matcher(select.getIdentifier()).matches()
                && !declaresLookAhead()) {
            long line = unit.getLineMap().getLineNumber(end(select));
            surround(select.getExpression(), "noteLookAheadLine(", ", " + line + ")");
        }
        return super.visitMethodInvocation(call, question);
    }

    /** If the file has a method of such a name itself, what comes before the dot may be a class, and no value. */
    private boolean declaresLookAhead() {
        return Boolean.TRUE.equals(
                new TreeScanner<Boolean, String>() {
                    @Override
                    public Boolean visitMethod(MethodTree method, String unused) {
                        return RuleSource.LOOK_AHEAD.matcher(method.getName()).matches()
                                || Boolean.TRUE.equals(super.visitMethod(method, unused));
                    }

                    @Override
                    public Boolean reduce(@Nullable Boolean one, @Nullable Boolean other) {
                        return Boolean.TRUE.equals(one) || Boolean.TRUE.equals(other);
                    }
                }.scan(unit, ""));
    }

    /** Whether a lambda with this body may have no result, so that {@code return} cannot be put before it. */
    private static boolean mayBeStatement(Tree body) {
        return body.getKind().name().matches("METHOD_INVOCATION|NEW_CLASS|.*ASSIGNMENT|.*CREMENT");
    }

    private void begin(BlockTree block, String code) {
        insertions.merge(start(block) + 1, code, String::concat);
    }

    private void enclose(Tree tree, String before, String after) {
        surround(tree, "{" + before, after + "}");
    }

    /** Outer trees are visited first, so where two end together the later one closes first. */
    private void surround(Tree tree, String before, String after) {
        insertions.merge(start(tree), before, String::concat);
        insertions.merge(end(tree), after, (outer, inner) -> inner + outer);
    }

    private int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    private int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }
}
