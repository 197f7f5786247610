package org.dual.lang.calculus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** List helpers that use few stack frames, for passes that recurse through deep terms. */
public final class Lists {
    private Lists() {}

    public static <A, B> List<B> map(List<? extends A> list, Function<? super A, ? extends B> function) {
        // Most lists are this short, and need no copy.
        if (list.size() <= 2) {
            return switch (list.size()) {
                case 0 -> List.of();
                case 1 -> List.of(function.apply(list.get(0)));
                default -> List.of(function.apply(list.get(0)), function.apply(list.get(1)));
            };
        }
        List<B> mapped = new ArrayList<>(list.size());
        for (A element : list) {
            mapped.add(function.apply(element));
        }
        return List.copyOf(mapped);
    }

    public static <A> List<A> concat(List<? extends A> first, List<? extends A> second) {
        if (first.isEmpty() || second.isEmpty()) {
            return List.copyOf(first.isEmpty() ? second : first);
        }
        List<A> joined = new ArrayList<>(first);
        joined.addAll(second);
        return List.copyOf(joined);
    }

    public static <A> List<A> append(List<? extends A> list, A last) {
        return concat(list, List.of(last));
    }

    public static <A> A last(List<A> list) {
        return list.get(list.size() - 1);
    }

    public static <A> List<A> withoutLast(List<A> list) {
        return list.subList(0, list.size() - 1);
    }

    /** Whether two lists are equally long and agree at every position. */
    public static <A, B> boolean pairwise(List<A> left, List<B> right, BiPredicate<A, B> agree) {
        if (left.size() != right.size()) {
            return false;
        }
        for (int i = 0; i < left.size(); i++) {
            if (!agree.test(left.get(i), right.get(i))) {
                return false;
            }
        }
        return true;
    }
}
