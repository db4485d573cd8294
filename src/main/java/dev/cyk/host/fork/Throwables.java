package dev.cyk.host.fork;

import java.util.ArrayList;
import java.util.List;

/** Tells what the parser means by what it throws, and puts that into a reply. */
final class Throwables {
  private static final int LONGEST_MESSAGE = 1_000;
  private static final int MOST_FRAMES = 12;
  private static final int MOST_CAUSES = 10;

  private final List<Class<?>> refusals = new ArrayList<>();

  /** Takes the value of {@code rejectsWith}. */
  Throwables(String rejectsWith) {
    for (String name : rejectsWith.split("[,\\s]+", -1)) {
      if (!name.isEmpty()) {
        Class<?> known = ProjectClasses.find("java.lang." + name);
        Class<?> type = known != null ? known : ProjectClasses.load(name);
        if (!Throwable.class.isAssignableFrom(type)) {
          throw new Unfit("rejectsWith names " + name + ", which cannot be thrown");
        }
        refusals.add(type);
      }
    }
  }

  List<String> reply(Throwable thrown, boolean wantsReason) {
    Wire.Kind kind = kind(thrown);
    List<String> reply = new ArrayList<>();
    reply.add(kind.name());
    if (thrown instanceof Unfit) {
      reply.addAll(((Unfit) thrown).lines);
    } else if (thrown instanceof Refusal) {
      reply.add(shortened(String.valueOf(thrown.getMessage())));
      reply.add(Integer.toString(((Refusal) thrown).index));
    } else if (wantsReason || kind != Wire.Kind.REFUSED) {
      reply.add(shortened(String.valueOf(thrown.toString())));
      reply.add("-1");
      // Where the stack or the heap ends is chance.
      if (kind != Wire.Kind.EXHAUSTED) {
        addFrames(rootOf(thrown), reply);
      }
    }
    return reply;
  }

  static Throwable rootOf(Throwable thrown) {
    Throwable root = thrown;
    for (int causes = 0; causes < MOST_CAUSES && root.getCause() != null; causes++) {
      root = root.getCause();
    }
    return root;
  }

  private Wire.Kind kind(Throwable thrown) {
    if (thrown instanceof Unfit) {
      return Wire.Kind.UNFIT;
    } else if (thrown instanceof VirtualMachineError) {
      return Wire.Kind.EXHAUSTED;
    }
    return thrown instanceof Refusal || refuses(thrown) ? Wire.Kind.REFUSED : Wire.Kind.CRASHED;
  }

  private boolean refuses(Throwable thrown) {
    if (!refusals.isEmpty()) {
      return refusals.stream().anyMatch(type -> type.isInstance(thrown));
    }
    return thrown instanceof Exception
        && !(thrown instanceof NullPointerException
            || thrown instanceof IndexOutOfBoundsException
            || thrown instanceof ClassCastException);
  }

  /** The frames above the reflective call from here. */
  private static void addFrames(Throwable thrown, List<String> reply) {
    StackTraceElement[] frames = thrown.getStackTrace();
    for (int i = 0; i < Math.min(frames.length, MOST_FRAMES); i++) {
      String type = frames[i].getClassName();
      if (type.startsWith("jdk.internal.reflect.") || type.startsWith("sun.reflect.")) {
        return;
      }
      reply.add(
          type
              + "."
              + frames[i].getMethodName()
              + "("
              + frames[i].getFileName()
              + ":"
              + frames[i].getLineNumber()
              + ")");
    }
  }

  private static String shortened(String message) {
    return message.length() <= LONGEST_MESSAGE
        ? message
        : message.substring(0, LONGEST_MESSAGE) + "...";
  }
}
