package org.vaadin.addons.formwork.checklist.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A list of row keys written as pairs: the step from the end of the last run, then the length of the next. Ten
 * thousand keys in a row are {@code [0, 10000]}. runs.ts is its twin.
 */
public final class Runs {
    private Runs() {}

    public static int[] of(IntStream keys) {
        IntStream.Builder runs = IntStream.builder();
        int[] all = keys.toArray();
        int end = 0;
        for (int i = 0; i < all.length; ) {
            int length = 1;
            while (i + length < all.length && all[i + length] == all[i] + length) {
                length++;
            }
            runs.add(all[i] - end).add(length);
            end = all[i] + length;
            i += length;
        }
        return runs.build().toArray();
    }

    /** The keys, in their order. Only for runs that the server wrote: those from a browser can be of any length. */
    public static int[] expand(int[] runs) {
        IntStream.Builder keys = IntStream.builder();
        int key = 0;
        for (int i = 0; i < runs.length; i += 2) {
            key += runs[i];
            for (int n = 0; n < runs[i + 1]; n++) {
                keys.add(key++);
            }
        }
        return keys.build().toArray();
    }

    /** The keys that are in just one of two ascending runs. */
    public static int[] flip(int[] runs, int[] others) {
        return of(IntStream.concat(
                        Arrays.stream(expand(runs)).filter(contains(others).negate()),
                        Arrays.stream(expand(others)).filter(contains(runs).negate()))
                .sorted());
    }

    /** Tests for membership in ascending runs. Its cost depends on their number, not on their length. */
    public static IntPredicate contains(int[] runs) {
        if (runs.length % 2 != 0) {
            throw new IllegalArgumentException("Runs of keys come in pairs");
        }
        long[] edges = new long[runs.length];
        for (int i = 0; i < runs.length; i++) {
            if (runs[i] < (i == 0 ? 0 : 1)) {
                throw new IllegalArgumentException("Runs of keys must ascend");
            }
            edges[i] = runs[i] + (i == 0 ? 0 : edges[i - 1]);
        }
        return key -> {
            int found = Arrays.binarySearch(edges, key);
            return (found >= 0 ? found : -found - 2) % 2 == 0;
        };
    }
}
