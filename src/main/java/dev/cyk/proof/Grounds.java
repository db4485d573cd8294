package dev.cyk.proof;

import dev.cyk.grammar.Rule;
import dev.cyk.proof.certificate.Certificate;
import dev.cyk.proof.certificate.Certificate.Claim;
import dev.cyk.text.Visible;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Says what the proof of the same language rests on. */
final class Grounds {
  private Grounds() {}

  static List<String> ofRules(
      Version earlier, Version current, Certificate there, Certificate back) {
    List<String> renamed = new ArrayList<>();
    Set<String> inlined = onlyIn(earlier, current);
    Set<String> extracted = onlyIn(current, earlier);
    Set<Claim> converse = claims(back);
    for (Claim claim : claims(there)) {
      String before = name(earlier, claim.left());
      String after = name(current, claim.right());
      if (converse.contains(new Claim(/* left= */ claim.right(), /* right= */ claim.left()))
          && inlined.contains(before)
          && extracted.remove(after)) {
        inlined.remove(before);
        renamed.add(before + " to " + after);
      }
    }
    Set<String> regrouped = new LinkedHashSet<>();
    there.simulated().keySet().forEach(claim -> regrouped.add(name(current, claim.right())));
    back.simulated().keySet().forEach(claim -> regrouped.add(name(current, claim.left())));
    regrouped.retainAll(authored(current));
    regrouped.removeAll(extracted);
    List<String> grounds = new ArrayList<>();
    add("renamed ", renamed, grounds);
    add("inlined ", inlined, grounds);
    add("extracted ", extracted, grounds);
    add("regrouped ", regrouped, grounds);
    grounds.add(
        (grounds.isEmpty() ? "every" : "every other")
            + " rule that "
            + Visible.text(current.acceptor().startRule().name())
            + " reaches is unchanged");
    return grounds;
  }

  static List<String> ofTokens(SharedAlphabet alphabet) {
    TokenNaming naming = alphabet.naming();
    LexerProof lexers = alphabet.lexers();
    List<String> grounds = new ArrayList<>();
    if (naming == null || lexers == null) {
      return grounds;
    } else if (!alphabet.pairing().sameSplits()) {
      grounds.add("the lexers differ only on texts that neither version accepts");
    } else if (!naming.keepsTypes()) {
      grounds.add(
          "the lexers split every text alike, and the rules allow for the changed token types");
    } else {
      List<String> renamed = new ArrayList<>();
      naming.renamed.forEach((before, after) -> renamed.add(before + " as " + after));
      grounds.add(
          "the lexers give the same tokens"
              + (renamed.isEmpty() ? "" : ", with " + Proof.named(renamed)));
    }
    if (lexers.current.model().code() != null) {
      grounds.add(
          "the lexer's code is unchanged, and so are the classes that it calls, by assumption");
    }
    if (lexers.current.version().hasPredicates()) {
      grounds.add("each predicate of the parser stands where it stood");
    }
    return grounds;
  }

  private static void add(String verb, Iterable<String> names, List<String> grounds) {
    List<String> all = new ArrayList<>();
    names.forEach(all::add);
    if (!all.isEmpty()) {
      grounds.add(verb + Proof.named(all));
    }
  }

  private static Set<Claim> claims(Certificate certificate) {
    Set<Claim> claims = new LinkedHashSet<>(certificate.alike());
    claims.addAll(certificate.simulated().keySet());
    return claims;
  }

  private static Set<String> onlyIn(Version one, Version other) {
    Set<String> names = authored(one);
    names.removeAll(authored(other));
    return names;
  }

  private static Set<String> authored(Version version) {
    Set<String> names = new LinkedHashSet<>();
    version.reachable().stream().filter(Rule::isAuthored).forEach(rule -> names.add(rule.name()));
    return names;
  }

  private static String name(Version version, int rule) {
    return (rule < version.grammar().rules().size()
            ? version.rule(rule)
            : version.acceptor().startRule())
        .name();
  }
}
