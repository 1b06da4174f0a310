package dev.linecraft.sandbox;

/** A scene. */
final class FogScene extends SandboxScene {
  @Override
  String caption() {
    return "";
  }

  @Override
  void build() {}
}
