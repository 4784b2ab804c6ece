package dev.lookahead.profiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.Searches;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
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
class ProfilerServerTest implements ProfilerServer.Listener {
    private static final int SOLVED = 0;
    private static final int FAILED = 1;
    private static final int BRANCH = 2;
    private static final int SKIPPED = 3;

    private final BlockingQueue<Trace> ended = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> refusals = new LinkedBlockingQueue<>();
    private final ProfilerServer server = new ProfilerServer(0, this);

    @Override
    public void started(Trace growing) {}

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
        try (CPProfiler client = new CPProfiler(solver, -1, server.port(), false) {
            {
                connected = true;
            }
        }) {
            assertThat(client).isNotNull();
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
        return framed(ByteBuffer.allocate(39 + label.length())
                .put((byte) 0)
                .putInt(id)
                .putInt(-1)
                .putInt(0)
                .putInt(parent)
                .putInt(-1)
                .putInt(0)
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
        assertThat(Searches.nodes(ended.take()))
                .extracting(node -> ((SearchNode.Foreign) node).label() + "<" + node.parent())
                .containsExactly("root<-1", "a<0", "a1<1", "a2<1", "b<0", "b1<4", "c<0", "c1<6");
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
