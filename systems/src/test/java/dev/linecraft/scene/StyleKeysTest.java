package dev.linecraft.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Stroke;
import dev.linecraft.format.InputException;
import dev.linecraft.geometry.Space;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.LineMask;
import dev.linecraft.placement.MaskMode;
import dev.linecraft.region.FillRule;
import dev.linecraft.style.Alignment;
import dev.linecraft.style.Cap;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Join;
import dev.linecraft.style.Overlap;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.TextureMode;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthCurve;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StyleKeysTest {
  private static final String THREE = "'line': {'points': [[0, 0], [10, 0], [20, 0], [30, 0]]}";
  @TempDir Path folder;
  private final World world =
      new World(new WorldConfigurationBuilder().with(new LinecraftPlugin()).build());
  private final Lines lines = world.getSystem(Lines.class);

  @BeforeEach
  void writeAssets() throws IOException {
    ImageIO.write(
        new BufferedImage(4, 2, BufferedImage.TYPE_INT_ARGB),
        "png",
        folder.resolve("a.png").toFile());
    Files.writeString(folder.resolve("a.atlas"), "a.png\nsize: 4, 2\nrope\nbounds: 0, 0, 2, 2\n");
    Files.writeString(
        folder.resolve("lost.atlas"), "lost.png\nsize: 4, 2\nrope\nbounds: 0, 0, 2, 2\n");
    Files.writeString(folder.resolve("bad.atlas"), "a.png\nsize: four\n");
    Files.writeString(folder.resolve("text.png"), "no picture");
    Files.writeString(folder.resolve("empty.png"), "");
    Files.writeString(folder.resolve("a.glsl"), "vec4 shade(Fragment f) { return f.color; }");
  }

  private Scene scene(String json) throws IOException {
    return Scene.read(
        new FileHandle(
            Files.writeString(folder.resolve("s.json"), json.replace('\'', '"')).toFile()));
  }

  private int entity(String keys) throws IOException {
    return scene("{'entities': [{" + keys + "}]}").addTo(world).entities()[0];
  }

  private Stroke stroke(String keys) throws IOException {
    return lines.stroke(entity("'stroke': {" + keys + "}, " + THREE));
  }

  @Test
  void listsAndRangesLieOverTheLinesOwnValuesInAnyOrder() throws IOException {
    Stroke stroke =
        stroke(
            """
      'segmentColors': [{'segment': 1, 'color': 'lime'}], 'colors': ['red', 'red', 'blue'], 'color': 'black',
      'segmentWidths': [{'from': 1, 'width': 7}, {'from': 1, 'to': 2, 'width': 9}], 'width': 2, 'smoothColor': true, 'smoothWidth': true""");
    assertThat(IntStream.range(0, 3).mapToObj(i -> stroke.getSegmentColor(i, new Color())))
        .containsExactly(Color.RED, Color.GREEN, Color.BLUE);
    assertThat(IntStream.range(0, 3).mapToObj(stroke::segmentWidth)).containsExactly(2f, 9f, 7f);
    assertThat(stroke.getColor(new Color())).isEqualTo(Color.BLACK);
    assertThat(stroke.isSmoothColor() && stroke.isSmoothWidth()).isTrue();
  }

  @Test
  void stopsAreEvenOrPlaced() throws IOException {
    Stroke even = stroke("'gradient': ['red', 'lime', 'blue'], 'widthCurve': [1, 0]");
    Stroke placed =
        stroke("'gradient': [[0.2, 'red'], [0.3, 'blue']], 'widthCurve': [[0.5, 2], [1, 3]]");
    assertThat(even.gradient()).isEqualTo(ColorGradient.of(Color.RED, Color.GREEN, Color.BLUE));
    assertThat(even.widthCurve()).isEqualTo(WidthCurve.of(1, 0));
    assertThat(placed.gradient())
        .isEqualTo(ColorGradient.of(new float[] {0.2f, 0.3f}, Color.RED, Color.BLUE));
    assertThat(placed.widthCurve()).isEqualTo(WidthCurve.of(new float[] {0.5f, 1}, 2, 3));
  }

  @Test
  void eachSimpleKeySetsItsSetting() throws IOException {
    Stroke stroke =
        stroke(
            """
      'maxWeldDistance': 11, 'cornerVertices': 2, 'cap': 'square', 'capVertices': 3, 'capLength': 4, 'crisp': true, 'alignment': 'flat', 'overlap': 'plain',
      'dash': [5, 6], 'dashOffset': -7, 'textureMode': 'tile', 'textureScale': 8, 'textureOffset': 0.5""");
    assertThat(
            List.<Object>of(
                stroke.maxWeldDistance(),
                stroke.cornerVertices(),
                stroke.join(),
                stroke.capVertices(),
                stroke.cap(),
                stroke.capLength(),
                stroke.isCrisp(),
                stroke.alignment(),
                stroke.overlap(),
                stroke.dashOffset(),
                stroke.textureMode(),
                stroke.textureScale(),
                stroke.textureOffset()))
        .containsExactly(
            11f,
            2,
            Join.ROUND,
            3,
            Cap.SQUARE,
            4f,
            true,
            Alignment.FLAT,
            Overlap.PLAIN,
            -7f,
            TextureMode.TILE,
            8f,
            0.5f);
    assertThat(stroke.dashes().lengths()).containsExactly(5, 6);
  }

  @Test
  void texturesAreFoundBesideTheSceneWithNoGl() throws IOException {
    assertThat(Path.of(stroke("'texture': 'a.png'").texture().path()))
        .isEqualTo(folder.resolve("a.png"));
    assertThat(stroke("'texture': {'file': 'a.atlas', 'region': 'rope'}").texture().regionName())
        .isEqualTo("rope");
  }

  @Test
  void tipsHaveTheirOwnShapeOffsetScaleAndColour() throws IOException {
    EndCap cap =
        stroke(
                """
      'endCap': {'front': {'outline': [0, 1], 'length': 2, 'width': 3, 'offset': 1, 'scale': 4, 'color': 'red'}, 'back': {'texture': 'a.png'}}""")
            .endCap();
    Tip front = cap.frontTip();
    assertThat(
            List.<Object>of(
                front.outline(),
                front.length(),
                front.width(),
                front.offset(),
                front.scale(),
                front.getColor(new Color())))
        .containsExactly(WidthCurve.of(0, 1), 2f, 3f, 1f, 4f, Color.RED);
    assertThat(cap.backTip().texture().path()).endsWith("a.png");
    assertThat(stroke("'endCap': {'mirrored': 'diamond'}").endCap())
        .extracting(EndCap::frontTip, EndCap::backTip)
        .containsOnly(Tip.DIAMOND);
    assertThat(stroke("'endCap': 'arrow'").endCap()).isSameAs(EndCap.ARROW);
  }

  @Test
  void aCapsNameBelongsToItsScene() throws IOException {
    String json =
        "{'entities': [{'stroke': {'endCap': 'pin'}}], 'endCaps': {'pin': {'%s': 'arrow'}}}";
    EndCap own = lines.endCaps().define("pin", EndCap.mirrored(Tip.DIAMOND));
    Scene fronts = scene(json.formatted("front"));
    int[] entities = {
      fronts.addTo(world).entities()[0],
      scene(json.formatted("back")).addTo(world).entities()[0],
      fronts.addTo(world).entities()[0]
    };
    assertThat(lines.endCaps().get("pin")).isSameAs(own);
    lines.endCaps().remove("pin");
    assertThat(IntStream.of(entities).mapToObj(entity -> lines.stroke(entity).endCap()))
        .allMatch(cap -> cap.name().equals("pin"))
        .extracting(EndCap::frontTip)
        .containsExactly(Tip.ARROW, null, Tip.ARROW);
  }

  @Test
  void materialsKeepTheirOrder() throws IOException {
    assertThat(
            stroke(
                    "'materials': [{'blending': 'additive', 'glow': 6, 'opacity': 0.6}, {'border': 2, 'color': 'red'}, 'opaque']")
                .materials())
        .containsExactly(
            StrokeMaterial.halo(6), StrokeMaterial.outline(2, Color.RED), StrokeMaterial.OPAQUE);
    assertThat(stroke("'materials': 'additive'").materials())
        .containsExactly(StrokeMaterial.ADDITIVE);
  }

  @Test
  void eachAdditionHasItsOwnMasksAndUniforms() throws IOException {
    Scene scene =
        scene(
            """
      {'masks': {'hole': {'rectangle': [1, 2, 3, 4], 'mode': 'hide', 'space': 'screen', 'transform': {'position': [10, 0], 'rotation': 90, 'scale': 2}}},
       'entities': [{'placement': {'mask': 'hole'}, 'stroke': {'materials': {'shader': {'file': 'a.glsl', 'uniforms': {'k': [1, 2]}}}}}, {'placement': {'mask': 'hole'}}]}""");
    int[] first = scene.addTo(world).entities();
    LineMask edited = lines.placement(first[0]).mask().mode(MaskMode.REVEAL);
    edited.points().clear();
    lines.stroke(first[0]).materials().get(0).shader().uniform("k", 8, 9);
    int[] second = scene.addTo(world).entities();
    LineMask fresh = lines.placement(second[0]).mask();
    assertThat(lines.placement(first[1]).mask()).isSameAs(edited);
    assertThat(List.<Object>of(fresh.mode(), fresh.points().space(), fresh.region().area()))
        .containsExactly(MaskMode.HIDE, Space.SCREEN, 12.0);
    assertThat(fresh.matrix().applyTo(new Vector3(1, 0, 0)).dst(10, 2, 0)).isLessThan(1e-5f);
    assertThat(lines.stroke(second[0]).materials().get(0).shader().uniformValue(0))
        .containsExactly(1, 2);
  }

  @Test
  void fillAndPlacementSetTheirComponents() throws IOException {
    int entity =
        entity(
            "'fill': {'color': 'red', 'rule': 'even-odd'}, 'placement': {'active': false, 'layer': 3, 'order': -2, 'depth': 'scene', 'depthBias': 1}");
    Placement placement = lines.placement(entity);
    assertThat(
            List.<Object>of(
                lines.fill(entity).getColor(new Color()),
                lines.fill(entity).rule(),
                placement.isActive(),
                placement.layer(),
                placement.order(),
                placement.depth(),
                placement.depthBias()))
        .containsExactly(Color.RED, FillRule.EVEN_ODD, false, 3, -2, Depth.SCENE, 1f);
  }

  @Test
  void aFillIsSmoothUnlessItsKeySaysOtherwise() throws IOException {
    assertThat(lines.fill(entity("'fill': 'red'")).isSmooth()).isTrue();
    assertThat(lines.fill(entity("'fill': {'rule': 'even-odd'}")).isSmooth()).isTrue();
    assertThat(lines.fill(entity("'fill': {'smooth': false}")).isSmooth()).isFalse();
  }

  @Test
  void camerasShareThePictureWithNoGapAndReplaceEarlierOnes() throws IOException {
    Scene scene =
        scene(
            "{'camera': {'height': 10, 'layers': [0, 2], 'viewport': [0, 0, 0.5, 1]}, 'cameras': [{'layers': [1], 'viewport': [0.5, 0, 0.5, 1]}]}");
    scene.applyCameras(world, 10, 10);
    scene.applyCameras(world, 101, 51);
    CameraSystem cameras = world.getSystem(CameraSystem.class);
    assertThat(List.of(cameras.layers(), cameras.extraCount(), cameras.extraLayers(0)))
        .containsExactly(0b101, 1, 0b10);
    assertThat(
            List.of(
                cameras.viewport().getScreenWidth(),
                cameras.extra(0).getScreenX(),
                cameras.extra(0).getScreenWidth()))
        .containsExactly(51, 51, 50);
    assertThat(cameras.camera().viewportWidth).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    'stroke': {'colors': ['red']}|stroke.colors: the number of colours is 1; it must be 3
    'stroke': {'widths': [1, 2, 3, 4]}|stroke.widths: the number of widths is 4; it must be 3
    'stroke': {'colors': ['red', 'rde', 'red']}|colors[1]: "rde" is not a CSS colour
    'stroke': {'segmentColors': [{'to': 2000000000, 'color': 'red'}]}|range is 0 to 2000000000; it must run upwards within 0 to 3
    'stroke': {'segmentWidths': [{'segment': 3, 'width': 1}]}|index is 3; it must be from 0 to 2
    'stroke': {'segmentWidths': [{'from': 1}]}|segmentWidths[0]: it has no "width"
    'stroke': {'gradient': ['red', [1, 'blue']]}|gradient[0]: it must be a pair
    'stroke': {'widthCurve': [[0.6, 1], [0.5, 1]]}|a stop is at 0.5
    'stroke': {'dash': [4, -1]}|a dash length is -1.0
    'stroke': {'endCap': 'spear'}|no end cap is named "spear"; the names are arrow, double-arrow
    'stroke': {'endCap': {}}|it has no tip
    'stroke': {'endCap': {'back': {'texture': 'a.png', 'length': 2}}}|give one of them
    'stroke': {'texture': 'gone.png'}|gone.png: there is no such file
    'stroke': {'texture': 'text.png'}|text.png: it cannot be read as a PNG
    'stroke': {'texture': 'empty.png'}|empty.png: it cannot be read as a PNG
    'stroke': {'texture': 'a.atlas'}|an atlas needs a region
    'stroke': {'texture': {'file': 'a.atlas', 'region': 'rop'}}|no region named "rop"; did you mean "rope"?
    'stroke': {'texture': {'file': 'lost.atlas', 'region': 'rope'}}|lost.png: there is no such file
    'stroke': {'texture': {'file': 'bad.atlas', 'region': 'rope'}}|bad.atlas: it cannot be read as a libGDX texture atlas
    'stroke': {'materials': []}|the number of materials is 0
    'stroke': {'materials': [{'shader': 'gone.glsl'}]}|gone.glsl: there is no such file
    'stroke': {'materials': {'shader': {'file': 'a.glsl', 'uniforms': {'k': []}}}}|uniforms.k: the uniform k has 0 parts
    'fill': {'smooth': 'no'}|true or false
    'fill': {'rule': 'odd'}|is not one of non-zero, even-odd
    'placement': {'layer': 32}|layer index is 32; it must be from 0 to 31
    'placement': {'mask': 'hole'}|no mask is named "hole"
    'placement': {'mask': {'mode': 'hide'}}|it has no shape
    'placement': {'mask': {'rectangle': [1, 2]}}|it has 2 numbers; it must have four
    'placement': {'mask': {'mesh': {'points': [[0, 0]], 'polygons': [[0, 1, 2]]}}}|polygons[0]
    """)
  void aBadValueIsRefusedWhenTheFileIsRead(String keys, String message) {
    assertThatThrownBy(() -> scene("{'entities': [{" + keys + ", " + THREE + "}]}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("s.json: line 1")
        .hasMessageContaining(message)
        .hasMessageNotContaining("\n");
  }

  @Test
  void listsCountDotsAndTheClosingSegment() {
    assertThatThrownBy(
            () -> entity("'points': {'at': [[0, 0], [1, 1]]}, 'stroke': {'widths': [1]}"))
        .hasMessageContaining("it must be 2");
    assertThatThrownBy(
            () ->
                entity(
                    "'line': {'points': [[0, 0], [1, 1], [2, 0]], 'closed': true}, 'stroke': {'widths': [1, 2]}"))
        .hasMessageContaining("it must be 3");
  }

  @Test
  void aViewportInPixelsIsRefused() {
    assertThatThrownBy(() -> scene("{'cameras': [{'viewport': [0, 0, 200, 100]}]}"))
        .hasMessageContaining("cameras[0].viewport")
        .hasMessageContaining("fractions from 0 to 1");
  }
}
