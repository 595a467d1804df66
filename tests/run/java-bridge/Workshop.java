import java.io.*;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;

public class Workshop {
    public enum Grade { LOW, HIGH { @Override public String toString() { return "high!"; } } }
    public record Part(String name, int grams) {}
    public interface Rule<T> {
        boolean accepts(T item);
        default String describe(T item) { return item + (accepts(item) ? " passes" : " fails"); }
    }
    public static class Jam extends IOException {
        public final int code;
        public Jam(String message, int code) { super(message); this.code = code; }
    }
    public abstract static class Machine {
        protected int runs;
        public final String name;
        protected Machine(String name) { this.name = name; }
        protected abstract double step(double input);
        public String label() { return "machine " + name; }
        public final double run(double input) { runs++; return step(step(input)); }
    }
    public class Shelf { public String owner() { return title; } }

    public static long made;
    public String title = "untitled";
    public final long[] counts = {1, 2};
    public static String[] labels = {"x"};
    private Object kept;

    public Workshop() { made++; }
    public void keep(Object value) { kept = value; }
    public Object kept() { return kept; }

    public static String primitives(boolean z, byte b, short s, char c, int i, long j, float f, double d) {
        return "" + z + b + s + c + i + j + f + d;
    }
    public static float half(float f) { return f / 2; }
    public static String kinds(Object... values) {
        return Arrays.stream(values).map(it -> it == null ? "null" : it.getClass().getSimpleName()).collect(Collectors.joining(" "));
    }
    public static Object[] boxes() { return new Object[] {1, 2L, 3.5, 'c', true, "text", null}; }
    public static void fill(int[][] grid, String[] names) { grid[1][0] = 7; names[0] = "written"; }
    public static boolean same(Object a, Object b) { return a == b; }
    public static int distinct(Object... values) { return new HashSet<>(Arrays.asList(values)).size(); }
    public static void grow(List<String> list, Map<String, Integer> map) {
        list.add("added");
        Collections.sort(list);
        for (String item : list) map.merge(item.substring(0, 1), 1, Integer::sum);
    }
    public static ArrayList<Part> parts() { return new ArrayList<>(List.of(new Part("gear", 340), new Part("bolt", 12))); }
    public static TreeMap<String, List<Integer>> table() { return new TreeMap<>(Map.of("b", List.of(2, 3), "a", List.of(1))); }
    public static Stream<String> words() { return Stream.of("one", "three", "seven"); }
    public static int total(Stream<Integer> numbers) { return numbers.mapToInt(it -> it).sum(); }
    public static Optional<BigDecimal> doubled(Optional<BigDecimal> number) { return number.map(it -> it.add(it)); }
    public static LocalDate later(LocalDate date, Period period) { return date.plus(period); }
    public static Path beside(Path path) { return path.resolveSibling("other"); }
    public static void shout(InputStream in, Writer out) throws IOException { out.write(new String(in.readAllBytes()).toUpperCase()); }
    public static Reader reader() { return new StringReader("first\nsecond"); }
    public static void say(String text) { System.out.println(text); }
    public static void jam() throws Jam { throw new Jam("stuck", 3); }
    public static int divide(int a, int b) { return a / b; }
    public static String guard(Runnable work) {
        try { work.run(); return "done"; } catch (IllegalStateException e) { return "Java caught " + e.getMessage(); }
    }
    public static <T> String ask(Rule<T> rule, T item) { return rule.describe(item); }
    public static Rule<String> shorterThan(int length) { return text -> text.length() < length; }
    public static String inspect(Machine machine) { return machine.label() + " " + machine.run(2); }
    public static String greet(Greeter greeter) { return greeter.greet("Java") + Greeter.standard().greet("again") + new Greeter("?").greet("new"); }

    public static String stamp(java.security.MessageDigest digest) { return "" + digest.digest().length; }
    public static OptionalInt next(OptionalInt number) { return OptionalInt.of(number.orElse(0) + 1); }
    public static Thread thread() { System.setProperty("of.java", System.getProperty("of.scala")); return Thread.currentThread(); }
    public static String classOfFailure(Runnable work) {
        try { work.run(); return "none"; } catch (RuntimeException e) { return e.getClass().getName() + " " + e.getCause(); }
    }
    public static class Polite implements Talker { public String name() { return "polite"; } }

    public static long onThreads(IntToLongFunction work) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(3);
        List<Future<Long>> results = new ArrayList<>();
        for (int i = 0; i < 6; i++) { int n = i; results.add(pool.submit(() -> work.applyAsLong(n))); }
        long sum = 0;
        for (Future<Long> result : results) sum += result.get();
        pool.shutdown();
        return sum;
    }
}
