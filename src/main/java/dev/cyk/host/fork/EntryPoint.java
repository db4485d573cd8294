package dev.cyk.host.fork;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A method or constructor that parses. Each input gets a new instance, so none sees another. */
public final class EntryPoint implements Driver {
  /** In the order of preference among overloads. */
  private static final List<Class<?>> INPUTS =
      Arrays.asList(
          String.class, CharSequence.class, Reader.class, InputStream.class, byte[].class);

  private static final String RULE =
      "an entry point takes one String, CharSequence, Reader, InputStream or byte[]; or it takes"
          + " nothing, and its class's constructor takes one of those";

  private interface Call {
    void on(String text) throws ReflectiveOperationException;
  }

  private final Class<?> type;
  private final Charset charset;
  private final Call call;
  private boolean constructed;

  /** Takes the class, the method or {@code new}, and the encoding of bytes. */
  public EntryPoint(List<String> arguments) {
    type = ProjectClasses.load(arguments.get(0));
    charset = Charset.forName(arguments.get(2));
    call = find(arguments.get(1));
  }

  @Override
  public List<String> parse(String start, String text, boolean wantsTree) throws Throwable {
    try {
      call.on(text);
      return Collections.emptyList();
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  private Call find(String name) {
    Constructor<?> reading = takingInput(constructors());
    if (name.equals("new") && reading != null) {
      return text -> reading.newInstance(input(reading, text));
    }
    Method direct = takingInput(methods(name));
    Constructor<?> plain = taking(constructors());
    if (direct != null && isStatic(direct)) {
      return text -> invoke(direct, null, input(direct, text));
    } else if (direct != null && plain != null) {
      return text -> invoke(direct, instance(plain), input(direct, text));
    }
    Method bare = taking(methods(name));
    if (bare != null && reading != null) {
      Method again = taking(methods("ReInit"), reading.getParameterTypes());
      return text -> invoke(bare, reading(reading, again, text));
    } else if (direct != null) {
      throw new Unfit(
          name + " is not static, and " + type.getName() + " cannot be made without arguments",
          "write a static method in the test sources that makes one and calls it");
    }
    throw unsuitable(name);
  }

  /**
   * Only a boolean method's false is a verdict: another's is a value, as for JSON's {@code false}.
   */
  private static void invoke(Method method, @Nullable Object target, Object... arguments)
      throws ReflectiveOperationException {
    Class<?> result = method.getReturnType();
    if (Boolean.FALSE.equals(method.invoke(target, arguments))
        && (result == boolean.class || result == Boolean.class)) {
      throw new Refusal("it returned false", -1);
    }
  }

  /** What a constructor throws before it has seen the input is no refusal. */
  private Object instance(Constructor<?> plain) throws ReflectiveOperationException {
    try {
      return plain.newInstance();
    } catch (InvocationTargetException e) {
      throw new Unfit("new " + type.getName() + "() throws " + e.getTargetException());
    }
  }

  /** A static parser of JavaCC's may be constructed only once, and then takes its input anew. */
  private @Nullable Object reading(Constructor<?> constructor, @Nullable Method again, String text)
      throws ReflectiveOperationException {
    if (constructed && again != null && isStatic(again)) {
      return again.invoke(null, input(again, text));
    }
    constructed = true;
    return constructor.newInstance(input(constructor, text));
  }

  private Object input(Executable taker, String text) {
    Class<?> wanted = taker.getParameterTypes()[0];
    if (wanted.isInstance(text)) {
      return text;
    } else if (wanted == Reader.class) {
      return new StringReader(text);
    }
    byte[] bytes = text.getBytes(charset);
    if (!new String(bytes, charset).equals(text)) {
      throw new Unfit("the parser reads bytes, and " + charset + " cannot encode this input");
    }
    return wanted == byte[].class ? bytes : new ByteArrayInputStream(bytes);
  }

  private Unfit unsuitable(String name) {
    TreeSet<String> namesakes = new TreeSet<>();
    for (Executable found : name.equals("new") ? constructors() : methods(name)) {
      StringJoiner parameters = new StringJoiner(", ", name + "(", ")");
      Arrays.stream(found.getParameterTypes()).forEach(t -> parameters.add(t.getSimpleName()));
      namesakes.add(parameters.toString());
    }
    boolean reads = takingInput(constructors()) != null;
    TreeSet<String> suitable = new TreeSet<>(reads ? Arrays.asList("new") : new ArrayList<>());
    for (Method method : methods(null)) {
      if (!Modifier.isPrivate(method.getModifiers())
          && (takingInput(Arrays.asList(method)) != null
              || (reads && method.getParameterCount() == 0))) {
        suitable.add(method.getName());
      }
    }
    return new Unfit(
        namesakes.isEmpty()
            ? type.getName() + " has no " + (name.equals("new") ? "constructor" : "method " + name)
            : type.getName()
                + "#"
                + name
                + " is no entry point: found only "
                + ProjectClasses.listed(new ArrayList<>(namesakes)),
        RULE,
        suitable.isEmpty()
            ? "this class has none; write a static method in the test sources that calls the parser"
            : "in this class that fits " + ProjectClasses.listed(new ArrayList<>(suitable)));
  }

  private List<Constructor<?>> constructors() {
    return Modifier.isAbstract(type.getModifiers())
        ? Collections.emptyList()
        : Arrays.asList(type.getDeclaredConstructors());
  }

  /** Those of a name, or all: the public ones first, and the inherited ones too. */
  private List<Method> methods(@Nullable String name) {
    List<Method> all = new ArrayList<>(Arrays.asList(type.getMethods()));
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      all.addAll(Arrays.asList(owner.getDeclaredMethods()));
    }
    all.removeIf(
        method ->
            method.getDeclaringClass() == Object.class
                || (name != null && !method.getName().equals(name)));
    return all;
  }

  /** A public overload is the entry point, rather than a private one that it calls. */
  private static <T extends Executable> @Nullable T takingInput(List<T> candidates) {
    List<T> open = new ArrayList<>(candidates);
    open.removeIf(candidate -> !Modifier.isPublic(candidate.getModifiers()));
    for (List<T> some : Arrays.asList(open, candidates)) {
      for (Class<?> input : INPUTS) {
        T found = taking(some, input);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private static <T extends Executable> @Nullable T taking(
      List<T> candidates, Class<?>... parameters) {
    for (T candidate : candidates) {
      if (Arrays.equals(candidate.getParameterTypes(), parameters) && opens(candidate)) {
        return candidate;
      }
    }
    return null;
  }

  private static boolean opens(Executable candidate) {
    try {
      candidate.setAccessible(true);
      return true;
    } catch (RuntimeException closedByItsModule) {
      return false;
    }
  }

  private static boolean isStatic(Method method) {
    return Modifier.isStatic(method.getModifiers());
  }
}
