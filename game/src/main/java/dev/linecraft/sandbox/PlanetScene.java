package dev.linecraft.sandbox;

/** A scene. */
final class PlanetScene extends SandboxScene {
  @Override
  String caption() {
    return "";
  }

  @Override
  void build() {}
}
