/** The programs and snippets that the manual shows, kept here so that the build compiles them. */
@NullMarked
package dev.linecraft.example;

import org.jspecify.annotations.NullMarked;
