package dev.linecraft;

/** The calls of {@link LineBuilder} for lifetimes, trails, morphs, tweens and billboards. */
public interface MotionBuilder extends EntityBuilder {}
