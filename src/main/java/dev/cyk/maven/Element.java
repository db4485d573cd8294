package dev.cyk.maven;

import dev.cyk.fixture.Place;
import dev.cyk.text.DiagnosticException;
import dev.cyk.text.FileNames;
import dev.cyk.text.NearNames;
import dev.cyk.text.SourceReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * An element of the plugin's configuration. We read suites from these, since Maven's own binding
 * takes any name for a list's item, and so would read a misplaced reject as an accept.
 *
 * @param value empty if the element has no text
 * @param file the pom that holds it, if Maven knows
 * @param line its line there, or 0
 */
record Element(String name, String value, List<Element> children, @Nullable Path file, int line) {
  static final Element NONE = new Element("", "", List.of(), null, 0);

  /** Reads a part of the model, where a configuration has no type. */
  static Element ofModel(@Nullable Object configuration) {
    if (!(configuration instanceof Xpp3Dom dom)) {
      return NONE;
    }
    Path file = null;
    int line = 0;
    Object location = dom.getInputLocation();
    if (call(call(location, "getSource"), "getLocation") instanceof String pom
        && call(location, "getLineNumber") instanceof Integer number) {
      // Maven 4 gives a URI for some poms.
      file =
          pom.startsWith("file:")
              ? Path.of(URI.create(pom))
              : FileNames.resolve(Path.of("").toAbsolutePath(), pom);
      line = Math.max(0, number);
    }
    List<Element> children = Arrays.stream(dom.getChildren()).map(Element::ofModel).toList();
    return new Element(
        dom.getName(), Objects.requireNonNullElse(dom.getValue(), ""), children, file, line);
  }

  /** Maven 3 and 4 have unrelated classes for a location, with the same getters. */
  private static @Nullable Object call(@Nullable Object target, String getter) {
    try {
      return target == null ? null : target.getClass().getMethod(getter).invoke(target);
    } catch (ReflectiveOperationException unknownKind) {
      return null;
    }
  }

  /** The same, with the text of this element and of all below it changed. */
  Element mapText(UnaryOperator<String> change) {
    List<Element> changed = new ArrayList<>();
    for (Element child : children) {
      changed.add(child.mapText(change));
    }
    return new Element(name, change.apply(value), changed, file, line);
  }

  Element withChildren(List<Element> others) {
    return new Element(name, value, others, file, line);
  }

  /** Whether the two say the same, wherever they stand. */
  boolean saysTheSameAs(Element other) {
    if (!name.equals(other.name)
        || !value.equals(other.value)
        || children.size() != other.children.size()) {
      return false;
    }
    for (int index = 0; index < children.size(); index++) {
      if (!children.get(index).saysTheSameAs(other.children.get(index))) {
        return false;
      }
    }
    return true;
  }

  /** The first child with this name, or {@link #NONE}. */
  Element child(String childName) {
    for (Element child : children) {
      if (child.name.equals(childName)) {
        return child;
      }
    }
    return NONE;
  }

  boolean exists() {
    return !name.isEmpty();
  }

  /** The children, which must all have this name and hold only text. */
  List<Element> items(String itemName, SourceReader reader) {
    if (!value.isBlank()) {
      throw error(
          reader, "<" + name + "> holds text", "put each item in its own <" + itemName + ">");
    }
    for (Element child : children) {
      if (!child.name.equals(itemName)) {
        throw child.error(
            reader, "<" + name + "> can only hold <" + itemName + ">, not <" + child.name + ">");
      }
    }
    return children;
  }

  /** The text of an element that may hold no other. */
  String text(SourceReader reader) {
    if (!children.isEmpty()) {
      throw error(
          reader,
          "<" + name + "> holds the element <" + children.get(0).name + ">, not text",
          "write < as &lt;");
    }
    return value;
  }

  /** Throws unless each child has one of these names, and no two have the same. */
  void allowOnly(Collection<String> names, SourceReader reader) {
    Set<String> seen = new HashSet<>();
    for (Element child : children) {
      if (!names.contains(child.name)) {
        String[] near = NearNames.help(child.name, names);
        throw child.error(
            reader,
            "unknown element <" + child.name + "> in <" + name + ">",
            near.length > 0 ? near[0] : "mvn cyk:help -Ddetail lists them all");
      }
      if (!seen.add(child.name)) {
        throw child.error(reader, "<" + name + "> has a second <" + child.name + ">");
      }
    }
  }

  Place place(SourceReader reader) {
    return new Place(file == null ? "pom.xml" : reader.name(file), file, line);
  }

  DiagnosticException error(SourceReader reader, String message, String... help) {
    return new DiagnosticException(null, place(reader) + ": " + message, help);
  }
}
