package org.blocksmith.live.internal.yjs;

import org.blocksmith.model.InputException;
import org.blocksmith.model.Limits;
import org.blocksmith.model.json.Json;

/** Reads an update in Yjs's first encoding without applying it, and refuses what Yjs would fail or hang on. */
final class UpdateCheck {
    /** Other implementations of Yjs count in 32 bits, so no honest clock is higher. */
    private static final long LAST_CLOCK = 0xffff_ffffL;

    private static final int HAS_LEFT = 0x80;
    private static final int HAS_RIGHT = 0x40;
    private static final int HAS_KEY = 0x20;
    private static final int KIND = 0x1f;

    private static final int COLLECTED = 0;
    private static final int DELETED = 1;
    private static final int JSON = 2;
    private static final int BINARY = 3;
    private static final int STRING = 4;
    private static final int EMBED = 5;
    private static final int FORMAT = 6;
    private static final int TYPE = 7;
    private static final int VALUES = 8;
    private static final int SKIPPED = 10;

    private static final int XML_ELEMENT = 3;
    private static final int XML_HOOK = 5;
    private static final int LAST_TYPE = 6;

    private final byte[] update;
    private final WireReader in;
    private long items;
    private long values;

    UpdateCheck(byte[] update) {
        this.update = update;
        in = new WireReader(update);
    }

    CheckedUpdate run() throws InputException {
        for (int clients = in.count(); clients > 0; clients--) {
            int count = in.count();
            long client = in.number();
            long clock = in.number();
            items += count + 1;
            for (int i = 0; i < count; i++) {
                clock = end(clock, item(client, clock));
            }
        }
        for (int clients = in.count(); clients > 0; clients--) {
            in.number();
            int count = in.count();
            items += count;
            for (int i = 0; i < count; i++) {
                end(in.number(), in.number());
            }
        }
        if (!in.isAtEnd()) {
            throw WireReader.malformed("data.rest");
        }
        return new CheckedUpdate(update, items, values);
    }

    private static long end(long clock, long length) throws InputException {
        if (length == 0 || clock + length > LAST_CLOCK) {
            throw WireReader.malformed("data.length", length);
        }
        return clock + length;
    }

    /** Reads one item, and returns its length. */
    private long item(long client, long clock) throws InputException {
        int info = in.octet();
        if ((info & KIND) == COLLECTED || (info & KIND) == SKIPPED) {
            return in.number();
        }
        if ((info & HAS_LEFT) != 0) {
            reference(client, clock);
        }
        if ((info & HAS_RIGHT) != 0) {
            reference(client, clock);
        }
        if ((info & (HAS_LEFT | HAS_RIGHT)) == 0) {
            if (in.number() == 1) {
                in.text();
                values++;
            } else {
                reference(client, clock);
            }
            if ((info & HAS_KEY) != 0) {
                in.text();
            }
        }
        return content(info & KIND);
    }

    /** Yjs waits for the unknown items of other clients, but takes it for granted that a client's own came earlier. */
    private void reference(long client, long clock) throws InputException {
        long otherClient = in.number();
        long otherClock = in.number();
        if (otherClient == client && otherClock >= clock) {
            throw WireReader.malformed("data.reference");
        }
    }

    private long content(int kind) throws InputException {
        switch (kind) {
            case DELETED:
                return in.number();
            case STRING:
                return in.text().length();
            case JSON, VALUES:
                return list(kind);
            case BINARY:
                in.skip(in.count());
                return 1;
            case EMBED:
                json(in.text());
                return 1;
            case FORMAT:
                in.text();
                json(in.text());
                return 1;
            case TYPE:
                type();
                return 1;
            default:
                throw WireReader.malformed("data.kind", kind);
        }
    }

    private int list(int kind) throws InputException {
        int count = in.count();
        for (int i = 0; i < count; i++) {
            if (kind == VALUES) {
                value(0);
            } else {
                String text = in.text();
                json(text.equals("undefined") ? "null" : text);
            }
        }
        return count;
    }

    private void type() throws InputException {
        long type = in.number();
        if (type > LAST_TYPE) {
            throw WireReader.malformed("data.kind", type);
        }
        if (type == XML_ELEMENT || type == XML_HOOK) {
            in.text();
        }
        items++;
    }

    private void json(String text) throws InputException {
        values += 1 + text.chars().filter(c -> c == ',' || c == '[' || c == '{').count();
        try {
            Json.parse(text);
        } catch (InputException e) {
            throw WireReader.malformed("data.json", InputException.cause(e));
        }
    }

    /** The numbers are those of lib0's {@code writeAny}. Its big integers have no place in JSON. */
    private void value(int depth) throws InputException {
        if (depth > Limits.JSON_DEPTH) {
            throw WireReader.malformed("data.depth", Limits.JSON_DEPTH);
        }
        values++;
        int kind = in.octet();
        switch (kind) {
            case 127, 126, 121, 120 -> {}
            case 125 -> in.number();
            case 124 -> in.skip(Float.BYTES);
            case 123 -> in.skip(Double.BYTES);
            case 119 -> in.text();
            case 118, 117 -> {
                for (int count = in.count(); count > 0; count--) {
                    if (kind == 118) {
                        in.text();
                    }
                    value(depth + 1);
                }
            }
            case 116 -> in.skip(in.count());
            default -> throw WireReader.malformed("data.kind", kind);
        }
    }
}
