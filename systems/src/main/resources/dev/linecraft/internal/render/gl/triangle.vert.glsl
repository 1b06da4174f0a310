// A box round one triangle of a fill, whose corners are a_before, a_start and a_end, with room for every pixel
// that it touches. The atlas sums its share of each. The x of a_after is its name.

const float MARGIN = 0.75;

#ifdef SUMMED
// An edge's line on screen, which holds even if its ends are behind the camera.
// It is worked out from the same end for both triangles on the edge, so that they agree to the last bit.
vec3 edge(vec3 from, vec3 to) {
  vec3 step = to - from;
  bool rises = step.x != 0.0 ? step.x > 0.0 : step.y != 0.0 ? step.y > 0.0 : step.z > 0.0;
  vec3 line = cross(projectPoint(rises ? from : to).xyw, projectStep(step).xyw);
  return line / max(polar(line.xy).z, 1e-18);
}
#endif

// Where a corner is on screen. One behind the near plane is moved there along the edge to another.
vec3 seenAt(vec4 point, vec4 other) {
  float near = nearDistance(point);
  vec4 visible = near < 0.0 ? mix(other, point, nearDistance(other) / (nearDistance(other) - near)) : point;
  return vec3(visible.xy, clipDepth(visible, 0.25)) / max(visible.w, 1e-9);
}

void placeTriangle() {
  vec4 a = projectPoint(a_before);
  vec4 b = projectPoint(a_start);
  vec4 c = projectPoint(a_end);
  float winding = sign(dot(a.xyw, cross(projectStep(a_start - a_before).xyw, projectStep(a_end - a_before).xyw)));
#ifdef SUMMED
  vec3 first = winding * edge(a_before, a_start);
  vec3 second = winding * edge(a_start, a_end);
  vec3 third = winding * edge(a_end, a_before);
  v_edgesX = vec3(first.x, second.x, third.x);
  v_edgesY = vec3(first.y, second.y, third.y);
  v_edges = vec3(first.z, second.z, third.z) - v_edgesX * center.x - v_edgesY * center.y;
#else
  v_edge = vec4(0.0, -2.0, atEnd ? 1.0 : 0.0, side > 0.0 ? 1.0 : 0.0);
#endif
#ifdef WIRE
  // The triangle itself, and a second one with no area.
  vec4 tip = side > 0.0 ? c : atEnd ? b : a;
  v_edge.z = side > 0.0 ? 0.0 : v_edge.z;
  gl_Position = toClip(tip.xy, clipDepth(tip, 0.25), tip.w);
  return;
#else
  v_lookup = vec4(a_after.x, 0.0, place.xy);
#endif
#if defined(NAMED) && !defined(ATLAS)
  v_box = extra(EXTRA_CLIP);
#endif
  v_color = color;

  // What is before the near plane has up to four corners. The triangle is turned so that a is one of them.
  for (int i = 0; i < 2; i++) {
    if (nearDistance(a) < 0.0) {
      vec4 hidden = a;
      a = b;
      b = c;
      c = hidden;
    }
  }
  if (nearDistance(a) < 0.0 || winding == 0.0) {
    return;
  }
  vec3 origin = seenAt(a, a);
  vec3 p = seenAt(b, a) - origin;
  vec3 q = seenAt(c, a) - origin;
  vec3 r = nearDistance(b) < 0.0 ? (nearDistance(c) < 0.0 ? p : seenAt(b, c) - origin) : seenAt(c, b) - origin;

  // The box lies along the longer edge from a.
  bool alongP = dot(p.xy, p.xy) > dot(q.xy, q.xy);
  vec3 base = alongP ? p : q;
  vec3 apex = alongP ? q : p;
  vec3 axis = polar(base.xy);
  vec2 ahead = axis.z > 0.0 ? axis.xy : vec2(1.0, 0.0);
  vec2 left = leftOf(ahead);
  vec3 aheadOf = vec3(dot(p.xy, ahead), dot(q.xy, ahead), dot(r.xy, ahead));
  vec3 leftOfBase = vec3(dot(p.xy, left), dot(q.xy, left), dot(r.xy, left));
  vec2 outward = vec2(atEnd ? 1.0 : -1.0, side);
  aheadOf *= outward.x;
  leftOfBase *= outward.y;
  vec2 reach = max(max(vec2(aheadOf.x, leftOfBase.x), vec2(aheadOf.y, leftOfBase.y)), max(vec2(aheadOf.z, leftOfBase.z), 0.0));
  vec2 offset = vec2(dot(origin.xy, ahead), dot(origin.xy, left));
  float limit = length(u_viewport.zw);
  vec2 at = clamp(offset + (reach + MARGIN + u_margin) * outward, -limit, limit);

  // Across less than a pixel, the slope of the depth is mostly rounding.
  float slope = base.z / max(axis.z, 1.0);
  float height = dot(apex.xy, left);
  float tilt = (apex.z - slope * dot(apex.xy, ahead)) * sign(height) / max(abs(height), 1.0);
  float z = origin.z + dot(at - offset, vec2(slope, tilt));
  bool isLevel = abs(base.z) + abs(apex.z) < 4.0 * NEAR_TOLERANCE;
  gl_Position = toClip(ahead * at.x + left * at.y, isLevel ? max(z, -1.0) : z, 1.0);
}
