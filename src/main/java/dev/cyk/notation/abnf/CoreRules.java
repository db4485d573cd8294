package dev.cyk.notation.abnf;

import dev.cyk.grammar.Expr;
import dev.cyk.notation.Literals;
import dev.cyk.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of RFC 5234, appendix B.1, which every grammar may use. */
final class CoreRules {
  private final Span span;

  private CoreRules(Span span) {
    this.span = span;
  }

  /** The body of the core rule with this name in capitals, placed at the span, if there is one. */
  static @Nullable Expr body(String name, Span span) {
    return new CoreRules(span).body(name);
  }

  private @Nullable Expr body(String name) {
    return switch (name) {
      case "ALPHA" -> choice(range('A', 'Z'), range('a', 'z'));
      case "BIT" -> choice(character('0'), character('1'));
      case "CHAR" -> range(0x01, 0x7F);
      case "CR" -> character('\r');
      case "CRLF" -> sequence(rule("CR"), rule("LF"));
      case "CTL" -> choice(range(0x00, 0x1F), character(0x7F));
      case "DIGIT" -> range('0', '9');
      case "DQUOTE" -> character('"');
      case "HEXDIG" -> choice(rule("DIGIT"), range('A', 'F'), range('a', 'f'));
      case "HTAB" -> character('\t');
      case "LF" -> character('\n');
      case "LWSP" -> any(choice(rule("WSP"), sequence(rule("CRLF"), rule("WSP"))));
      case "OCTET" -> range(0x00, 0xFF);
      case "SP" -> character(' ');
      case "VCHAR" -> range(0x21, 0x7E);
      case "WSP" -> choice(rule("SP"), rule("HTAB"));
      default -> null;
    };
  }

  private Expr choice(Expr... alternatives) {
    return new Expr.Choice(List.of(alternatives), span);
  }

  private Expr sequence(Expr... items) {
    return new Expr.Sequence(List.of(items), span);
  }

  private Expr any(Expr item) {
    return new Expr.Repeat(item, 0, Expr.Repeat.UNBOUNDED, span);
  }

  private Expr rule(String name) {
    return new Expr.Reference(name, span);
  }

  private Expr range(int first, int last) {
    return Literals.range(first, last, span);
  }

  private Expr character(int codePoint) {
    return Literals.character(codePoint, span);
  }
}
