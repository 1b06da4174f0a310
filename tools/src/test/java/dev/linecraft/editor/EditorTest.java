package dev.linecraft.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.artemis.ArtemisPlugin;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.fasterxml.jackson.databind.JsonNode;
import dev.linecraft.editor.Gestures.Modifier;
import dev.linecraft.format.InputException;
import dev.linecraft.geometry.LineType;
import dev.linecraft.placement.Layers;
import dev.linecraft.puzzle.Levels;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneFormat;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorTest {
  /** Its camera shows 200 pixels each way, with the origin at the bottom left. */
  private static final String SCENE =
      "{'size': [200, 200], 'camera': {'position': [100, 100, 50], 'height': 200}, %s 'entities': [%s]}";

  private static final String BEND =
      "{'name': 'bend', 'line': {'points': [[20, 20], [100, 20], [100, 100]]}}";

  @TempDir Path folder;
  private final Editor editor = new Editor(new Folder(), false);
  private final Placing placing = new Placing(editor);
  private final Edits edits = new Edits(editor);
  private final Gestures gestures = new Gestures(editor, placing, edits);

  @AfterEach
  void close() {
    editor.dispose();
  }

  private void open(String top, String entities) throws IOException {
    editor.open(
        Files.writeString(
                folder.resolve("a.json"), SCENE.formatted(top, entities).replace('\'', '"'))
            .toFile());
    gestures.tool = Gestures.Tool.SELECT;
  }

  private void click(float x, float y, Modifier modifier) {
    gestures.press(x, y, modifier);
    gestures.release(x, y);
  }

  private void drag(float x, float y, float toX, float toY) {
    gestures.press(x, y, Modifier.NONE);
    for (int i = 1; i <= 100; i++) {
      gestures.drag(MathUtils.lerp(x, toX, i / 100f), MathUtils.lerp(y, toY, i / 100f));
    }
    gestures.release(toX, toY);
  }

  private void assertPoints(int index, float... xy) {
    assertThat(editor.live.points(index).toArray(2)).containsExactly(xy, within(0.01f));
  }

  @Test
  void clicksAndDragsMakePointsAtTheSpacingAndEachIsOneStep() throws IOException {
    open("", "");
    gestures.tool = Gestures.Tool.DRAW;
    placing.spacing = 39.5f;
    placing.offset = 2;
    click(10, 10, Modifier.NONE);
    drag(50, 50, 150, 50);
    assertPoints(0, 10, 10, 50, 50, 90, 50, 130, 50);
    assertThat(editor.live.points(0).z(3)).isEqualTo(2);
    click(92, 53, Modifier.DELETE);
    assertPoints(0, 10, 10, 50, 50, 130, 50);
    editor.undo();
    editor.undo();
    assertPoints(0, 10, 10);
    editor.undo();
    assertThat(editor.isUnsaved()).isFalse();
    editor.redo();
    editor.redo();
    assertThat(editor.live.points(0).pointCount()).isEqualTo(4);
  }

  @Test
  void pointsAreBoxedMovedUnderATransformAndSnapped() throws IOException {
    open(
        "",
        "{'line': {'points': [[0, 0], [40, 0], [40, 40]]}, 'transform': {'position': [20, 20], 'scale': 2}}");
    drag(80, 5, 130, 130);
    placing.snaps = true;
    drag(101, 21, 123, 38);
    assertPoints(0, 0, 0, 50, 10, 50, 50);
  }

  @Test
  void whatItCannotEditIsKeptAlsoInAnotherFolder() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "0,0\n9,9");
    open(
        "/* a note */ 'theirs': [1, 2],",
        "{'line': {'shape': {'kind': 'circle', 'radius': 30}}, 'transform': {'position': [100, 100]}, 'enemy': {'hp': 3}}, {'line': {'file': 't.csv'}}");
    JsonNode shape = editor.document().entity(0).get("line");
    editor.select(0);
    Move move = new Move(editor, placing, edits, 0, -1, 100, 130);
    move.to(110, 130);
    move.commit();
    File target = Files.createDirectory(folder.resolve("deeper")).resolve("b.json").toFile();
    editor.save(target);
    editor.open(target);
    assertThat(Files.readString(target.toPath()))
        .contains("/* a note */", "theirs", "\"hp\" : 3", "../t.csv");
    assertThat(editor.document().entity(0).get("line")).isEqualTo(shape);
    assertThat(editor.live.matrix(0).getTranslation(new Vector3()).dst(110, 100, 0))
        .isLessThan(0.01f);
  }

  @Test
  void subdividingKeepsEachSegmentsColour() throws IOException {
    open(
        "",
        "{'line': {'points': [[20, 20], [100, 20], [100, 100]]}, 'stroke': {'colors': ['red', 'blue']}}");
    click(20, 20, Modifier.NONE);
    click(100, 20, Modifier.ADD);
    edits.subdivide();
    assertPoints(0, 20, 20, 60, 20, 100, 20, 100, 100);
    assertThat(editor.document().entity(0).at("/stroke/colors").toString())
        .isEqualTo("[\"red\",\"red\",\"blue\"]");
    edits.simplify();
    assertPoints(0, 20, 20, 100, 20, 100, 100);
  }

  @Test
  void linesAreSplitJoinedClosedAndOpened() throws IOException {
    open("", BEND);
    click(100, 20, Modifier.NONE);
    edits.split();
    assertPoints(0, 20, 20, 100, 20);
    assertPoints(1, 100, 20, 100, 100);
    drag(2, 2, 190, 190);
    edits.join();
    assertThat(editor.live.size()).isOne();
    assertPoints(0, 20, 20, 100, 20, 100, 100);
    edits.toggleClosed();
    click(100, 100, Modifier.NONE);
    edits.split();
    assertPoints(0, 100, 100, 20, 20, 100, 20, 100, 100);
  }

  @Test
  void pointsLandOnMeshesOfTheMaskedLayersAndVerticesAreConnected() throws IOException {
    Files.writeString(
        folder.resolve("m.obj"), "v 20 20 5\nv 180 20 5\nv 180 180 5\nv 20 180 5\nf 1 2 3 4");
    open(
        "",
        "{'line': {'file': 'm.obj'}}, {'line': {'file': 'm.obj'}, 'transform': {'position': [0, 0, 20]}, 'placement': {'layer': 2}}");
    placing.target = Placing.Target.MESH;
    placing.offset = 0.5f;
    assertThat(placing.placeAt(60, 90).dst(60, 90, 25.5f)).isLessThan(0.01f);
    placing.meshes.layers = Layers.of(0);
    assertThat(placing.placeAt(60, 90).dst(60, 90, 5.5f)).isLessThan(0.01f);
    assertThat(placing.placeAt(5, 5)).isNull();
    gestures.tool = Gestures.Tool.CONNECT;
    click(30, 25, Modifier.NONE);
    click(170, 160, Modifier.NONE);
    click(30, 160, Modifier.NONE);
    assertPoints(2, 20, 20, 180, 180, 180, 180, 20, 180);
    assertThat(editor.live.line(2).type()).isEqualTo(LineType.DISCRETE);
  }

  @Test
  void stoppingRestoresWhatPlayingMoved() throws IOException {
    open("", BEND + ", {'points': {'at': [[0, 0]]}, 'transform': {'position': [50, 150]}}");
    editor.select(1);
    edits.set("body", "radius", Document.typed(".5"));
    editor.play();
    for (int frame = 0; frame < 60; frame++) {
      editor.frame(1 / 60f);
    }
    assertThat(editor.live.toWorld(1, 0, new Vector3()).y).isCloseTo(150 - 9.81f / 2, within(0.2f));
    editor.stop();
    editor.frame(1);
    assertThat(editor.live.toWorld(1, 0, new Vector3())).isEqualTo(new Vector3(50, 150, 0));
  }

  @Test
  void aRefusedEditSaysWhyAndChangesNothing() throws IOException {
    open("", BEND + ", {'follower': {'path': 'bend'}}");
    editor.select(0);
    edits.set("stroke", "width", Document.typed("-2"));
    assertThat(editor.message).contains("it must be 0 or more");
    edits.delete();
    assertThat(editor.message).contains("no entity is named");
    assertThat(editor.isUnsaved()).isFalse();
    assertThat(editor.selection).containsOnlyKeys(0);
    assertThatThrownBy(
            () -> editor.open(Files.writeString(folder.resolve("bad.json"), "{").toFile()))
        .isInstanceOf(InputException.class);
    assertPoints(0, 20, 20, 100, 20, 100, 100);
  }

  /** Scene files alone. */
  private static final class Folder implements Storage {
    @Override
    public SceneFormat format() {
      return new SceneFormat();
    }

    @Override
    public ArtemisPlugin[] plugins() {
      return new ArtemisPlugin[0];
    }

    @Override
    public String importAsScene(File file) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void write(File file, String text) {
      new FileHandle(file).writeString(text, false, "UTF-8");
    }

    @Override
    public void export(Scene scene, File file, Consumer<String> warnings) {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void theGamesLevelsOpenAndAreSavedWhole() throws IOException {
    for (String level : Levels.NAMES) {
      Path file = folder.resolve(level + ".json");
      try (InputStream packed = Levels.class.getResourceAsStream("levels/" + level + ".json")) {
        Files.copy(packed, file);
      }
      JsonNode before = Document.JSON.readTree(file.toFile());
      editor.open(file.toFile());
      editor.save(file.toFile());
      assertThat(Document.JSON.readTree(file.toFile())).isEqualTo(before);
    }
  }
}
