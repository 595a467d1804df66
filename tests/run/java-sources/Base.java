package shapes;

import java.util.*;

public abstract class Base implements Shape {
    public static int made;
    protected final Map<String, List<? extends Number>> sizes = new HashMap<String, List<? extends Number>>();

    protected Base(String name, Integer... all) { made++; sizes.put(name, Arrays.asList(all)); }

    public abstract Fill fill();

    public class Corner { public Point at = new Point(made, 2); }

    public static void main(String[] args) { Report.print(new Square(3)); }
}
