package dev.linecraft.sandbox;

/** A scene. */
final class MorphScene extends SandboxScene {
  @Override
  String caption() {
    return "";
  }

  @Override
  void build() {}
}
