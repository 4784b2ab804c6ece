package dev.lookahead.cpprofiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.Searches;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.restart.LubyCutoff;
import org.chocosolver.solver.search.restart.Restarter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.trace.CPProfiler;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(60)
class CpProfilerServerTest implements CpProfilerServer.Listener {
    private static final int SOLVED = 0;
    private static final int FAILED = 1;
    private static final int BRANCH = 2;
    private static final int SKIPPED = 3;

    private final BlockingQueue<Trace> live = new LinkedBlockingQueue<>();
    private final BlockingQueue<Trace> ended = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> refusals = new LinkedBlockingQueue<>();
    private final CpProfilerServer server = new CpProfilerServer(0, this);

    @Override
    public void started(Trace growing) {
        live.add(growing);
    }

    @Override
    public void ended(Trace growing, Trace whole) {
        ended.add(whole);
    }

    @Override
    public void refused(String reason) {
        refusals.add(reason);
    }

    @AfterEach
    void close() {
        server.close();
    }

    private Solver streamQueens(boolean restarts) throws IOException {
        Model model = new Model("queens");
        IntVar[] rows = model.intVarArray("q", 8, 1, 8);
        for (int slope = -1; slope <= 1; slope++) {
            int by = slope;
            model.allDifferent(
                            IntStream.range(0, 8)
                                    .mapToObj(i -> model.offset(rows[i], by * i))
                                    .toArray(IntVar[]::new),
                            "FC")
                    .post();
        }
        Solver solver = model.getSolver();
        solver.setSearch(Search.randomSearch(rows, 3));
        if (restarts) {
            solver.addRestarter(new Restarter(new LubyCutoff(3), limit -> solver.getFailCount() >= limit, 5, false));
        }
        // The client forgets that it is connected, and would not hang up.
        CPProfiler client = new CPProfiler(solver, -1, server.port(), false) {
            {
                connected = true;
            }
        };
        try (client) {
            solver.findAllSolutions();
        }
        return solver;
    }

    @Test
    void chocosOwnClientStreamsATreeWithChocosCounts(@TempDir Path folder) throws Exception {
        Solver solver = streamQueens(false);
        Trace trace = ended.take();
        assertThat(trace.header().source().name()).isEqualTo("queens");
        assertThat(trace.tally())
                .extracting(RunResult::solutions, RunResult::nodes, RunResult::failures)
                .containsExactly(92L, solver.getNodeCount(), solver.getFailCount());
        assertThat(IntStream.range(1, trace.size())
                        .map(node -> trace.tree().children(node).size())
                        .distinct())
                .containsOnly(0, 2);

        TraceFiles.save(trace, folder.resolve("queens.jsonl"));
        assertThat(Searches.nodes(TraceFiles.read(folder.resolve("queens.jsonl"))))
                .isEqualTo(Searches.nodes(trace));
    }

    @Test
    void eachRestartIsATreeOfItsOwn() throws Exception {
        Solver solver = streamQueens(true);
        Trace trace = ended.take();
        assertThat(solver.getRestartCount()).isEqualTo(5);
        assertThat(trace.tree().children(0)).hasSize(6);
        assertThat(trace.tally().failures()).isEqualTo(solver.getFailCount());
    }

