package shapes;

import java.util.*;

public interface Shape<Unit extends CharSequence> {
    int SIDES = 4, CORNERS = SIDES;

    enum Fill { SOLID, HOLLOW { public String toString() { return "hollow"; } } }

    record Point(int x, int y) {}

    @interface Tag { String value() default "none"; }

    Unit unit();

    default String describe() { return "in " + unit(); }

    static int sum(int... parts) { return Arrays.stream(parts).sum(); }
}
