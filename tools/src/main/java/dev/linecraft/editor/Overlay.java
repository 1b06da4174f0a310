package dev.linecraft.editor;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Disposable;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.gui.Palette;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;

/**
 * What is drawn over the scene: the grid, the selection's points, the box, a drag in progress and
 * the preview.
 */
final class Overlay implements Disposable {
  private static final int CELLS = 60;

  /** Whether the selection is also shown as simplifying would leave it. */
  boolean previews;

  private final LineRenderer renderer = new LineRenderer();
  private final PointList handles = new PointList().space(Space.SCREEN);
  private final PointList chosen = new PointList().space(Space.SCREEN);
  private int previewPoints;

  Overlay() {
    StrokeMaterial rim = StrokeMaterial.outline(1, Palette.PANEL);
    renderer.addPoints(
        handles,
        new StrokeStyle()
            .width(5)
            .cap(Cap.ROUND)
            .color(Palette.INK)
            .materials(rim, StrokeMaterial.ALPHA));
    renderer.addPoints(
        chosen,
        new StrokeStyle().width(8).color(Palette.CYAN).materials(rim, StrokeMaterial.ALPHA));
  }

  /** The points that the last preview had. */
  int previewPoints() {
    return previewPoints;
  }

  /** Draws what goes under the scene. */
  void drawGrid(Editor editor, Placing placing) {
    Vector3 middle =
        placing.snaps && placing.target != Placing.Target.MESH
            ? placing.placeAt(
                editor.live.viewport.getScreenWidth() / 2f,
                editor.live.viewport.getScreenHeight() / 2f)
            : null;
    handles.clear();
    chosen.clear();
    if (middle != null) {
      renderer
          .debug()
          .path(
              Shapes.grid(2 * CELLS * placing.grid, 2 * CELLS * placing.grid, 2 * CELLS, 2 * CELLS)
                  .inPlane(placing.target.normal())
                  .translate(middle.x, middle.y, middle.z))
          .color(Palette.FAINT);
    }
    if (editor.scene.camera == null) {
      renderer
          .debug()
          .path(Shapes.rectangle(new Rectangle(0, 0, editor.scene.width, editor.scene.height)))
          .color(Palette.SLATE)
          .dash(4);
    }
    flush(editor);
  }

  void draw(Editor editor, Gestures gestures, Edits edits) {
    previewPoints = 0;
    editor.selection.forEach(
        (index, points) -> {
          editor.live.forEachOnScreen(
              index,
              (place, point) -> (points.get(point) ? chosen : handles).add(place.x, place.y));
          LinePath line = editor.live.line(index);
          if (previews && line != null) {
            LinePath simpler = edits.simplified(line).transform(editor.live.matrix(index));
            previewPoints += simpler.pointCount();
            renderer.debug().path(simpler).color(Palette.GREEN).width(1.5f);
          }
        });
    renderer
        .debug()
        .path(gestures.pending)
        .color(Palette.CYAN)
        .width(gestures.pending.pointCount() == 1 ? 8 : 2)
        .cap(Cap.ROUND)
        .join(Join.ROUND);
    if (gestures.box != null) {
      renderer
          .debug()
          .path(Shapes.rectangle(gestures.box).space(Space.SCREEN))
          .color(Palette.CYAN)
          .dash(4)
          .crisp(true);
    }
    flush(editor);
  }

  @Override
  public void dispose() {
    renderer.dispose();
  }

  private void flush(Editor editor) {
    renderer.draw(editor.live.viewport);
    renderer.debug().clear();
  }
}
