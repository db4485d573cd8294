package dev.cyk.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded inputs for the benchmarks' grammars. */
public final class Inputs {
  private static final List<String> WORDS =
      List.of("id", "name", "price", "total", "owner", "region", "created", "item_count", "state");

  private final Random random = new Random(1);

  /** Writes so many query files into a folder, for the whole builds. */
  public static void main(String[] arguments) throws IOException {
    Inputs inputs = new Inputs();
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    for (int i = 0; i < Integer.parseInt(arguments[1]); i++) {
      Files.writeString(folder.resolve("example" + i + ".sql"), inputs.queries(1_000));
    }
  }

  String letters(String alphabet, int length) {
    return repeated(
        length, "", () -> String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
  }

  /** An indented document of about this many characters. */
  String json(int length) {
    return "[\n" + repeated(length, ",\n", () -> "  " + jsonObject(3, "  ")) + "\n]\n";
  }

  private String jsonObject(int depth, String indent) {
    String inner = indent + "  ";
    return "{\n"
        + several(6, ",\n", () -> inner + '"' + word() + "\": " + jsonValue(depth - 1, inner))
        + "\n"
        + indent
        + "}";
  }

  private String jsonValue(int depth, String indent) {
    return switch (random.nextInt(depth == 0 ? 6 : 8)) {
      case 0, 1, 2 -> string();
      case 3 -> number();
      case 4 -> "-" + number() + "." + number();
      case 5 -> oneOf("true", "false", "null");
      case 6 -> "[" + several(5, ", ", () -> jsonValue(depth - 1, indent)) + "]";
      default -> jsonObject(depth, indent);
    };
  }

  String toml(int length) {
    return repeated(
        length,
        "\n\n",
        () ->
            "["
                + word()
                + "."
                + word()
                + "]  # "
                + word()
                + "\n"
                + several(8, "\n", () -> tomlPair(2)));
  }

  private String tomlPair(int depth) {
    return word() + " = " + tomlValue(depth);
  }

  private String tomlValue(int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 6)) {
      case 0, 1 -> string();
      case 2 -> number();
      case 3 -> oneOf("true", "2026-01-31", "1.5");
      case 4 -> "[ " + several(6, ", ", () -> tomlValue(depth - 1)) + " ]";
      default -> "{ " + several(3, ", ", () -> tomlPair(depth - 1)) + " }";
    };
  }

  String assignments(int length) {
    return repeated(length, "\n", () -> word() + " = " + arithmetic(3) + ";");
  }

  private String arithmetic(int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 6)) {
      case 0 -> word();
      case 1 -> number();
      case 2 -> "(" + arithmetic(depth - 1) + ")";
      case 3 -> word() + "(" + several(3, ", ", () -> arithmetic(depth - 1)) + ")";
      default -> arithmetic(depth - 1) + oneOf(" + ", " - ", " * ", " / ") + arithmetic(depth - 1);
    };
  }

  String queries(int length) {
    return repeated(length, "\n", () -> statement() + ";");
  }

  private String statement() {
    return switch (random.nextInt(7)) {
      case 0 ->
          "INSERT INTO "
              + word()
              + " ("
              + several(4, ", ", this::word)
              + ") VALUES ("
              + several(4, ", ", () -> arithmetic(1))
              + ")";
      case 1 ->
          "UPDATE "
              + word()
              + " SET "
              + several(3, ", ", () -> word() + " = " + arithmetic(2))
              + " WHERE "
              + condition(1);
      case 2 ->
          "CREATE TABLE "
              + word()
              + " ("
              + several(
                  6,
                  ", ",
                  () ->
                      word()
                          + oneOf(" int PRIMARY KEY", " varchar(20) NOT NULL", " real DEFAULT 0"))
              + ")";
      default -> select(2) + oneOf("", " ORDER BY " + column() + " DESC LIMIT 10");
    };
  }

  private String select(int depth) {
    return "SELECT "
        + several(5, ", ", () -> oneOf(column(), arithmetic(2) + " AS " + word(), "count(*)"))
        + "\nFROM "
        + word()
        + " t"
        + oneOf("", " LEFT JOIN " + word() + " u ON " + column() + " = " + column())
        + "\nWHERE "
        + several(3, oneOf(" AND ", " OR "), () -> condition(depth - 1))
        + oneOf("", "", " GROUP BY " + column());
  }

  private String condition(int depth) {
    return switch (random.nextInt(depth <= 0 ? 3 : 4)) {
      case 0 -> column() + oneOf(" = ", " < ", " >= ") + arithmetic(1);
      case 1 -> column() + " LIKE '" + word() + "%'";
      case 2 -> column() + " IS NOT NULL";
      default -> column() + " IN (" + select(depth) + ")";
    };
  }

  private String column() {
    return oneOf("", "t.") + word();
  }

  private String string() {
    return '"' + several(4, " ", this::word) + oneOf("", "", "", "\\n", "\\u00e9") + '"';
  }

  private String word() {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  private String number() {
    return Integer.toString(random.nextInt(100_000));
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String several(int most, String separator, Supplier<String> item) {
    return Stream.generate(item)
        .limit(1L + random.nextInt(most))
        .collect(Collectors.joining(separator));
  }

  private static String repeated(int length, String separator, Supplier<String> item) {
    StringBuilder text = new StringBuilder(item.get());
    while (text.length() < length) {
      text.append(separator).append(item.get());
    }
    return text.toString();
  }
}
