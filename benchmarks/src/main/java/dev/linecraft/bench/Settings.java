package dev.linecraft.bench;

import java.io.File;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the command gives every workload.
 *
 * @param frames about how many to time
 * @param svg the drawing for {@code art}; null for the project's own
 * @param warnings hears of what is left out
 */
record Settings(int frames, @Nullable File svg, Consumer<String> warnings) {}
