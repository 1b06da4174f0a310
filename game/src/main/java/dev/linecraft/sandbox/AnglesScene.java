package dev.linecraft.sandbox;

/** A scene. */
final class AnglesScene extends SandboxScene {
  @Override
  String caption() {
    return "";
  }

  @Override
  void build() {}
}