    private static byte[] framed(byte[] body) {
        return ByteBuffer.allocate(4 + body.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(body.length)
                .put(body)
                .array();
    }

    private static byte[] node(int id, int parent, int alternative, int status, String label) {
        return node(new Message.Id(id, -1, 0), new Message.Id(parent, -1, 0), alternative, status, label);
    }

    /** As Chuffed sends it: the parent of a skipped node is always named with restart 0. */
    private static byte[] chuffed(int id, int restart, int parent, int alternative, int status, String label) {
        return node(
                new Message.Id(id, restart, 0),
                new Message.Id(parent, status == SKIPPED ? 0 : restart, 0),
                alternative,
                status,
                label);
    }

    private static byte[] startWithRestarts() {
        byte[] info = "{\"has_restarts\": true\n,\"name\": \"m.fzn\"\n,\"execution_id\": 1}".getBytes(UTF_8);
        return framed(ByteBuffer.allocate(6 + info.length)
                .put((byte) 2)
                .put((byte) 2)
                .putInt(info.length)
                .put(info)
                .array());
    }

    private static List<String> shape(Trace trace) {
        return Searches.nodes(trace).stream()
                .map(node -> ((SearchNode.Foreign) node).label() + "<" + node.parent())
                .toList();
    }

    private static byte[] node(Message.Id id, Message.Id parent, int alternative, int status, String label) {
        return framed(ByteBuffer.allocate(39 + label.length())
                .put((byte) 0)
                .putInt(id.node())
                .putInt(id.restart())
                .putInt(id.thread())
                .putInt(parent.node())
                .putInt(parent.restart())
                .putInt(parent.thread())
                .putInt(alternative)
                .putInt(status == BRANCH ? 3 : 0)
                .put((byte) status)
                .put((byte) 0)
                .putInt(label.length())
                .put(label.getBytes(UTF_8))
                .array());
    }

    private void send(byte[]... messages) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            Stream.of(messages).forEach(all::writeBytes);
            all.writeTo(socket.getOutputStream());
        }
    }

    @Test
    void nodesFromSeveralThreadsArePutInOrder() throws Exception {
        send(
                node(0, -1, -1, BRANCH, "root"),
                node(1, 0, 0, BRANCH, "a"),
                node(2, 0, 1, BRANCH, "b"),
                node(3, 1, 1, FAILED, "a2"),
                node(7, 6, 0, SOLVED, "c1"),
                node(4, 2, 0, SKIPPED, "b1"),
                node(5, 1, 0, FAILED, "a1"),
                node(6, 0, 2, BRANCH, "c"),
                framed(new byte[] {1}));
        assertThat(shape(ended.take())).containsExactly("root<-1", "a<0", "a1<1", "a2<1", "b<0", "b1<4", "c<0", "c1<6");
        assertThat(live.take().size()).isEqualTo(8);
    }

    @Test
    void chuffedsSkippedNodesFindTheirParentsInLaterTrees() throws Exception {
        send(
                startWithRestarts(),
                chuffed(0, 0, -1, -1, BRANCH, "first"),
                chuffed(1, 0, 0, 0, FAILED, "a"),
                framed(new byte[] {3}),
                chuffed(3, 1, -1, -1, BRANCH, "second"),
                chuffed(4, 1, 3, 0, BRANCH, "b"),
                chuffed(5, 1, 4, 0, FAILED, "c"),
                chuffed(6, 1, 4, 1, SKIPPED, "jumped"),
                chuffed(7, 1, 3, 1, SOLVED, "d"),
                // Going on from a solution, Chuffed sends its node again as a failure.
                chuffed(7, 1, 3, 1, FAILED, "again"));
        Trace trace = ended.take();
        assertThat(trace).isSameAs(live.take());
        assertThat(shape(trace))
                .containsExactly("<-1", "first<0", "a<1", "second<0", "b<3", "c<4", "jumped<4", "d<3", "again<3");
        assertThat(trace.skipped()).isOne();
        assertThat(trace.tally().failures()).isEqualTo(3);
    }

    @Test
    void aNodeWhoseParentNeverComesIsMarkedAndHoldsUpNoOther() throws Exception {
        send(
                node(0, -1, -1, BRANCH, "root"),
                node(1, 0, 0, BRANCH, "a"),
                node(2, 99, 0, BRANCH, "orphan"),
                node(3, 2, 0, SOLVED, "its child"),
                node(4, 1, 0, FAILED, "a1"),
                node(5, 4, 0, FAILED, "beneath a leaf"),
                node(6, 0, 1, FAILED, "b"));
        Trace trace = ended.take();
        assertThat(trace).isSameAs(live.take());
        assertThat(shape(trace))
                .containsExactly(
                        "root<-1",
                        "a<0",
                        "orphan (out of place)<1",
                        "its child<2",
                        "a1<1",
                        "beneath a leaf (out of place)<1",
                        "b<0");
    }

    /** Few numbers for many nodes, so there are duplicates, cycles, several roots or none, and children of leaves. */
    @Test
    void whateverNodesNameAsParentsAllAreShownLiveAndSaved(@TempDir Path folder) throws Exception {
        Random random = new Random(5);
        for (int round = 0; round < 200; round++) {
            TreeAssembler assembly = new TreeAssembler("random", random.nextBoolean());
            List<String> sent = new ArrayList<>();
            for (int left = 1 + random.nextInt(25); left > 0; left--) {
                sent.add("n" + left);
                int status = random.nextBoolean() ? BRANCH : random.nextInt(4);
                assembly.add(Message.read(new ByteArrayInputStream(chuffed(
                        random.nextInt(8),
                        random.nextInt(2),
                        random.nextInt(9) - 1,
                        random.nextInt(3),
                        status,
                        "n" + left))));
                assertThat(namesIn(assembly.trace())).isEqualTo(sent);
            }
            for (Trace trace : List.of(assembly.trace(), assembly.finish(true, 0))) {
                TraceFiles.save(trace, folder.resolve("random.jsonl"));
                assertThat(namesIn(TraceFiles.read(folder.resolve("random.jsonl"))))
                        .containsExactlyInAnyOrderElementsOf(sent);
            }
        }
    }

    private static List<String> namesIn(Trace trace) {
        return Searches.nodes(trace).stream()
                .filter(node -> node.outcome() != NodeOutcome.RESTARTS)
                .map(node -> ((SearchNode.Foreign) node).label().replace(" (out of place)", ""))
                .toList();
    }

    static Stream<Arguments> badMessages() {
        return Stream.of(
                Arguments.of(new byte[] {-1, -1, -1, 127}, "the limit is"),
                Arguments.of(framed(new byte[] {9}), "no message type 9"),
                Arguments.of(framed(new byte[] {0, 1, 2}), "shorter than its fields"),
                Arguments.of(node(1, 0, 0, 7, ""), "no node status 7"),
                Arguments.of(framed(new byte[] {2, 2, 127, 0, 0, 0}), "shorter than its fields"),
                Arguments.of(new byte[] {9, 0, 0, 0, 1}, "ends inside a message"));
    }

    @ParameterizedTest
    @MethodSource("badMessages")
    void aBadMessageEndsItsConnectionOnlyAndKeepsWhatCameBefore(byte[] bad, String reason) throws Exception {
        send(node(0, -1, -1, BRANCH, "root"), bad);
        assertThat(refusals.take()).contains("message 2", reason);
        assertThat(ended.take()).extracting(Trace::size, Trace::result).containsExactly(1, Optional.empty());
        send(node(0, -1, -1, SOLVED, ""));
        assertThat(ended.take().result().orElseThrow().solutions()).isOne();
    }
}
