package dev.linecraft.sandbox;

/** A scene. */
final class TrailsScene extends SandboxScene {
  @Override
  String caption() {
    return "";
  }

  @Override
  void build() {}
}
