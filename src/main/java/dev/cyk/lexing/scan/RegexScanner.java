package dev.cyk.lexing.scan;

import dev.cyk.text.Budget;
import dev.cyk.text.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Follows all the ways through a regular expression at once, in order of priority (Pike's machine).
 * It finds the match that Java would, passing over an empty one, but needs no stack for a long one.
 */
final class RegexScanner implements Scanner {
  private final RegexProgram program;
  private final String text;
  private final Budget budget;
  private final DeadEnds deadEnds;
  private final List<MeteredMatcher> matchers = new ArrayList<>();
  private final IntList pending = new IntList();
  private final long[] lastSeen;
  private long round;

  /** The reading instructions that wait at the current offset, and those for the next. */
  private IntList waiting = new IntList();

  private IntList following = new IntList();

  RegexScanner(RegexProgram program, String text, Budget budget) {
    this.program = program;
    this.text = text;
    this.budget = budget;
    deadEnds = new DeadEnds(budget);
    lastSeen = new long[program.length()];
    for (Pattern leaf : program.leaves()) {
      matchers.add(new MeteredMatcher(leaf, text, budget));
    }
  }

  @Override
  public int end(int start) {
    if (start == text.length() || !program.mayStartWith(text.charAt(start))) {
      return start;
    }
    int end = start;
    beginRound();
    follow(program.entry(), start, false);
    for (int at = start; at < text.length() && !following.isEmpty(); ) {
      beginRound();
      budget.spend(waiting.size());
      int codePoint = text.codePointAt(at);
      int next = at + Character.charCount(codePoint);
      for (int i = 0; i < waiting.size(); i++) {
        int instruction = waiting.get(i);
        if (reads(instruction, codePoint, at) && follow(program.next(instruction), next, true)) {
          end = next;
          deadEnds.matched();
          break;
        }
      }
      if (DeadEnds.isCheckpoint(at, next)) {
        dropDeadEnds(next);
      }
      at = next;
    }
    deadEnds.finish();
    return end;
  }

  private void beginRound() {
    IntList spare = waiting;
    waiting = following;
    following = spare;
    following.clear();
    round++;
  }

  private boolean reads(int instruction, int codePoint, int at) {
    return codePoint < 128 ? program.readsAscii(instruction, codePoint) : holds(instruction, at);
  }

  private boolean holds(int instruction, int at) {
    return matchers.get(program.operand(instruction)).matchEnd(at) >= 0;
  }

  /** Queues what can be read next. A match ends that, since all the rest has lower priority. */
  private boolean follow(int first, int at, boolean mayMatch) {
    pending.clear();
    pending.add(first);
    while (!pending.isEmpty()) {
      int instruction = pending.pop();
      if (lastSeen[instruction] == round) {
        continue;
      }
      lastSeen[instruction] = round;
      RegexProgram.Op op = program.op(instruction);
      if (op == RegexProgram.Op.READ) {
        following.add(instruction);
      } else if (op == RegexProgram.Op.FORK) {
        pending.add(program.operand(instruction));
        pending.add(program.next(instruction));
      } else if (op == RegexProgram.Op.ASSERT && holds(instruction, at)) {
        pending.add(program.next(instruction));
      } else if (op == RegexProgram.Op.MATCH && mayMatch) {
        return true;
      }
    }
    return false;
  }

  private void dropDeadEnds(int at) {
    beginRound();
    for (int i = 0; i < waiting.size(); i++) {
      if (deadEnds.pass(waiting.get(i), at)) {
        following.add(waiting.get(i));
      }
    }
  }
}
