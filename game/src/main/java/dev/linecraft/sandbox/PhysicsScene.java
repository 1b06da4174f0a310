package dev.linecraft.sandbox;

/** A scene. */
final class PhysicsScene extends SandboxScene {
  @Override
  String caption() {
    return "";
  }

  @Override
  void build() {}
}
