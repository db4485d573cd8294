package dev.cyk.notation.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.notation.FileReading;
import dev.cyk.notation.Reading;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RfcXmlBlocksTest {
  @TempDir Path folder;

  static Stream<Arguments> files() {
    return Reading.table(
        """
        @@ rfc.xml
        <?xml version="1.0"?>
        <!DOCTYPE rfc [ <!-- it's <sourcecode> --> <!ENTITY comma '","'> ]>
        <rfc><t>a = "prose"</t>
        <!-- <sourcecode type="abnf">old = "x"</sourcecode> -->
        <sourcecode type="abnf"
          name="a>b">list = item *(&comma; item)
        </sourcecode>
        <sourcecode type="json">item = 1</sourcecode>
        <artwork type="abnf"><![CDATA[
        item = "<&" / tag]]>
        tag = &quot;&lt;&#x61;" <!-- a
        comment --> "b"
        last = tag</artwork></rfc>
        >> note rfc.xml: took 2 blocks of grammar from this RFC XML
        >> 6: list -> item (',' item)*
        >> 10: item -> '<&' | tag
        >> 11: tag -> '<a'i 'b'i
        >> 13: last -> tag

        @@ rfc.xml
        <rfc><sourcecode type="abnf">a = &quot;&lt;&quot; | b</sourcecode></rfc>
        @@ notation=abnf
        >> note rfc.xml: took 1 block of grammar from this RFC XML
        >> error rfc.xml:1:51: unexpected '|'

        @@ rfc.xml
        <rfc><artwork type="abnf">&lt;CODE BEGINS>
        a = "x"
        &lt;CODE ENDS></artwork></rfc>
        >> note rfc.xml: took 1 block of grammar from this RFC XML
        >> 2: a -> 'x'i

        @@ rfc.xml
        <rfc><artwork>
          +---+
        </artwork><artwork>
          a = 1*DIGIT
        </artwork></rfc>
        >> note rfc.xml: took 1 block of grammar from this RFC XML
        >> 4: a -> DIGIT+
        """);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("files")
  void reads(String files, String outcome) throws IOException {
    assertThat(FileReading.outcome(folder, files)).isEqualTo(outcome);
  }

  /** Each file would add a rule, or stop the parser, if it were read. */
  @Test
  void nothingOutsideTheDocumentIsRead() throws IOException {
    URI rules = Files.writeString(folder.resolve("more.txt"), "leaked = \"x\"").toUri();
    URI broken = Files.writeString(folder.resolve("broken.dtd"), "<!no declaration").toUri();
    String document =
        """
        @@ rfc.xml
        <!DOCTYPE rfc SYSTEM "BROKEN" [
          <!ENTITY more SYSTEM "RULES"> <!ENTITY % types SYSTEM "BROKEN"> %types;
        ]>
        <rfc xmlns:xi="http://www.w3.org/2001/XInclude"><t>&nbsp;</t>
        <sourcecode type="abnf">a = "a"
        &more;
        b = "b"</sourcecode>
        <sourcecode type="abnf">c = "c"
        <xi:include href="RULES" parse="text"/></sourcecode>
        <sourcecode type="abnf" src="RULES"/></rfc>
        """
            .replace("RULES", rules.toString())
            .replace("BROKEN", broken.toString());

    assertThat(FileReading.outcome(folder, document))
        .isEqualTo(
            """
            warning rfc.xml:5:1: this block is read without &more;, which is in another file
            warning rfc.xml:8:1: this block is read without <xi:include>, which is in another file
            warning rfc.xml:10:1: this block is marked as grammar, but is no rule, so it is left out
            note rfc.xml: took 2 blocks of grammar from this RFC XML
            5: a -> 'a'i
            7: b -> 'b'i
            8: c -> 'c'i""");
  }

  @Test
  void brokenXmlIsRefusedAtItsPlace() throws IOException {
    assertThat(FileReading.outcome(folder, "@@ rfc.xml\n<rfc>\n<artwork></rfc>"))
        .startsWith("error rfc.xml:2:12: this XML cannot be read: ");
  }

  @Test
  void entitiesCannotGrowWithoutBound() throws IOException {
    StringBuilder document = new StringBuilder("@@ rfc.xml\n<!DOCTYPE rfc [<!ENTITY e0 'text'>");
    for (int i = 1; i < 10; i++) {
      document.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
    }
    document.append("]><rfc><artwork>&e9;</artwork></rfc>");

    assertThat(FileReading.outcome(folder, document.toString()))
        .matches("error rfc.xml:1:\\d+: this XML cannot be read: .*");
  }
}
