package dev.cyk.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/**
 * Converts between paths and their names. In the POSIX locale the JVM cannot spell an accent in a
 * path, but a file URI still carries its bytes.
 */
public final class FileNames {
  private FileNames() {}

  /** The path that a user wrote, with either kind of slash, against a folder. */
  public static Path resolve(Path folder, String written) {
    String name = written.replace('\\', '/');
    try {
      return folder.resolve(name).normalize();
    } catch (InvalidPathException unspellable) {
      StringBuilder uri =
          new StringBuilder(name.startsWith("/") ? "file://" : folder.toUri() + "/");
      for (byte b : name.getBytes(UTF_8)) {
        uri.append(b == '/' ? "/" : "%" + HexFormat.of().toHexDigits(b));
      }
      try {
        return Path.of(URI.create(uri.toString().replaceAll("(?<=[^:/])//+", "/"))).normalize();
      } catch (IllegalArgumentException e) {
        throw new DiagnosticException(null, Visible.quoted(written) + " is not a valid path");
      }
    }
  }

  /** The path as text, with slashes. */
  public static String text(Path path) {
    String text = path.toString().replace(File.separatorChar, '/');
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    List<String> names = List.of(path.toUri().getPath().split("/", 0));
    int first = path.isAbsolute() ? 0 : names.size() - path.getNameCount();
    return String.join("/", names.subList(first, names.size()));
  }

  /** The last name of the path. */
  public static String name(Path path) {
    String text = text(path);
    return text.substring(text.lastIndexOf('/') + 1);
  }

  /** A file name without its extension. */
  public static String withoutExtension(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** A file name's extension in lower case, without the dot; empty if it has none. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }
}
