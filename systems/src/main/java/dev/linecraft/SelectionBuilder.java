package dev.linecraft;

/** The calls of {@link LineBuilder} for selection. */
public interface SelectionBuilder extends EntityBuilder {}
