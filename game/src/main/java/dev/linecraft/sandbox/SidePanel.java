package dev.linecraft.sandbox;

import com.artemis.Aspect;
import com.badlogic.gdx.Input;
import dev.linecraft.gui.Gui;
import dev.linecraft.gui.Palette;
import dev.linecraft.render.RenderStats;
import java.util.List;
import java.util.Locale;

/** The list of scenes, the buttons and the figures of the latest frame. */
final class SidePanel {
  static final int WIDTH = 220;

  /** What the panel needs besides the list of scenes, which takes as many columns as it must. */
  private static final int HEIGHT_OF_THE_REST = 350;

  private static final int ROW_PITCH = 24;

  private static final float NOTICE_SECONDS = 3;
  private final Switches switches;
  private final Aspect.Builder everything = Aspect.all();
  private float frameSeconds;
  private float workSeconds;
  private long frames;
  private long lastEnd;
  private String notice = "";
  private float noticeSeconds;

  SidePanel(Switches switches) {
    this.switches = switches;
  }

  /** Forgets the times of the last scene. */
  void restartTiming() {
    frames = 0;
    frameSeconds = 0;
    workSeconds = 0;
  }

  /** Takes the nanoseconds at which the scene's part of a frame began and ended. */
  void timeFrame(long start, long end) {
    // A scene's first frame compiles its shaders, and is left out.
    if (frames++ > 0) {
      float frame = (end - lastEnd) / 1e9f;
      float share = frames == 2 ? 1 : Math.min(1, 4 * frame);
      frameSeconds += share * (frame - frameSeconds);
      workSeconds += share * ((end - start) / 1e9f - workSeconds);
      noticeSeconds -= frame;
    }
    lastEnd = end;
  }

  void announce(String text) {
    notice = text;
    noticeSeconds = NOTICE_SECONDS;
  }

  void showNotice(Gui gui, float middle, float bottom) {
    if (noticeSeconds > 0) {
      float width = gui.sketch().font(Gui.TEXT).width(notice) + 2 * Gui.PADDING;
      gui.sketch().box(middle - width / 2, bottom + Gui.PADDING, width, Gui.ROW, Palette.SLATE);
      gui.sketch()
          .centered(notice, middle, bottom + Gui.PADDING + Gui.ROW / 2f, Gui.TEXT, Palette.INK);
    }
  }

  void show(Gui gui, RunningScene scene, int bottom, int height) {
    gui.panel(0, bottom, WIDTH, height);
    gui.label("LINECRAFT", "Tab hides", Palette.ORANGE);
    List<String> names = switches.sceneNames;
    int columns = height < HEIGHT_OF_THE_REST + ROW_PITCH * names.size() ? 2 : 1;
    for (int i = 0; i < names.size(); i++) {
      if (i % columns == 0) {
        gui.row(Math.min(columns, names.size() - i));
      }
      if (gui.button(names.get(i), "", i == switches.scene)) {
        switches.scene = i;
      }
    }
    gui.heading("Run");
    gui.row(2);
    button(gui, Action.PAUSE);
    button(gui, Action.STEP);
    gui.row(2);
    button(gui, Action.RESET);
    button(gui, Action.SCREENSHOT);
    gui.heading("Overlays");
    button(gui, Action.COLLIDERS);
    button(gui, Action.BOUNDS);
    button(gui, Action.TESSELLATION);
    gui.label("Frame", milliseconds(frameSeconds), Palette.ORANGE);
    gui.label("Scene's share", milliseconds(workSeconds), Palette.MUTED);
    RenderStats stats = scene.renderer().stats();
    count(
        gui,
        "Entities",
        scene.world().getAspectSubscriptionManager().get(everything).getEntities().size());
    count(gui, "Segments drawn", stats.segmentsDrawn());
    count(gui, "Segments culled", stats.segmentsCulled());
    count(gui, "Draw calls", stats.drawCalls());
  }

  private void button(Gui gui, Action action) {
    if (gui.button(action.label, Input.Keys.toString(action.key), switches.isOn(action))) {
      switches.press(action);
    }
  }

  private static void count(Gui gui, String name, long count) {
    gui.label(name, Long.toString(count), Palette.MUTED);
  }

  private static String milliseconds(float seconds) {
    return seconds > 0 ? String.format(Locale.ROOT, "%.1f ms", 1000 * seconds) : "-";
  }
}
