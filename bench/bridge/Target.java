/** What both programs call. */
public class Target {
    private int count;

    public static int add(int a, int b) { return a + b; }
    public int next() { return ++count; }
    public static int measure(String text) { return text.length(); }
    public static Target make() { return new Target(); }
}
