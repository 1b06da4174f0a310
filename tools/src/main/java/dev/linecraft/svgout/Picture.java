package dev.linecraft.svgout;

import com.artemis.World;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.View;
import dev.linecraft.placement.Layers;
import dev.linecraft.scene.Scene;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import java.util.List;

/** Writes a world's frame: its background, and then what each camera sees. */
final class Picture {
  private final World world;
  private final Scene scene;
  private final Xml xml;
  private final List<Figure> figures;

  Picture(World world, Scene scene, Xml xml) {
    this.world = world;
    this.scene = scene;
    this.xml = xml;
    figures = Figure.allOf(world);
  }

  void write() {
    xml.begin(scene.width, scene.height);
    if (scene.background.a > 0) {
      xml.open("rect")
          .set("width", scene.width)
          .set("height", scene.height)
          .fill(Figure.pack(scene.background, 1))
          .end();
    }
    CameraSystem cameras = world.getSystem(CameraSystem.class);
    Viewport main = cameras.viewport();
    if (main == null) {
      write(new View().set(cameras.camera(), scene.width, scene.height), cameras.layers());
    } else {
      write(main, cameras.layers());
    }
    for (int i = 0; i < cameras.extraCount(); i++) {
      write(cameras.extra(i), cameras.extraLayers(i));
    }
  }

  private void write(Viewport viewport, int layers) {
    int width = viewport.getScreenWidth();
    int height = viewport.getScreenHeight();
    if (width <= 0 || height <= 0) {
      return;
    }
    String id = xml.newId();
    xml.open("g")
        .set("transform", "translate(" + viewport.getScreenX() + " " + viewport.getScreenY() + ")")
        .enter();
    xml.open("clipPath")
        .set("id", id)
        .enter()
        .open("rect")
        .set("width", width)
        .set("height", height)
        .end()
        .leave("clipPath");
    xml.open("g").set("clip-path", "url(#" + id + ")").enter();
    write(new View().set(viewport.getCamera(), width, height), layers);
    xml.leave("g").leave("g");
  }

  private void write(View view, int layers) {
    for (Figure figure : figures) {
      if (figure.placement().isActive() && Layers.contains(layers, figure.placement().layer())) {
        write(figure, view);
      }
    }
  }

  private void write(Figure figure, View view) {
    LinePath line = figure.line();
    if (line == null) {
      return;
    }
    Lens lens = new Lens(view, line.space(), figure.matrix());
    Vector3 point = new Vector3();
    StrokeStyle style = figure.style();
    xml.open("g").enter().title(figure.name());
    xml.open("path")
        .stroke(
            Figure.pack(style.getColor(new Color()), 1),
            style.width() * (style.unit() == WidthUnit.WORLD ? lens.projection.pixelsPerUnit() : 1),
            style)
        .data();
    for (int i = 0; i < line.segmentCount(); i++) {
      Lens.Place a = lens.place(line.point(line.startOf(i), point));
      Lens.Place b = lens.place(line.point(line.endOf(i), point));
      double[] range = {0, 1};
      for (int end = 0; end < 2 && Lens.clip(a, b, range); end++) {
        Lens.Place seen = a.toward(b, range[end]);
        xml.point(end == 0, lens.x(seen), lens.y(seen));
      }
    }
    xml.endData().leave("g");
  }
}
