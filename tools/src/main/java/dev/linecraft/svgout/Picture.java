package dev.linecraft.svgout;

import com.artemis.World;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Placement;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.View;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.placement.Layers;
import dev.linecraft.placement.LineMask;
import dev.linecraft.placement.MaskMode;
import dev.linecraft.scene.Scene;
import dev.linecraft.visibility.BrightnessSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
    FogSettings fog = world.getSystem(BrightnessSystem.class).settings();
    Map<LineMask, String> masks = new HashMap<>();
    for (Figure figure : figures) {
      Placement placement = figure.placement();
      LineMask mask = placement.mask();
      if (!placement.isActive() || !Layers.contains(layers, placement.layer())) {
        continue;
      }
      if (mask == null) {
        xml.open("g");
      } else {
        String id = masks.computeIfAbsent(mask, unwritten -> define(unwritten, view));
        xml.open("g")
            .set(mask.mode() == MaskMode.REVEAL ? "clip-path" : "mask", "url(#" + id + ")");
      }
      xml.enter().title(figure.name());
      new FigureWriter(figure, view, fog, xml).write();
      xml.leave("g");
    }
  }

  /**
   * Writes a mask and returns its id. A clip path cannot be turned inside out, so one that hides is
   * an SVG mask.
   */
  private String define(LineMask mask, View view) {
    String id = xml.newId();
    boolean reveals = mask.mode() == MaskMode.REVEAL;
    String element = reveals ? "clipPath" : "mask";
    xml.open(element).set("id", id);
    if (!reveals) {
      xml.set("maskUnits", "userSpaceOnUse")
          .set("x", 0)
          .set("y", 0)
          .set("width", view.width())
          .set("height", view.height())
          .enter();
      xml.open("rect")
          .set("width", view.width())
          .set("height", view.height())
          .set("fill", "white")
          .end();
    } else {
      xml.enter();
    }
    Lens lens = new Lens(view, mask.points().space(), mask.matrix());
    LinePath outline = mask.path();
    PolygonMesh mesh = mask.mesh();
    Vector3 point = new Vector3();
    xml.open("path").set("fill", "black").data();
    if (outline != null) {
      lens.rings(outline, xml);
    }
    for (int polygon = 0; mesh != null && polygon < mesh.polygonCount(); polygon++) {
      List<Lens.Place> corners = new ArrayList<>();
      for (int i = 0; i < mesh.cornerCount(polygon); i++) {
        corners.add(lens.place(mesh.vertices().point(mesh.vertexAt(polygon, i), point)));
      }
      lens.patch(corners, xml);
    }
    xml.endData().leave(element);
    return id;
  }
}
