import java.io.*;
import java.lang.reflect.Modifier;
import java.util.List;
import shapes.*;

public class UsesShapes {
    @SuppressWarnings("unchecked")
    static <T> T stored(T value) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) { out.writeObject(value); }
        return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    public static void main(String[] args) throws Exception {
        Box<Square> box = new Box<>(new Square(2));
        Square first = box.all().head();
        Shape unit = () -> 1;
        System.out.println(first.side() + " " + unit.describe() + " " + Shapes.total(List.of(first, unit)));
        System.out.println(stored(box.all()) + " " + ObjectStreamClass.lookup(Square.class).getSerialVersionUID());
        try {
            Shapes$.MODULE$.load("gone");
        } catch (IOException e) {
            System.out.println(e.getStackTrace()[0].getFileName() + ":" + e.getStackTrace()[0].getLineNumber());
        }
        Settings settings = new Settings();
        settings.setTitle("mine");
        settings.setOpen(true);
        Settings copy = stored(settings.copy());
        System.out.println(copy.getTitle() + " " + copy.isOpen() + " " + copy.cache());
        java.lang.reflect.Method probe = Settings.class.getMethod("probe");
        System.out.println(Modifier.toString(Settings.class.getDeclaredField("open").getModifiers()) + ", "
            + Modifier.toString(probe.getModifiers()) + ", " + probe.isAnnotationPresent(Deprecated.class));
        System.out.println(Box.class.getMethod("lids", Holder.class).getGenericReturnType());
    }
}
