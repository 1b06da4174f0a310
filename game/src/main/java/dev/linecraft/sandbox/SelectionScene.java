package dev.linecraft.sandbox;

/** A scene. */
final class SelectionScene extends SandboxScene {
  @Override
  String caption() {
    return "";
  }

  @Override
  void build() {}
}
