package dev.linecraft.physics;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.component.Joints;
import dev.linecraft.joint.Joint;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneFormat;
import java.lang.management.ManagementFactory;
import java.util.Arrays;

/** A physics world that can be saved and loaded. */
abstract class JointFixture extends PhysicsFixture {
  static final FileHandle FILE = new FileHandle("joints.json");

  String saved() {
    return new SceneFormat().write(test.world(), new Scene(), FILE);
  }

  /** Replaces the world with that of a scene, in which ' stands for ". */
  void load(String json) {
    Scene scene = new SceneFormat().read(json.replace('\'', '"'), FILE);
    use(scene.configure(new LinecraftPlugin()));
    scene.addTo(test.world());
  }

  Joint joint(String name) {
    return lines.get(lines.find(name), Joints.class).get(0);
  }

  Vector3 at(String name) {
    return test.position(lines.find(name));
  }

  /** The median of the bytes that a frame allocates, with an edit before each. */
  long garbage(Runnable edit) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[31];
    test.run(0.2);
    for (int i = 0; i < bytes.length; i++) {
      long start = threads.getCurrentThreadAllocatedBytes();
      edit.run();
      test.world().setDelta(1 / 60f);
      test.world().process();
      bytes[i] = threads.getCurrentThreadAllocatedBytes() - start;
    }
    Arrays.sort(bytes);
    return bytes[bytes.length / 2];
  }
}
