package org.dual.lang.runtime;

/**
 * The frames of one deep recursion, packed into arrays, which the collector copies many times faster than a list. They
 * are all pushed and then all popped, each once.
 */
public final class Frames {
    private static final int CHUNK = 1024;

    /** The full chunks, with the last one first. */
    private record Full<A>(A chunk, Full<A> below) {}

    /** Kept apart, since a frame may have no fields. */
    private long count;

    private long[] words;
    private int wordsUsed = CHUNK;
    private Full<long[]> fullWords;
    private Object[] objects;
    private int objectsUsed = CHUNK;
    private Full<Object[]> fullObjects;

    public Frames() {}

    public void enter() {
        count++;
    }

    public void leave() {
        count--;
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public void push(long word) {
        if (wordsUsed == CHUNK) {
            fullWords = new Full<>(words, fullWords);
            words = new long[CHUNK];
            wordsUsed = 0;
        }
        words[wordsUsed++] = word;
    }

    public void push(double number) {
        push(Double.doubleToRawLongBits(number));
    }

    public void push(boolean truth) {
        push(truth ? 1L : 0L);
    }

    public void push(Object object) {
        if (objectsUsed == CHUNK) {
            fullObjects = new Full<>(objects, fullObjects);
            objects = new Object[CHUNK];
            objectsUsed = 0;
        }
        objects[objectsUsed++] = object;
    }

    public long popLong() {
        if (wordsUsed == 0) {
            words = fullWords.chunk();
            fullWords = fullWords.below();
            wordsUsed = CHUNK;
        }
        return words[--wordsUsed];
    }

    public long peekLong() {
        long word = popLong();
        wordsUsed++;
        return word;
    }

    public double popDouble() {
        return Double.longBitsToDouble(popLong());
    }

    public boolean popBoolean() {
        return popLong() != 0;
    }

    public Object popObject() {
        if (objectsUsed == 0) {
            objects = fullObjects.chunk();
            fullObjects = fullObjects.below();
            objectsUsed = CHUNK;
        }
        Object object = objects[--objectsUsed];
        // It may be the head of a lazy list that is walked next.
        objects[objectsUsed] = null;
        return object;
    }
}
