package dev.cyk.notation.abnf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cyk.notation.FileReading;
import dev.cyk.notation.Reading;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SpecificationsTest {
  @TempDir Path folder;

  static Stream<Arguments> files() {
    return Reading.table(
        """
        @@ web.abnf
        Host = uri-host [ ":" port ]
        uri-host = <host, see [URI], Section 3>
        port = <port, see [URI], Section 3>
        label = "web"
        @@ uri.abnf
        host = label
        port = *DIGIT
        label = "uri"
        >> note uri.abnf:1:1: an earlier file has a rule of this name, so this one is called uri.host, and 1 more likewise
        >> 1: Host -> uri-host (':' port)?
        >> 2: uri-host -> uri.host
        >> 2: port -> DIGIT*
        >> 4: label -> 'web'i
        >> 1: uri.host -> uri.label
        >> 3: uri.label -> 'uri'i

        @@ web.abnf
        a = "/" <path as defined in RFC 3986> <path, except dots> <path of the file> name
        name = <Defined in RFC 5322>
        @@ rfc5322.abnf
        path = "mail"
        name = "n"
        @@ rfc3986.abnf
        path = "uri"
        name = "m"
        >> note rfc3986.abnf:1:1: an earlier file has a rule of this name, so this one is called rfc3986.path, and 1 more likewise
        >> 1: a -> '/' rfc3986.path ? path, except dots ? ? path of the file ? name
        >> 2: name -> 'n'i
        >> 1: path -> 'mail'i
        >> 1: rfc3986.path -> 'uri'i
        >> 2: rfc3986.name -> 'm'i

        @@ web.abnf
        a = <x, see [ONE]> <y, see [TWO]> z
        @@ one.abnf
        x = z
        z = "1"
        @@ two.abnf
        y = z
        z = "2"
        >> note two.abnf:2:1: an earlier file has a rule of this name, so this one is called two.z
        >> 1: a -> x y ? z ?
        >> if reached web.abnf:1:35: z may be the rule at one.abnf:2 or at two.abnf:2
        >> 1: x -> z
        >> 2: z -> '1'
        >> 1: y -> two.z
        >> 2: two.z -> '2'

        @@ web.abnf
        a = <x, see [ONE]> <y, see [TWO]> z
        @@ choice.abnf
        z = <z, see [two]>
        @@ one.abnf
        x = z
        z = "1"
        @@ two.abnf
        y = z
        z = "2"
        >> note one.abnf:2:1: an earlier file has a rule of this name, so this one is called one.z
        >> note two.abnf:2:1: an earlier file has a rule of this name, so this one is called two.z
        >> 1: a -> x y z
        >> 1: z -> two.z
        >> 1: x -> one.z
        >> 2: one.z -> '1'
        >> 1: y -> two.z
        >> 2: two.z -> '2'

        @@ web.abnf
        a = b word
        word = "web"
        @@ mail.md
        ```abnf
        b = word
        word = "mail"
        word =/ "post"
        ```
        >> note mail.md: took 1 block of grammar from this Markdown
        >> note mail.md:3:1: an earlier file has a rule of this name, so this one is called mail.word
        >> 1: a -> b word
        >> 2: word -> 'web'i
        >> 2: b -> mail.word
        >> 3: mail.word -> 'mail'i | 'post'i

        @@ web.abnf
        Host = authority
        @@ uri.abnf
        authority = host
        host = "h"
        >> note uri.abnf:2:1: an earlier file has a rule of this name, so this one is called uri.host
        >> 1: Host -> authority
        >> 1: authority -> uri.host
        >> 2: uri.host -> 'h'i

        @@ web.abnf
        a = <b, see [MORE]> <c, see [MORE]>
        d = <e, see [URI]>
        @@ more.abnf
        b = "b"
        c = "c"
        d = "d"
        >> 1: a -> b c
        >> 3: d -> 'd'i
        >> 1: b -> 'b'i
        >> 2: c -> 'c'i

        @@ g.abnf
        a = CHAR char
        @@ json.md
        ```abnf
        char = "c"
        ```
        >> note json.md: took 1 block of grammar from this Markdown
        >> 1: a -> [\\u{1}-\\u{7F}] char
        >> 2: char -> 'c'i

        @@ g.abnf
        tag = 1*<any CHAR except "+">
        @@ more.abnf
        tag = 1*ALPHA
        >> 1: tag -> ALPHA+

        @@ g.ebnf
        text = { plain };
        plain = ? any character ? - "<";
        @@ more.ebnf
        plain = "a".."z";
        >> 1: text -> plain*
        >> 1: plain -> [a-z]

        @@ g.bnf
        <a> ::= "x" | "y" ...omitted...
        @@ more.bnf
        <a> ::= "z"
        >> 1: a -> 'x' | 'z'

        @@ g.abnf
        top = 'Ab' "c"
        >> warning g.abnf:1:1: this file is named .abnf, but is read as ebnf, where "a" does not match A
        >> 1: top -> 'Ab' 'c'

        @@ g.abnf
        top = 'Ab' "c"
        @@ notation=ebnf
        >> 1: top -> 'Ab' 'c'
        """);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("files")
  void reads(String files, String outcome) throws IOException {
    assertThat(FileReading.outcome(folder, files)).isEqualTo(outcome);
  }
}
