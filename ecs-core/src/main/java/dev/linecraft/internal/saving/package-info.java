/** What lets artemis-odb's serializer, which reads and writes fields, save the components. */
@NullMarked
package dev.linecraft.internal.saving;

import org.jspecify.annotations.NullMarked;
