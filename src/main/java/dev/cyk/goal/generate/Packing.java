package dev.cyk.goal.generate;

import dev.cyk.grammar.Expr;
import dev.cyk.sample.Aim;
import dev.cyk.sample.Phrase;
import dev.cyk.sample.Piece;
import dev.cyk.sample.RuleNode;
import dev.cyk.sample.Sampler;
import dev.cyk.sample.Steering;
import dev.cyk.sample.Variety;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps the file short: has the text for one feature take other open ones on its way. */
final class Packing implements Steering {
  /** The terminals that a text may grow by. */
  private static final int ROOM = 20;

  /** A feature that so many texts were meant to need, and did not, is left to its own search. */
  private static final int MOST_OFFERS = 2;

  /** Targets up to this length are strung together, like the escapes in a string. */
  private static final double SHORT = 3;

  private final Sampler sampler;
  private final Usage done;
  private final Map<RuleNode, List<Site>> sitesAt = new HashMap<>();
  private final Map<Feature, Integer> offers = new HashMap<>();
  private final Set<Feature> inText = new HashSet<>();
  private double room;

  /** A feature is open until it is among those needed in {@code done}. */
  Packing(Sampler sampler, List<Site> sites, Usage done) {
    this.sampler = sampler;
    this.done = done;
    for (Site site : sites) {
      sitesAt.computeIfAbsent(site.part(), absent -> new ArrayList<>()).add(site);
    }
  }

  /** A phrase for the site that takes more than its cheapest does, or null. */
  @Nullable Phrase pack(Site site, List<RuleNode> route) {
    room = ROOM;
    inText.clear();
    inText.add(site.feature());
    int loop = route.size() - 2;
    while (loop >= 0 && !isLoop(route.get(loop))) {
      loop--;
    }
    Phrase phrase =
        loop >= 0 && site.count() < 0 && site.part().length() <= SHORT
            ? inLaps(site, route, loop + 1)
            : phrase(site.aim(route));
    return inText.size() > 1 ? phrase : null;
  }

  /** Goes round a repetition again and again, each time for a neighbour of the target. */
  private @Nullable Phrase inLaps(Site site, List<RuleNode> route, int item) {
    List<RuleNode> lap = route.subList(item, route.size());
    Phrase first = phrase(site.aim(lap));
    if (first == null) {
      return null;
    }
    int last = lap.size() - 1;
    boolean inChoice = last > 0 && lap.get(last - 1).expr() instanceof Expr.Choice;
    Aim neighbour = Aim.at(inChoice ? lap.subList(0, last) : lap);
    List<Piece> pieces = new ArrayList<>(first.pieces());
    int length = Math.max(1, first.terminalsBefore(first.pieces().size()));
    while (room >= length) {
      int before = inText.size();
      Phrase next = phrase(neighbour);
      if (next == null || inText.size() == before) {
        break;
      }
      pieces.addAll(next.pieces());
      room -= length;
    }
    Phrase context =
        sampler.phrase(Aim.at(route.subList(0, item + 1)), Variety.none(), Steering.NONE);
    return context == null ? null : context.around(new Phrase(pieces, first.from(), first.to()));
  }

  @Override
  public RuleNode alternative(RuleNode choice, RuleNode usual) {
    for (RuleNode child : choice.children()) {
      double growth = child.length() - usual.length();
      for (Site site : at(child)) {
        if (growth <= room && isOpen(site) && (site.isAlternative() || site.text() != null)) {
          if (site.isAlternative()) {
            offer(site, growth);
          }
          return child;
        }
      }
    }
    return usual;
  }

  @Override
  public int count(RuleNode repetition, int usual) {
    Site most = null;
    double length = repetition.children().get(0).length();
    for (Site site : at(repetition)) {
      if (site.count() > (most == null ? usual : most.count())
          && (site.count() - usual) * length <= room
          && isOpen(site)) {
        most = site;
      }
    }
    if (most == null) {
      return usual;
    }
    offer(most, (most.count() - usual) * length);
    return most.count();
  }

  @Override
  public @Nullable String text(RuleNode leaf) {
    for (Site site : at(leaf)) {
      if (site.text() != null && isOpen(site)) {
        offer(site, 0);
        return site.text();
      }
    }
    return null;
  }

  private @Nullable Phrase phrase(Aim aim) {
    return sampler.phrase(aim, Variety.none(), this);
  }

  private List<Site> at(RuleNode part) {
    return sitesAt.getOrDefault(part, List.of());
  }

  private boolean isOpen(Site site) {
    Feature feature = site.feature();
    return !done.needed().contains(feature)
        && !inText.contains(feature)
        && offers.getOrDefault(feature, 0) < MOST_OFFERS;
  }

  private void offer(Site site, double growth) {
    inText.add(site.feature());
    offers.merge(site.feature(), 1, Integer::sum);
    room -= growth;
  }

  private static boolean isLoop(RuleNode part) {
    return part.expr() instanceof Expr.Repeat repeat && repeat.max() == Expr.Repeat.UNBOUNDED;
  }
}
