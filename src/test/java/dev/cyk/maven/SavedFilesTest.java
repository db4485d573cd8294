package dev.cyk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as editors save them. */
class SavedFilesTest extends VerifyTestBase {
  private static final String ONE_LINE = "s = 1*\"a\"\n";
  private static final String LF_LINES = "s = \"a\" *(LF \"a\")\n";
  private static final String CRLF_LINES = "s = 1*(\"a\" CRLF)\n";

  private void caseFile(String grammar, String verdict, String text) {
    build
        .file("src/main/grammar/g.abnf", grammar)
        .file("src/test/grammar/g/" + verdict + "/x", text);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, LF",
    "UTF-8, CRLF",
    "UTF-8, CR",
    "UTF-16LE, CRLF",
    "UTF-16BE, LF",
    "UTF-32LE, LF"
  })
  void aMarkAndLineEndsChangeNothing(String charset, String ends) {
    Function<String, byte[]> save =
        text ->
            ("\uFEFF" + text.replace("\n", ends.replace("CR", "\r").replace("LF", "\n")))
                .getBytes(Charset.forName(charset));
    build
        .file("src/main/grammar/café au lait.abnf", save.apply("s = e *(LF e)\ne = %xE9\n"))
        .file(
            "src/test/grammar/café au lait.cases",
            save.apply("Accept lines:\n\t| é\n\t| é\n\nreject at 2: éé"))
        .file("src/test/grammar/café au lait/accept/ü.txt", save.apply("é\né\n"));
    assertThat(green())
        .contains("café au lait: abnf, 2 rules", "3 cases: 3 passed")
        .doesNotContain("WARNING");
  }

  @Test
  void anEditorsFinalNewlineCannotMakeARejectPass() {
    caseFile(ONE_LINE, "reject", "aa\r\n");
    assertThat(red()).contains("expected reject, but s derives this input");
  }

  @Test
  void exactTakesTheFileAsItIs() {
    caseFile(ONE_LINE, "reject", "aa\n");
    build.file("src/test/grammar/g/reject/marked", "\uFEFFa").set("exact", "true");
    assertThat(green()).contains("2 passed").doesNotContain("WARNING");
  }

  @Test
  void aLineEndStandsWhereTheGrammarCanEndWithOne() {
    caseFile(CRLF_LINES, "accept", "a\r\na\r\n");
    assertThat(green()).contains("1 passed");
  }

  static Stream<Arguments> decidedByALineEnd() {
    return Stream.of(
        Arguments.of(CRLF_LINES, "a\na\n", "with CRLF for its line ends"),
        Arguments.of(CRLF_LINES, "a\r\na", "with a final CRLF"),
        Arguments.of(CRLF_LINES, "a\na", "with CRLF for its line ends and with a final CRLF"),
        Arguments.of("s = \"a\" LF\n", "a", "with a final LF"),
        Arguments.of("s = \"a\" / \"b\" LF\n", "a\n", "without its final line break"),
        Arguments.of(ONE_LINE, "a\n\n\n", "without its final line breaks"),
        Arguments.of(
            LF_LINES + "s =/ \"b\" CR \"b\"\n", "a\r\na\r\n", "with LF for its line ends"));
  }

  @ParameterizedTest
  @MethodSource("decidedByALineEnd")
  void saysSoWhenALineEndAloneFailsAnAccept(String grammar, String text, String change) {
    caseFile(grammar, "accept", text);
    assertThat(unwrapped(red()))
        .contains("a line end alone decides this: the input derives " + change);
  }

  @ParameterizedTest
  @MethodSource("decidedByALineEnd")
  void warnsWhenALineEndAlonePassesAReject(String grammar, String text, String change) {
    caseFile(grammar, "reject", text);
    assertThat(unwrapped(green()))
        .contains("reject/x: a line end alone makes this a reject: the input derives " + change);
  }

  @Test
  void aRejectWithAnotherFaultGetsNoWarning() {
    caseFile(CRLF_LINES, "reject", "a\nb\n");
    assertThat(green()).doesNotContain("WARNING");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "s : A+ EOF ; A : 'a' ; | a~",
        "s : A (NL A)* EOF ; A : 'a' ; NL : '\\n' ; | a^~a^~",
        "s : (A NL)+ EOF ; A : 'a' ; NL : '\\r'? '\\n' ; | a^~a~",
        "s : A EOF ; A : 'a' ; C : '#' ~'\\n'* '\\n' -> skip ; | a#c~"
      })
  void aLexersLineEndsAreFoundInItsRules(String rules, String text) {
    build
        .file("src/main/antlr4/G.g4", "grammar G;\n" + rules)
        .file("src/test/grammar/G/accept/x", text.replace('~', '\n').replace('^', '\r'));
    assertThat(green()).contains("1 passed");
  }

  @Test
  void invalidBytesAreReadAsWindows1252UnlessAnEncodingIsSet() {
    build
        .file("src/main/grammar/g.abnf", "s = \"a\" %x20AC\n")
        .file("src/test/grammar/g/accept/x", new byte[] {'a', (byte) 0x80});
    assertThat(unwrapped(green()))
        .contains("is not UTF-8 (byte 0x80 at offset 1), and was read as windows-1252");
    build.set("encoding", "UTF-8");
    assertThat(red())
        .contains("accept/x:1:2: byte 0x80 at offset 1 is not valid UTF-8", "Errors: 1");
  }
}
