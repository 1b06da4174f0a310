package dev.linecraft.planet;

/** The shape of a planet's ground. */
@FunctionalInterface
public interface Relief {
  /**
   * The height in the direction of a unit vector, from 0 to 1. Other values are clamped, and NaN
   * counts as 0. The same direction must always give the same height.
   */
  float heightAt(float x, float y, float z);
}
