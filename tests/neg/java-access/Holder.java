package outer;

public class Holder {
    int shared;
    private int hidden;
    protected static int inherited;
}
