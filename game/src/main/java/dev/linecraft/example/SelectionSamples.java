package dev.linecraft.example;

import com.artemis.World;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.View;
import dev.linecraft.picking.Figure;
import dev.linecraft.picking.Hit;
import dev.linecraft.picking.Probe;
import dev.linecraft.selection.Drag;
import dev.linecraft.selection.DragListener;
import dev.linecraft.selection.Pick;
import dev.linecraft.selection.Picker;
import dev.linecraft.selection.SelectionInput;
import dev.linecraft.selection.SelectionSystem;
import dev.linecraft.selection.Snapping;
import dev.linecraft.style.StrokeStyle;
import java.util.Deque;

/** The snippets of the manual's page on selection. */
final class SelectionSamples {
  private SelectionSamples() {}

  static void pick(World world, Lines lines, LinePath path) {
    lines.create(path).width(6).selectable();

    Picker picker = world.getSystem(SelectionSystem.class).newPicker().extraWidth(4);
    Pick pick = new Pick();
    if (picker.pick(Gdx.input.getX(), Gdx.graphics.getHeight() - Gdx.input.getY(), pick)) {
      System.out.println(pick.entity + ", segment " + pick.segment + ", at " + pick.point);
    }
  }

  static void input(World world, Deque<Drag> history) {
    SelectionInput input = new SelectionInput(world).snapping(Snapping.grid(10));
    input.addListener(
        new DragListener() {
          @Override
          public void ended(Drag drag) {
            history.push(drag);
          }
        });
    Gdx.input.setInputProcessor(input);
  }

  static boolean plain(LinePath path, StrokeStyle style, Camera camera) {
    Figure figure = new Figure(path, style);
    View view = new View().set(camera, 1280, 720);
    boolean isHit = new Probe().pick(figure, view, 640, 360, new Hit());
    figure.dispose();
    return isHit;
  }
}
