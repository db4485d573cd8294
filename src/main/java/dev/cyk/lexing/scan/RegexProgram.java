package dev.cyk.lexing.scan;

import dev.cyk.text.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A regular expression as instructions for {@link RegexScanner}. Immutable once compiled. */
final class RegexProgram {
  private static final int MOST_INSTRUCTIONS = 10_000;
  private static final int ASCII = 128;

  /** What one instruction does. */
  enum Op {
    MATCH,
    READ,
    ASSERT,
    /** Goes on at its next instruction and, with lower priority, at its other one. */
    FORK
  }

  private final List<Op> ops = new ArrayList<>();
  private final IntList nexts = new IntList();

  /** A fork's other instruction, or the index of a leaf. */
  private final IntList operands = new IntList();

  private final List<Pattern> leaves = new ArrayList<>();
  private final List<BitSet> asciiMatches = new ArrayList<>();
  private final int entry;
  private final BitSet asciiStarts = new BitSet(ASCII);

  private RegexProgram(Regex regex) {
    entry = emit(regex, add(Op.MATCH, 0, 0));
    BitSet seen = new BitSet();
    IntList pending = new IntList();
    pending.add(entry);
    while (!pending.isEmpty()) {
      int at = pending.pop();
      if (op(at) == Op.READ) {
        asciiStarts.or(asciiMatches.get(operand(at)));
      } else if (op(at) != Op.MATCH && !seen.get(at)) {
        seen.set(at);
        pending.add(next(at));
        pending.add(op(at) == Op.FORK ? operand(at) : next(at));
      }
    }
  }

  /** The program, or null if counted repetitions make it too long. */
  static @Nullable RegexProgram compile(Regex regex) {
    return size(regex) > MOST_INSTRUCTIONS ? null : new RegexProgram(regex);
  }

  private static double size(Regex regex) {
    if (regex instanceof Regex.Repeat repeat) {
      int copies = repeat.max() == Regex.Repeat.UNBOUNDED ? repeat.min() : repeat.max();
      return (copies + 1.0) * (size(repeat.item()) + 1);
    }
    List<Regex> parts =
        regex instanceof Regex.Sequence sequence
            ? sequence.items()
            : regex instanceof Regex.Choice choice ? choice.alternatives() : List.of();
    double size = 1;
    for (Regex part : parts) {
      size += size(part);
    }
    return size;
  }

  /** Emits what matches the expression and goes on at {@code next}, and returns its entry. */
  private int emit(Regex regex, int next) {
    if (regex instanceof Regex.Atom atom) {
      return add(Op.READ, next, leaf(atom.pattern()));
    } else if (regex instanceof Regex.Assertion assertion) {
      return add(Op.ASSERT, next, leaf(assertion.pattern()));
    } else if (regex instanceof Regex.Sequence sequence) {
      int first = next;
      for (int i = sequence.items().size() - 1; i >= 0; i--) {
        first = emit(sequence.items().get(i), first);
      }
      return first;
    } else if (regex instanceof Regex.Choice choice) {
      int last = choice.alternatives().size() - 1;
      int first = emit(choice.alternatives().get(last), next);
      for (int i = last - 1; i >= 0; i--) {
        first = add(Op.FORK, emit(choice.alternatives().get(i), next), first);
      }
      return first;
    }
    return emitRepeat((Regex.Repeat) regex, next);
  }

  private int emitRepeat(Regex.Repeat repeat, int next) {
    boolean loops = repeat.max() == Regex.Repeat.UNBOUNDED;
    int first = next;
    for (int optional = loops ? 1 : repeat.max() - repeat.min(); optional > 0; optional--) {
      int fork = add(Op.FORK, 0, 0);
      int more = emit(repeat.item(), loops ? fork : first);
      nexts.set(fork, repeat.reluctant() ? next : more);
      operands.set(fork, repeat.reluctant() ? more : next);
      first = fork;
    }
    for (int i = 0; i < repeat.min(); i++) {
      first = emit(repeat.item(), first);
    }
    return first;
  }

  private int add(Op op, int next, int operand) {
    ops.add(op);
    nexts.add(next);
    operands.add(operand);
    return ops.size() - 1;
  }

  private int leaf(Pattern pattern) {
    if (!leaves.contains(pattern)) {
      BitSet matches = new BitSet(ASCII);
      Matcher matcher = pattern.matcher("");
      for (int codePoint = 0; codePoint < ASCII; codePoint++) {
        matches.set(codePoint, matcher.reset(Character.toString(codePoint)).matches());
      }
      leaves.add(pattern);
      asciiMatches.add(matches);
    }
    return leaves.indexOf(pattern);
  }

  /** False if no match starts with this char, as at most tokens. */
  boolean mayStartWith(char first) {
    return first >= ASCII || asciiStarts.get(first);
  }

  int entry() {
    return entry;
  }

  int length() {
    return ops.size();
  }

  Op op(int instruction) {
    return ops.get(instruction);
  }

  int next(int instruction) {
    return nexts.get(instruction);
  }

  int operand(int instruction) {
    return operands.get(instruction);
  }

  List<Pattern> leaves() {
    return leaves;
  }

  /** Whether a reading instruction takes a code point below 128. */
  boolean readsAscii(int instruction, int codePoint) {
    return asciiMatches.get(operand(instruction)).get(codePoint);
  }
}
