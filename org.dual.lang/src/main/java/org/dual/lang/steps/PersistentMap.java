package org.dual.lang.steps;

/** An immutable map: a search tree on the bits of its keys' hash codes. */
public final class PersistentMap<K, V> {
    private final K key;
    private final V value;
    private final PersistentMap<K, V> even;
    private final PersistentMap<K, V> odd;

    /** The empty map. */
    public PersistentMap() {
        this(null, null, null, null);
    }

    private PersistentMap(K key, V value, PersistentMap<K, V> even, PersistentMap<K, V> odd) {
        this.key = key;
        this.value = value;
        this.even = even;
        this.odd = odd;
    }

    /** Null if the key has no value. */
    public V get(K wanted) {
        PersistentMap<K, V> node = this;
        for (int bits = wanted.hashCode(); node.key != null && !node.key.equals(wanted); bits >>>= 1) {
            node = (bits & 1) == 0 ? node.even : node.odd;
        }
        return node.value;
    }

    public PersistentMap<K, V> with(K newKey, V newValue) {
        return with(newKey, newValue, newKey.hashCode());
    }

    private PersistentMap<K, V> with(K newKey, V newValue, int bits) {
        if (key == null) {
            return new PersistentMap<>(newKey, newValue, this, this);
        }
        if (key.equals(newKey)) {
            return new PersistentMap<>(key, newValue, even, odd);
        }
        return (bits & 1) == 0
                ? new PersistentMap<>(key, value, even.with(newKey, newValue, bits >>> 1), odd)
                : new PersistentMap<>(key, value, even, odd.with(newKey, newValue, bits >>> 1));
    }
}
