package dev.linecraft.puzzle;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Disposable;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.gui.Palette;
import dev.linecraft.scene.Scene;
import dev.linecraft.style.WidthUnit;
import java.util.ArrayList;
import java.util.List;

/** One go at a level, in a world of its own. No time passes until the balls are released. */
public final class Attempt implements Disposable {
  private static final int FOR_WINNING = 500;
  private static final int FOR_A_STAR = 250;
  private static final int FOR_ALL_THE_INK = 1000;

  final World world;
  final RulesSystem rules = new RulesSystem();
  final InkSystem ink;

  private final Lines lines;
  private final List<Drawing.Mark> solution = new ArrayList<>();
  private int starCount;
  private boolean isReleased;

  /**
   * Sets a level up with the player's lines. The plugin says whether, and through what, it is
   * drawn.
   */
  public Attempt(Scene scene, Drawing drawing, LinecraftPlugin plugin) {
    ink = new InkSystem(drawing);
    world =
        new World(
            new WorldConfigurationBuilder().with(scene.configure(plugin)).with(ink, rules).build());
    lines = world.getSystem(Lines.class);
    for (int entity : scene.addTo(world).entities()) {
      prepare(entity);
    }
  }

  /** Plays a level to its end with no window: with its stored solution, or with nothing drawn. */
  public static Outcome replay(Scene scene, boolean solved) {
    Attempt attempt = new Attempt(scene, new Drawing(), new LinecraftPlugin());
    try {
      if (solved) {
        attempt.drawSolution();
      }
      attempt.release();
      while (attempt.outcome() == Outcome.OPEN) {
        attempt.frame(1 / 60f);
      }
      return attempt.outcome();
    } finally {
      attempt.dispose();
    }
  }

  /** Draws the stored solution, as far as the level's ink allows. */
  public void drawSolution() {
    solution.forEach(mark -> ink.add(mark.ink(), mark.path()));
  }

  /** Lets time pass from now on. */
  public void release() {
    isReleased = true;
  }

  /** Runs a frame. */
  public void frame(float seconds) {
    world.setDelta(isReleased ? seconds : 0);
    world.process();
  }

  /** How it stands. */
  public Outcome outcome() {
    return rules.outcome;
  }

  /** The middle of the balls that are left. Do not write to it. */
  public Vector2 focus() {
    return rules.focus;
  }

  /** The stars that have been collected. */
  public int stars() {
    return rules.stars;
  }

  /** The stars that the level has. */
  public int starCount() {
    return starCount;
  }

  /** The points for a win, from the stars and the ink that is left; 0 for anything else. */
  public int score() {
    return outcome() == Outcome.WON
        ? FOR_WINNING
            + FOR_A_STAR * stars()
            + Math.round(FOR_ALL_THE_INK * ink.left() / Math.max(1, level().ink))
        : 0;
  }

  Level level() {
    return rules.level;
  }

  boolean isReleased() {
    return isReleased;
  }

  @Override
  public void dispose() {
    world.dispose();
  }

  private void prepare(int entity) {
    rules.level = world.getMapper(Level.class).getSafe(entity, rules.level);
    Solution stored = world.getMapper(Solution.class).get(entity);
    if (stored != null) {
      solution.add(
          new Drawing.Mark(
              stored.ink,
              lines
                  .line(entity)
                  .path()
                  .copy()
                  .transform(lines.transform(entity).getWorldMatrix(new Affine3()))));
      world.delete(entity);
    }
    Piece piece = world.getMapper(Piece.class).get(entity);
    starCount += piece != null && piece.role == Piece.Role.STAR ? 1 : 0;
    if (piece != null && piece.role == Piece.Role.BALL) {
      Vector3 start = lines.transform(entity).getWorldPosition(new Vector3());
      rules.focus.set(start.x, start.y);
      lines
          .create()
          .trail(entity, 0.6f, 4)
          .width(16)
          .unit(WidthUnit.WORLD)
          .color(Palette.ORANGE)
          .opacity(0.5f)
          .order(-1);
    }
  }
}
