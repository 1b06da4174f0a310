// Two shared vertices a point, mitered: for chains seen face on whose corners allow it.

void placeStroke() {
  vec4 point = projectPoint(a_start);
  vec2 arriving = projectStep(a_start - a_before).xy;
  vec2 leaving = projectStep(a_end - a_start).xy;
  vec2 from = normalize(has.y ? arriving : leaving);
  vec2 to = normalize(has.z ? leaving : arriving);

  float radius = max(halfWidth, 0.5);
  float across = side * (radius + 0.5 + u_margin);
  float overhang = (cap == CAP_BUTT ? 0.0 : radius) + 0.5 + u_margin;
  float ahead = has.y ? (has.z ? 0.0 : overhang) : -overhang;
  vec2 offset = leftOf(from + to) * (across / (1.0 + dot(from, to))) + to * ahead;

  vec2 inside = vec2(NO_LIMIT);
  if (!has.x) {
    inside.x = dot((has.y ? arriving : vec2(0.0)) + offset, from);
  }
  if (!has.w) {
    inside.y = dot((has.z ? leaving : vec2(0.0)) - offset, to);
  }
  inside += cap == CAP_SQUARE ? radius + 0.5 : 0.5;
#ifdef ROUND_CAPS
  v_edge = vec4(across, (cap == CAP_ROUND ? -1.0 : 1.0) * (radius + 0.5), inside);
#else
  v_edge = vec4(across, radius + 0.5, inside);
#endif
  v_color = ink(halfWidth / radius);
  gl_Position = toClip(point.xy + offset, clipDepth(point, 0.0), 1.0);
}
