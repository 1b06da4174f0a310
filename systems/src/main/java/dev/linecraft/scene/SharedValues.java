package dev.linecraft.scene;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.format.InputException;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Space;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.placement.LineMask;
import dev.linecraft.placement.MaskMode;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.EndCaps;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthCurve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The masks and named end caps of one save, which are written once for all who use them. */
final class SharedValues {
  private final IdentityHashMap<LineMask, String> maskNames = new IdentityHashMap<>();
  private final Map<String, EndCap> caps = new HashMap<>();
  private final SceneOutput masks;
  private final SceneOutput endCaps;

  SharedValues(SceneOutput root) {
    masks = root.object();
    endCaps = root.object();
  }

  /** The name that a mask is written under. */
  String mask(LineMask mask, SceneOutput user) {
    return maskNames.computeIfAbsent(
        mask,
        unused -> {
          String name = "mask" + (masks.members.size() + 1);
          masks.put(name, maskKeys(mask, user.object()));
          return name;
        });
  }

  /** An end cap's name, or its tips if it has none or another has taken it. */
  Object endCap(EndCap cap, SceneOutput user) {
    String name = cap.name();
    if (name == null) {
      return tips(cap, user.object());
    }
    if (caps.putIfAbsent(name, cap) == null && cap != EndCap.ARROW && cap != EndCap.DOUBLE_ARROW) {
      endCaps.put(name, tips(cap, user.object()));
    }
    return caps.get(name) == cap ? name : tips(cap, user.object());
  }

  /** Adds end caps that no stroke may be using. */
  void define(EndCaps named) {
    for (String name : named.names()) {
      EndCap cap = named.get(name);
      try {
        if (cap != EndCap.ARROW && cap != EndCap.DOUBLE_ARROW) {
          endCap(cap, endCaps);
        }
      } catch (IllegalArgumentException refusal) {
        throw new IllegalArgumentException(
            "the end cap "
                + InputException.quote(name)
                + " cannot be saved: "
                + refusal.getMessage(),
            refusal);
      }
    }
  }

  void addTo(SceneOutput root) {
    root.put("endCaps", endCaps.members.isEmpty() ? null : endCaps)
        .put("masks", masks.members.isEmpty() ? null : masks);
  }

  private static SceneOutput maskKeys(LineMask mask, SceneOutput out) {
    LinePath path = mask.path();
    int owner = path == null ? -1 : out.writer.owner(path);
    if (owner >= 0) {
      out.putEntity("entity", owner);
    } else if (path != null) {
      out.put("line", ComponentWriters.geometry(path, out.object()));
    } else {
      PolygonMesh mesh = requireNonNull(mask.mesh());
      List<int[]> polygons = new ArrayList<>();
      for (int i = 0; i < mesh.polygonCount(); i++) {
        polygons.add(MaskKeys.corners(mesh, i));
      }
      out.put("mesh", out.object().put("points", mesh.vertices()).put("polygons", polygons))
          .put("space", mesh.vertices().space(), Space.WORLD);
    }
    return out.put("mode", mask.mode(), MaskMode.REVEAL)
        .put("transform", mask.matrix().isIdt() ? null : mask.matrix().val);
  }

  private static SceneOutput tips(EndCap cap, SceneOutput out) {
    Tip front = cap.frontTip();
    Tip back = cap.backTip();
    if (front != null) {
      out.put(front == back ? "mirrored" : "front", tip(front, out.object()));
    }
    return back == null || back == front ? out : out.put("back", tip(back, out.object()));
  }

  private static SceneOutput tip(Tip tip, SceneOutput out) {
    WidthCurve outline = tip.outline();
    if (outline == null) {
      out.put("texture", AssetPaths.texture(requireNonNull(tip.texture()), out));
    } else {
      out.put("outline", outline.equals(Tip.ARROW.outline()) ? null : StrokeWriter.curve(outline))
          .put("length", tip.length(), Tip.ARROW.length())
          .put("width", tip.width(), Tip.ARROW.width());
    }
    return out.put("offset", tip.offset(), 0)
        .put("scale", tip.scale(), 1)
        .put("color", tip.hasColor() ? tip.getColor(new Color()) : null);
  }
}
