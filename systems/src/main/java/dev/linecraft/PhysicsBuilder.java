package dev.linecraft;

/** The calls of {@link LineBuilder} for colliders and bodies. */
public interface PhysicsBuilder extends EntityBuilder {}
