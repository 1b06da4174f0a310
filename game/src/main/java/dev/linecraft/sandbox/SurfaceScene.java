package dev.linecraft.sandbox;

/** A scene. */
final class SurfaceScene extends SandboxScene {
  @Override
  String caption() {
    return "";
  }

  @Override
  void build() {}
}
