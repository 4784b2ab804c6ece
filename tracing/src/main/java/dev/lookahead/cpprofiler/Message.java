package dev.lookahead.cpprofiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One message of the protocol. Only a node has anything but a type and an info. */
record Message(
        Type type, Id id, Id parent, int alternative, int children, NodeOutcome outcome, String label, String info) {
    /** A solver that sends every domain at every node stays well below this. */
    static final int MOST_BYTES = 16 << 20;

    private static final List<NodeOutcome> STATUSES =
            List.of(NodeOutcome.SOLUTION, NodeOutcome.FAILED, NodeOutcome.CHOICE, NodeOutcome.SKIPPED);
    private static final int LABEL = 0;
    private static final int NOGOOD = 1;
    private static final int INFO = 2;
    private static final int VERSION = 3;

    /** In the order of their codes. */
    enum Type {
        NODE,
        DONE,
        START,
        RESTART
    }

    /** A node's number is unique within its restart and thread. A root's parent has a negative one. */
    record Id(int node, int restart, int thread) {
        static final Id NONE = new Id(-1, -1, -1);

        static Id read(ByteBuffer in) {
            return new Id(in.getInt(), in.getInt(), in.getInt());
        }
    }

    /** The next message, or null if the stream ends between two. */
    static @Nullable Message read(InputStream in) throws IOException {
        byte[] prefix = in.readNBytes(Integer.BYTES);
        if (prefix.length == 0) {
            return null;
        }
        try {
            // Real clients send the length little-endian, though the protocol's description has all else big-endian.
            int length = ByteBuffer.wrap(prefix).order(ByteOrder.LITTLE_ENDIAN).getInt();
            if (length < 1 || length > MOST_BYTES) {
                throw new ProtocolException(
                        "a message claims " + Integer.toUnsignedString(length) + " bytes; the limit is " + MOST_BYTES);
            }
            byte[] body = in.readNBytes(length);
            if (body.length < length) {
                throw new ProtocolException("the connection ends inside a message");
            }
            return parse(ByteBuffer.wrap(body));
        } catch (BufferUnderflowException e) {
            throw new ProtocolException("a message is shorter than its fields");
        }
    }

    private static Message parse(ByteBuffer in) throws ProtocolException {
        Type type = decode(List.of(Type.values()), in.get(), "message type");
        boolean node = type == Type.NODE;
        Id id = node ? Id.read(in) : Id.NONE;
        Id parent = node ? Id.read(in) : Id.NONE;
        int alternative = node ? in.getInt() : 0;
        int children = node ? in.getInt() : 0;
        NodeOutcome outcome = node ? decode(STATUSES, in.get(), "node status") : NodeOutcome.SKIPPED;
        String label = "";
        String info = "";
        String nogood = "";
        while (in.hasRemaining()) {
            int field = in.get();
            switch (field) {
                case LABEL -> label = text(in);
                case NOGOOD -> nogood = text(in);
                case INFO -> info = text(in);
                case VERSION -> in.getInt();
                default -> throw new ProtocolException("there is no field " + field);
            }
        }
        return new Message(
                type,
                id,
                parent,
                alternative,
                Math.max(0, children),
                outcome,
                label,
                nogood.isEmpty() ? info : ("nogood: " + nogood + " " + info).strip());
    }

    private static <T> T decode(List<T> meanings, int code, String what) throws ProtocolException {
        if (code < 0 || code >= meanings.size()) {
            throw new ProtocolException("there is no " + what + " " + code);
        }
        return meanings.get(code);
    }

    private static String text(ByteBuffer in) {
        int length = in.getInt();
        if (length < 0 || length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[length];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }

    SearchNode.Foreign toNode(int parentInTrace) {
        return new SearchNode.Foreign(parentInTrace, outcome, children, label, info);
    }
}
