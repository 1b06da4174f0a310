package dev.linecraft.bench;

import java.util.List;
import java.util.function.Consumer;

/** What the subjects of a drawn workload all show. */
interface Show {
  /** Works out a frame's motion. It is the game's work, and is not timed. */
  void advance(int frame);

  /** World units in a pixel. */
  float zoom(int frame);

  /** Linecraft's way of drawing it. */
  Subject linecraft();

  /** The others' ways. One that cannot start on this platform is left out, with a warning. */
  List<Subject> peers(Consumer<String> warnings);
}
