package dev.linecraft.editor;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Disposable;
import dev.linecraft.format.InputException;
import dev.linecraft.format.InputFiles;
import dev.linecraft.scene.Scene;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The open file: its states, its selection and the world that shows it. It needs no window. */
final class Editor implements Disposable {
  private static final String EMPTY = "{\"linecraft\": 1}";

  /** For each selected entity, its selected points; none if the whole of it is selected. */
  final TreeMap<Integer, BitSet> selection = new TreeMap<>();

  LiveScene live;
  Scene scene;

  /** What the last command had to say. */
  String message = "";

  private final Storage storage;
  private final boolean isDrawn;
  private final Deque<Document> past = new ArrayDeque<>();
  private final Deque<Document> future = new ArrayDeque<>();
  private Document document = Document.of(EMPTY);
  private Document saved = document;

  /** The file that the documents' paths are relative to. */
  private File base = new File("untitled.json").getAbsoluteFile();

  private @Nullable File file;
  private boolean isPlaying;

  Editor(Storage storage, boolean isDrawn) {
    this.storage = storage;
    this.isDrawn = isDrawn;
    scene = new Scene();
    live = new LiveScene(scene, storage, isDrawn);
  }

  Document document() {
    return document;
  }

  File base() {
    return base;
  }

  /** The scene file that saving writes, if there is one yet. */
  @Nullable File file() {
    return file;
  }

  boolean isUnsaved() {
    return document != saved;
  }

  boolean isPlaying() {
    return isPlaying;
  }

  /**
   * Opens a file of any kind, or starts a scene that is not there yet. A failure leaves the open
   * one as it is.
   */
  void open(File source) {
    FileHandle handle = new FileHandle(source.getAbsoluteFile());
    boolean isScene = InputFiles.extension(handle).equals("json");
    String text =
        !isScene ? importAsScene(handle) : source.exists() ? InputFiles.text(handle) : EMPTY;
    File newBase =
        isScene ? handle.file() : handle.sibling(handle.nameWithoutExtension() + ".json").file();
    Scene opened = read(text, newBase);
    Document parsed = Document.of(text);
    LiveScene shown = new LiveScene(opened, storage, isDrawn);
    live.dispose();
    live = shown;
    base = newBase;
    file = isScene ? base : null;
    past.clear();
    future.clear();
    selection.clear();
    saved = parsed;
    show(parsed, opened);
  }

  /**
   * Writes the scene to a file, which later saves go to. Any other format is exported, and does not
   * count as saved.
   */
  void save(File target) {
    message = "Wrote " + target.getName();
    if (!InputFiles.extension(new FileHandle(target)).equals("json")) {
      storage.export(read(document.text(), base), target, warning -> message += ". " + warning);
      return;
    }
    storage.write(target, document.movedTo(folderOf(base), folderOf(target)).text());
    file = target;
    saved = document;
  }

  /**
   * Makes one step that can be undone. If it would leave the scene invalid, nothing changes and the
   * message says why.
   */
  boolean change(Consumer<Document> edit) {
    if (isPlaying) {
      stop();
    }
    Document before = document;
    Document after = before.fork();
    TreeMap<Integer, BitSet> selected = new TreeMap<>(selection);
    try {
      edit.accept(after);
      if (after.isSameAs(before)) {
        stop();
        return false;
      }
      message = "";
      show(after, read(after.text(), base));
    } catch (InputException | IllegalArgumentException refused) {
      message = String.valueOf(refused.getMessage()).replaceFirst(".*?line \\d+, at ", "");
      selection.clear();
      selection.putAll(selected);
      show(before, scene);
      return false;
    }
    past.push(before);
    future.clear();
    return true;
  }

  void undo() {
    travel(past, future);
  }

  void redo() {
    travel(future, past);
  }

  void play() {
    isPlaying = true;
  }

  /** Puts the world back as the document has it. */
  void stop() {
    show(document, scene);
  }

  /** Runs a frame, in which time passes only while playing. */
  void frame(float seconds) {
    live.step(isPlaying ? seconds : 0);
  }

  void select(int index) {
    selection.clear();
    selection.put(index, new BitSet());
  }

  /** A path as the document is to name it. */
  String relative(File other) {
    return folderOf(base)
        .relativize(other.toPath().toAbsolutePath().normalize())
        .toString()
        .replace('\\', '/');
  }

  @Override
  public void dispose() {
    live.dispose();
  }

  /** A mesh stays a reference to its file, so that points can be put on it. */
  private String importAsScene(FileHandle source) {
    String text = storage.importAsScene(source.file());
    if (!InputFiles.extension(source).equals("obj")) {
      return text;
    }
    Document mesh = Document.of(text);
    while (mesh.size() > 0) {
      mesh.remove(0);
    }
    mesh.add(SceneMeshes.entity(source.name()), "mesh");
    return mesh.text();
  }

  private Scene read(String text, File asIf) {
    return storage.format().skipUnknownKeys(unknown -> {}).read(text, new FileHandle(asIf));
  }

  private void travel(Deque<Document> from, Deque<Document> to) {
    if (!from.isEmpty()) {
      Scene next = read(from.element().text(), base);
      to.push(document);
      show(from.pop(), next);
    }
  }

  private void show(Document next, Scene nextScene) {
    live.show(nextScene);
    document = next;
    scene = nextScene;
    isPlaying = false;
    selection.tailMap(next.size()).clear();
    selection.replaceAll((index, points) -> points.get(0, live.points(index).pointCount()));
  }

  private static Path folderOf(File other) {
    return requireNonNull(other.toPath().toAbsolutePath().normalize().getParent());
  }
}
