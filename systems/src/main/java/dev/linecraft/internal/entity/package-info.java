/** Keeps track of entities for Linecraft's own systems. Not API. */
@NullMarked
package dev.linecraft.internal.entity;

import org.jspecify.annotations.NullMarked;
