package dev.linecraft;

/** The calls of {@link LineBuilder} for visibility, fog and automatic drawing. */
public interface VisibilityBuilder extends EntityBuilder {}
