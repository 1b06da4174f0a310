package dev.linecraft.sandbox;

import com.badlogic.gdx.Input;

/** What a key or a button of the sandbox does. No scene may use these keys. */
enum Action {
  PAUSE("Pause", Input.Keys.P),
  STEP("Step", Input.Keys.N),
  RESET("Reset", Input.Keys.F5),
  SCREENSHOT("Photo", Input.Keys.F12),
  COLLIDERS("Colliders", Input.Keys.F1),
  BOUNDS("Bounds", Input.Keys.F2),
  TESSELLATION("Tessellation", Input.Keys.F3),
  PANEL("Panel", Input.Keys.TAB);

  final String label;
  final int key;

  Action(String label, int key) {
    this.label = label;
    this.key = key;
  }
}
