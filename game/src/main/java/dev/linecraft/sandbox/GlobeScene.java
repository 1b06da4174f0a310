package dev.linecraft.sandbox;

/** A scene. */
final class GlobeScene extends SandboxScene {
  @Override
  String caption() {
    return "";
  }

  @Override
  void build() {}
}
