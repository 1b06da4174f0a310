package dev.linecraft.sandbox;

/** A scene. */
final class TerrainScene extends SandboxScene {
  @Override
  String caption() {
    return "";
  }

  @Override
  void build() {}
}
