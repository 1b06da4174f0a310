package dev.linecraft.bench;

import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.utils.Disposable;

/** One way of making a line solid. Each change ends with a step, in which Box2D takes it in. */
interface Ground extends Disposable {
  void build();

  /** Gives a point another height. */
  void move(int point, float y);

  void remove();

  World box2d();
}
